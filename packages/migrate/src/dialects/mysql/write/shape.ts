import { printColumn } from '@enumkit/sql';
import { isSameList } from '../../../decide/labels.ts';
import type { ColumnKind } from '../../../model/catalogue.ts';
import type { MysqlCheck, MysqlColumn } from '../catalogue.ts';
import { defaultSql } from './defaults.ts';
import { labelSql, nameSql, tableSql } from './quote.ts';

/** The parts of a column that a migration changes, as they are between two steps. */
export interface Shape {
  readonly kind: ColumnKind;
  /** Unused where there are labels. */
  readonly type: string;
  readonly labels: readonly string[] | undefined;
  /** The text that its default stores, `null` once that is dropped, or `undefined` while it has an expression or none. */
  readonly constant: string | null | undefined;
  readonly checks: readonly MysqlCheck[];
}

export function shapeOf({ kind, type, labels, constant, checks }: MysqlColumn): Shape {
  return { kind, type, labels, constant, checks };
}

/** What the type and the CHECKs let a row hold, or `undefined` where nothing lists it. */
export function acceptedBy({ labels, checks }: Pick<Shape, 'labels' | 'checks'>): string[] | undefined {
  const listed = labels ?? checks.find((check) => !check.forbids)?.labels;
  const lists = checks.map(({ labels: own, forbids }) => ({ own: new Set(own), forbids }));
  return listed?.filter((label) => lists.every(({ own, forbids }) => own.has(label) !== forbids));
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
    ...(forcesCopy(found, before, after) ? ['ALGORITHM = COPY'] : []),
  ];
  return clauses.length > 0 ? `ALTER TABLE ${tableSql(found)} ${clauses.join(', ')}` : undefined;
}

/** A rename in place touches no row, so it would leave what was computed from the old label. */
export function forcesCopy({ hasStoredResults }: MysqlColumn, before: Shape, { labels }: Shape): boolean {
  return hasStoredResults && labels !== undefined && before.labels?.some((label, at) => label !== labels[at]) === true;
}

function columnClauses(found: MysqlColumn, before: Shape, after: Shape): string[] {
  const column = nameSql(found.column);
  if (needsModify(found, before, after)) return [`MODIFY ${column} ${definitionSql(found, after)}`];
  if (before.constant === after.constant) return [];
  const value = defaultSql(found, after);
  return [`ALTER ${column} ${value === undefined ? 'DROP DEFAULT' : `SET DEFAULT ${value}`}`];
}

/** A default alone is set without MODIFY, which may copy the table. MySQL cannot change an expression in that way. */
export function needsModify(found: MysqlColumn, before: Shape, after: Shape): boolean {
  if (before.labels && after.labels && !isSameList(before.labels, after.labels)) return true;
  const isExpression = (shape: Shape): boolean => defaultSql(found, shape)?.startsWith('(') === true;
  const constant = found.flavour === 'mysql' && [before, after].some(isExpression) ? after.constant : before.constant;
  return definitionSql(found, before) !== definitionSql(found, { ...after, constant });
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
