import { judgeDefaults } from './defaults.ts';
import { judgeDependents } from './dependents.ts';
import { judgeDynamicSql } from './dynamic-sql.ts';
import { judgeForeignKeys } from './foreign-keys.ts';
import { judgeLinks } from './links.ts';
import { judgeOnline } from './online.ts';
import { judgePrivileges } from './privileges.ts';
import { judgeRows } from './rows.ts';
import type { Rule } from './rule.ts';
import { judgeSharedTypes } from './shared-types.ts';
import { judgeUserChecks } from './user-checks.ts';

/** In the order in which their refusals are shown. */
export const RULES: readonly Rule[] = [
  judgePrivileges,
  judgeSharedTypes,
  judgeRows,
  judgeDefaults,
  judgeOnline,
  judgeForeignKeys,
  judgeDependents,
  judgeLinks,
  judgeDynamicSql,
  judgeUserChecks,
];
