import { isSyntax } from '@enumkit/sql';
import { isEnumkitCheck, retiringCheckName } from '@enumkit/storage';
import { checkAllowing } from '../../../model/target.ts';
import { readForbiddenMembers, readLabelCheck } from '../../../sql/label-check.ts';
import type { MysqlCheck, TablePart } from '../catalogue.ts';
import { tokensOf } from '../tokens.ts';
import type { CheckedColumn } from '../write/checks.ts';

/** Gives the CHECK where migrate may replace it. */
export function readCheck(found: CheckedColumn, part: TablePart): MysqlCheck | undefined {
  const { kind, name, sql: expression, enforced, isInColumn: inline } = part;
  if (kind !== 'check' || (inline && name !== found.column)) return undefined;
  const listed =
    found.kind === 'set'
      ? readForbiddenMembers(found.flavour, expression, found.column)
      : readLabelCheck(found.flavour, expression, found.column);
  if (!listed) return undefined;
  const tokens = tokensOf(expression);
  const isByEnumkit = inline ? tokens.some((token) => isSyntax(token, 'convert')) : isEnumkitCheck(name);
  const isText = found.kind === 'text' || found.kind === 'integer';
  const isReplaceable = isText && !listed.forbids ? enforced : isByEnumkit && (isText || found.labels !== undefined);
  if (!isReplaceable) return undefined;

  const exact = found.kind === 'integer' || tokens.some((token) => isSyntax(token, 'binary'));
  // A CHECK in a column has no name of its own, so it goes by the one that its list gives.
  const nameByList = (): string =>
    listed.forbids
      ? retiringCheckName(found.table, found.column, listed.labels)
      : checkAllowing(found.flavour, found, found.kind, listed.labels).name;
  return {
    ...listed,
    name: inline && exact ? nameByList() : name,
    validated: true,
    isLoose: !exact && found.collation.endsWith('_ci'),
    isUnnamed: inline ? !exact && !isByEnumkit : isMadeUp(found, name),
    expression,
    inline,
    enforced,
    exact,
  };
}

function isMadeUp({ flavour, table }: CheckedColumn, name: string): boolean {
  return name.replace(/\d+$/, '#') === (flavour === 'mysql' ? `${table}_chk_#` : 'CONSTRAINT_#');
}
