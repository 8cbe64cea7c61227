import type { FoundKind } from '../../found.ts';
import type { MysqlCheck, MysqlColumn } from './column.ts';
import { printColumn } from './definition.ts';
import { hasFourByteCharacter, labelSql, nameSql, tableSql, textSql } from './quote.ts';

/** The parts of a column that a migration changes, as they are between two steps. */
export interface Shape {
  readonly kind: FoundKind;
  /** Unused where there are labels. */
  readonly type: string;
  readonly labels: readonly string[] | undefined;
  readonly constant: string | undefined;
  readonly checks: readonly MysqlCheck[];
}

export function shapeOf({ kind, type, labels, constant, constraints }: MysqlColumn): Shape {
  return { kind, type, labels, constant, checks: constraints };
}

/** What the type and the CHECKs let a row hold, or `undefined` where nothing lists it. */
export function acceptedBy({ labels, checks }: Shape): string[] | undefined {
  const listed = labels ?? checks.find((check) => !check.forbids)?.labels;
  return listed?.filter((label) => checks.every((check) => check.labels.includes(label) !== check.forbids));
}

/** The one ALTER that leads from one shape to another, or `undefined` where they are the same. */
export function alterSql(found: MysqlColumn, before: Shape, after: Shape): string | undefined {
  const clauses = [
    ...namedChecksOnlyIn(before, after).map(({ name }) => `DROP CONSTRAINT ${nameSql(name)}`),
    ...columnClauses(found, before, after),
    ...namedChecksOnlyIn(after, before).map(
      ({ name, expression, enforced }) =>
        `ADD CONSTRAINT ${nameSql(name)} CHECK (${expression})${enforced ? '' : ' NOT ENFORCED'}`,
    ),
  ];
  return clauses.length > 0 ? `ALTER TABLE ${tableSql(found)} ${clauses.join(', ')}` : undefined;
}

function columnClauses(found: MysqlColumn, before: Shape, after: Shape): string[] {
  const column = nameSql(found.column);
  if (restatesColumn(found, before, after)) return [`MODIFY ${column} ${definitionSql(found, after)}`];
  return before.constant === after.constant ? [] : [`ALTER ${column} SET DEFAULT ${defaultSql(found, after)}`];
}

/** A default alone is set without MODIFY, which may copy the table. MySQL cannot set an expression in that way. */
export function restatesColumn(found: MysqlColumn, before: Shape, after: Shape): boolean {
  const constant = hasExpressionDefault(found, after) ? after.constant : before.constant;
  return definitionSql(found, before) !== definitionSql(found, { ...after, constant });
}

/** MySQL's TEXT and JSON take a default only in brackets. */
function hasExpressionDefault({ flavour, kind, definition }: MysqlColumn, shape: Shape): boolean {
  return flavour === 'mysql' && shape.kind === kind && definition.default?.startsWith('(') === true;
}

export function namedChecksOnlyIn(shape: Shape, other: Shape): MysqlCheck[] {
  return shape.checks.filter((check) => !check.inline && !other.checks.includes(check));
}

export function typeSql({ kind, type, labels }: Shape, quote: (label: string) => string): string {
  return labels ? `${kind === 'set' ? 'set' : 'enum'}(${labels.map(quote).join(',')})` : type;
}

function definitionSql(found: MysqlColumn, shape: Shape): string {
  const { definition, charset } = found;
  return printColumn({
    ...definition,
    type: typeSql(shape, (label) => labelSql(label, charset)),
    collation: shape.kind === 'integer' ? '' : definition.collation,
    default: defaultSql(found, shape),
    check: shape.checks.find(({ inline }) => inline)?.expression ?? definition.check,
  });
}

function defaultSql(found: MysqlColumn, shape: Shape): string | undefined {
  const { kind, labels, constant } = shape;
  const printed = found.definition.default;
  if (constant === undefined) return printed;
  if (constant === found.constant && kind === found.kind && !hasFourByteCharacter(constant)) return printed;
  if (kind === 'integer') return constant;
  // In the order of its members, as the server will print it: planning again must give the same statement.
  const text = kind === 'set' ? labels?.filter((label) => constant.split(',').includes(label)).join(',') : constant;
  return hasExpressionDefault(found, shape) ? `(${textSql(text ?? '')})` : labelSql(text ?? '', found.charset);
}
