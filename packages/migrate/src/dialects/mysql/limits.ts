import { isSyntax, printColumn } from '@enumkit/sql';
import { identityOf } from '../../model/catalogue.ts';
import { changeOf } from '../../model/change.ts';
import type { Finding } from '../../model/refusal.ts';
import type { Work } from '../../model/work.ts';
import { dependentObject, needsRewrite } from '../../rules/refusals.ts';
import { showLabel } from '../../wording.ts';
import type { Mysql, MysqlColumn } from './catalogue.ts';
import { equalAmong } from './collation.ts';
import { limitLocks } from './long-locks.ts';
import { limitServer, limitTimeZone } from './server-limits.ts';
import { tokensOf } from './tokens.ts';
import { changesRows, reasonToCopy } from './write/alteration.ts';
import { type ColumnWork, columnWorkOf } from './write/column-work.ts';
import { hasFourByteCharacter } from './write/quote.ts';
import { type Alteration, alterationsOf, canCheckInline, locksTable, routeOf } from './write/route.ts';
import { needsModify } from './write/shape.ts';

const MAX_SET_MEMBERS = 64;
const BY_HAND = 'Change the column by hand.';

/** What these servers cannot do, though the change is sound. */
export function limits(work: Work<Mysql>, accepted: ReadonlySet<string> = new Set()): Finding[] {
  const routes = columnWorkOf(work)
    .map((column) => ({ column, stages: routeOf(column) }))
    .filter(({ stages }) => stages.length > 0)
    .map(({ column, stages }) => ({ column, alterations: alterationsOf(stages) }));
  const changed = new Map(
    routes.map(({ column, alterations }) => [identityOf(column.found), alterations.at(-1)?.after]),
  );
  const finalLabelsOf = (found: MysqlColumn): readonly string[] =>
    (changed.get(identityOf(found)) ?? found).labels ?? [];
  const { server } = work.surroundings;
  return routes.flatMap(({ column, alterations }) => [
    ...limitLabels(column, alterations),
    ...limitTable(column),
    ...limitModify(column, alterations),
    ...limitOnline(column, alterations),
    ...limitLocks(work, column, accepted),
    ...limitForeignKeys(column, alterations, finalLabelsOf),
    ...(server ? limitServer(column, alterations, server) : []),
    ...limitTimeZone(column, alterations, work.rows.get(column.key)),
  ]);
}

/** Values that the column would not keep exactly. */
function limitLabels(column: ColumnWork, alterations: readonly Alteration[]): Finding[] {
  const { key, found, target, phase, spellings } = column;
  const findings: Finding[] = [];
  const refuse = (label: string | undefined, problem: string, fix: string): unknown =>
    findings.push({
      refusal: { code: 'unsupported-label', column: key, message: `Cannot change ${key}: ${problem}.`, fix, label },
    });
  const cannotTell = (one: string, other: string): string =>
    `its collation ${found.collation} cannot tell ${showLabel(one)} from ${showLabel(other)}`;
  const last = alterations.at(-1)?.after ?? found;

  const findEqual = equalAmong(spellings, last.labels ? target.values : []);
  for (const value of target.values) {
    const equal = findEqual(value) ?? value;
    if (spellings.unstorable.has(value)) {
      refuse(value, `its character set ${found.charset} has no ${showLabel(value)}`, 'Convert the column to utf8mb4.');
    } else if (equal !== value) {
      refuse(value, cannotTell(value, equal), 'Give the column a binary collation, such as utf8mb4_bin.');
    } else if (last.kind === 'text' && last.type.startsWith('char') && value.endsWith(' ')) {
      refuse(value, `${found.type} cuts the space off ${showLabel(value)}`, 'Make the column a varchar.');
    }
  }
  const values = new Set(target.values);
  for (const [label, value] of column.renamesInPlace) {
    if (values.has(label)) continue;
    if ((target.aliases.get(label) ?? value) !== value) {
      const fix = `First contract without ${showLabel(value)}, which moves ${showLabel(label)} out of the way.`;
      refuse(value, cannotTell(value, label), fix);
    } else if (phase === 'expand') {
      const fix = `Once all running code reads both spellings, contract with ${showLabel(label)} as an alias: that is instant.`;
      refuse(value, `${cannotTell(value, label)}, so it cannot list both`, fix);
    }
  }
  if (alterations.some(({ after: { kind, labels = [] } }) => kind === 'set' && labels.length > MAX_SET_MEMBERS)) {
    const problem = `old and new members together are more than the ${MAX_SET_MEMBERS} that a SET holds`;
    refuse(undefined, problem, 'Drop unused members first, or rename fewer at a time.');
  }
  return findings;
}

