import type { ColumnKind } from '../../../model/catalogue.ts';
import { changeOf } from '../../../model/change.ts';
import { pack } from '../../../model/target.ts';
import type { DecidedColumn, MysqlColumn } from '../catalogue.ts';
import { hasFourByteCharacter, labelSql, textSql } from './quote.ts';
import type { Shape } from './shape.ts';

/** The labels in the text that a column stores. A bitmask or a JSON document counts as one. */
export function labelsIn(kind: ColumnKind, stored: string): string[] {
  return kind !== 'set' ? [stored] : stored === '' ? [] : stored.split(',');
}

/** The `constant` of the shape that the column ends with. */
export function finalConstant(column: DecidedColumn): Shape['constant'] {
  const { found, target } = column;
  const labels = changeOf(column, 'set-default')?.labels;
  if (labels === undefined) return found.constant;
  return labels && (target.isSet ? pack(target, labels) : labels[0]);
}

/** What follows `DEFAULT`, or `undefined` where the column is to have no such clause. */
export function defaultSql(found: MysqlColumn, shape: Shape): string | undefined {
  const { kind, labels, constant } = shape;
  const printed = found.definition.default;
  if (constant === undefined) return printed;
  // Without any default, MySQL would refuse an INSERT that leaves a nullable column out.
  if (constant === null) return found.nullable ? 'NULL' : undefined;
  if (constant === found.constant && kind === found.kind && !hasFourByteCharacter(constant)) return printed;
  if (kind === 'integer') return constant;
  // In the order of its members, as the server will print it: planning again must give the same statement.
  const text =
    kind === 'set' ? labels?.filter((label) => labelsIn(kind, constant).includes(label)).join(',') : constant;
  return takesBrackets(found, shape) ? `(${textSql(text ?? '')})` : labelSql(text ?? '', found.charset);
}

/** MySQL's TEXT and JSON take a default only in brackets, as an expression. */
function takesBrackets({ flavour, kind, type }: MysqlColumn, shape: Shape): boolean {
  return (
    flavour === 'mysql' && shape.kind === kind && shape.type === type && (kind === 'json' || type.endsWith('text'))
  );
}