/** Kinds of table, column and index that do not take the change. */
function limitTable(column: ColumnWork): Finding[] {
  const { key, found, indexes } = column;
  const findings: Finding[] = [];
  const refuse = (object: string, problem: string, fix?: string): unknown =>
    findings.push(dependentObject(key, object, problem, fix));

  if (found.owner.isVersioned)
    refuse(`table ${found.table}`, 'is system-versioned, and its history would change', BY_HAND);
  const converts = changeOf(column, 'convert') !== undefined;
  if (converts || changeOf(column, 'set-default')?.labels) {
    const attributes = ['generated', 'auto_increment', ...(converts ? ['zerofill', 'compressed'] : [])];
    const tokens = tokensOf(printColumn({ ...found.definition, default: undefined, check: undefined }));
    const attribute = tokens.find((token) => isSyntax(token, ...attributes))?.text.toUpperCase();
    const problem = converts ? 'which would not carry over' : 'so it can have no default';
    if (attribute) refuse(`column ${found.column}`, `is ${attribute}, ${problem}`, BY_HAND);
  }
  if (!converts) return findings;
  for (const { name, fullText, parts } of indexes) {
    const part = parts.find((each) => each.column === found.column);
    if (part && (fullText || part.prefix)) refuse(`index ${name}`, 'is a kind of index that only text can have');
  }
  if (found.readBy.some(({ kind }) => kind === 'partitioning'))
    refuse(`the partitioning of ${found.table}`, 'depends on its type');
  return findings;
}

/** A MODIFY writes the whole column again, and the catalogue shows `?` in place of a 4-byte character. */
function limitModify({ key, found }: ColumnWork, alterations: readonly Alteration[]): Finding[] {
  if (!alterations.some(({ before, after }) => needsModify(found, before, after))) return [];
  if (found.unreadable) {
    const message = `Cannot change ${key}: only a temporary table shows what the "?" in its definition stands for.`;
    const fix =
      'Grant the account SELECT and CREATE TEMPORARY TABLES. Where the binary log holds statements, it also has to be allowed to set sql_log_bin.';
    return [{ refusal: { code: 'not-permitted', column: key, message, fix } }];
  }
  const expression = found.definition.generation ?? (found.constant === undefined ? found.definition.default : '');
  if (found.flavour === 'mariadb' || !hasFourByteCharacter(expression ?? '')) return [];
  const problem = 'has an expression with a character that the server prints as "????"';
  return [dependentObject(key, `column ${found.column}`, problem, "Write that text in hex, as X'F09F9880'.")];
}

function limitOnline(column: ColumnWork, alterations: readonly Alteration[]): Finding[] {
  if (column.phase !== 'online' || changeOf(column, 'convert')) return [];
  if (locksTable(column, alterations)) {
    const message = `Cannot change ${column.key} online: its table would be locked while it is searched for a label that a value replaces.`;
    const fix = 'List the old spelling as an alias of the value, or contract without the online option.';
    return [{ refusal: { code: 'needs-rewrite', column: column.key, message, fix } }];
  }
  return alterations.flatMap(({ before, after }) => {
    const replacesUserCheck = after.checks.some(({ inline }) => inline) && !canCheckInline(column);
    const reason = replacesUserCheck ? 'adding a second CHECK' : reasonToCopy(column, before, after);
    return reason ? [needsRewrite(column.key, reason)] : [];
  });
}

/**
 * A foreign key matches ENUMs by position, and the server copies no column that is in one. Dropping the key meanwhile
 * is no way out: a run that was killed could not know that there had been one.
 */
function limitForeignKeys(
  column: ColumnWork,
  alterations: readonly Alteration[],
  finalLabelsOf: (column: MysqlColumn) => readonly string[],
): Finding[] {
  const { key, found, foreignKeys } = column;
  if (foreignKeys.length === 0) return [];
  const isRenamed = column.renamesInPlace.size > 0;
  const isCopied = alterations.some(({ before, after }) => changesRows(column, before, after));
  const addsCheck = alterations.some(({ before, after }) =>
    after.checks.some((check) => check.enforced && !before.checks.includes(check)),
  );
  return foreignKeys.flatMap(({ object, other, through, writes, found: otherEnd }) => {
    const refuse = (problem: string, fix?: string): Finding[] => [dependentObject(key, object, problem, fix)];
    if (through !== undefined) {
      // The rules have refused the key where rows move by an UPDATE.
      return isRenamed ? refuse(`has the column ${through}, which is generated from it`) : [];
    }
    if (isRenamed || isCopied) {
      const online =
        'Contract online, which leaves old labels in the type, or drop the key until the migration has run.';
      return refuse(
        'keeps the server from changing its type',
        isRenamed || changeOf(column, 'convert') ? undefined : online,
      );
    }
    if (addsCheck && writes) {
      return refuse('may write to it, so it can have no CHECK', 'Leave the column out: the key limits its values.');
    }
    const theirs = otherEnd ? finalLabelsOf(otherEnd) : [];
    if (finalLabelsOf(found).every((label, at) => label === (theirs[at] ?? label))) return [];
    const problem = `matches by position, and ${other.table}.${other.column} would list other labels`;
    return refuse(problem, 'Declare both with the same enum.');
  });
}
