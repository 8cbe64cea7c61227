import type { Step } from '../../model/step.ts';
import { checkAllowing } from '../../target.ts';
import { showLabels, showMoves } from '../../wording.ts';
import { hashOf, isSameColumn, type TypeChange } from './changes.ts';
import { addCheck, carryComment, dropChecks, restoreChecks } from './checks.ts';
import { convertDefinition } from './conversion.ts';
import { defaultsOf, moveDefault } from './defaults.ts';
import { castsTo, moveLiterals } from './definitions.ts';
import { type Dependent, mergeDependents } from './dependents.ts';
import { guardOf } from './guard.ts';
import { literal, literals, name, tableName, typeName } from './quote.ts';
import { defaultOf, movedText } from './rows.ts';
import { labelsLostBy, type Survey, type SurveyedColumn } from './survey.ts';
import { probeOfType } from './types.ts';
import { RECONNECT_WARNING, SNAPSHOT_WARNING, warnOfFunctions } from './warnings.ts';

/** All that one transaction does, whether forward or in reverse. */
interface Rewrite {
  readonly dependents: readonly Dependent[];
  /** Those that exist beforehand and not afterwards, or afterwards as another type. */
  readonly oldTypes: readonly TypeChange[];
  readonly newTypes: readonly { type: TypeChange; labels: readonly string[]; restore: readonly string[] }[];
  readonly columns: readonly { column: SurveyedColumn; before: string[]; clauses: string[]; after: string[] }[];
  define(dependent: Dependent): string;
}

/** One step for each group of columns that share a table, a type or a dependent: each table is copied once. */
export function planRewrites(survey: Survey): Step[] {
  let groups: { columns: SurveyedColumn[]; ties: Set<unknown> }[] = [];
  for (const column of survey.columns.filter(({ isRewritten }) => isRewritten)) {
    const types = [column.from ?? [], column.to ?? []].flat();
    const dependents = [column.dependents, ...types.map((type) => survey.typeDependents.get(type) ?? [])].flat();
    const ties = [column.found.tableId, ...types, ...dependents.map(({ object }) => object)];
    const tied = groups.filter((group) => ties.some((tie) => group.ties.has(tie)));
    const columns = [...tied.flatMap((group) => group.columns), column];
    const merged = { columns, ties: new Set([...ties, ...tied.flatMap((group) => [...group.ties])]) };
    groups = [...groups.filter((group) => !tied.includes(group)), merged];
  }
  return groups.map(({ columns }) => planRewrite(columns, survey));
}

function planRewrite(columns: readonly SurveyedColumn[], survey: Survey): Step {
  const types = [...new Set(columns.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()))];
  const rebuilt = types.filter(({ isRebuilt }) => isRebuilt);
  const created = types.filter(({ found }) => !found);
  const dependents = mergeDependents([
    ...columns.flatMap((column) => column.dependents),
    ...rebuilt.flatMap((type) => survey.typeDependents.get(type) ?? []),
  ]).filter(({ isCarried }) => !isCarried);
  const define = definerFor(columns, rebuilt);
  const dropped = types.filter((type) => isLeftUnused(type, columns, dependents, define, survey));

  const forward: Rewrite = {
    dependents,
    define,
    oldTypes: [...rebuilt, ...dropped],
    newTypes: [...rebuilt, ...created].map((type) => ({
      type,
      labels: type.finalLabels,
      restore: type.found?.restore ?? ownedLikeTable(type),
    })),
    columns: columns.map((column) => {
      const { found, target, converts, keeps } = column;
      const check = converts && target.hasCheck ? checkAllowing('postgres', found, target.element, keeps) : undefined;
      return {
        column,
        before: dropChecks(found, found.checks),
        clauses: [retype(column, typeAfter(column), mapLabels(column)), ...(check ? [addCheck(check)] : [])],
        after: check ? carryComment(found, check) : [],
      };
    }),
  };
  const reverse: Rewrite = {
    dependents,
    define: ({ definition }) => definition,
    oldTypes: [...rebuilt, ...created],
    newTypes: [...rebuilt, ...dropped].map((type) => ({
      type,
      labels: type.found?.labels ?? [],
      restore: type.found?.restore ?? [],
    })),
    columns: columns.map((column) => {
      const { found, target, converts, keeps, moves } = column;
      const checks = converts && target.hasCheck ? [checkAllowing('postgres', found, target.element, keeps)] : [];
      const back = new Map([...moves].map(([alias, value]) => [value, alias]));
      return {
        column,
        before: dropChecks(found, checks),
        clauses: [retype(column, found.type + found.collation, movedText(column, back))],
        after: restoreChecks(found),
      };
    }),
  };

  const probes = [
    ...forward.oldTypes.map((type) => ({ object: `type ${type.name.name}`, probe: probeOfType(type.name) })),
    ...dependents,
  ];
  const [lock, ...rest] = statementsOf(forward) as [string, ...string[]];
  const merges = columns.some(isMerge);
  return {
    description: [
      ...rebuilt.map(describeRebuild),
      ...columns.filter(({ converts }) => converts).map(({ key, target }) => `Convert ${key} to ${target.element}`),
    ].join('; '),
    columns: columns.map(({ key }) => key),
    sql: [lock, ...guardOf(probes, survey.fingerprints), ...rest],
    transaction: true,
    cost: 'rewrite',
    locks: 'reads and writes',
    reverse: merges
      ? { impossible: 'Nothing tells the merged rows from those that had the value already.' }
      : { sql: statementsOf(reverse) },
    warnings: [
      SNAPSHOT_WARNING,
      RECONNECT_WARNING,
      ...warnOfFunctions(survey, columns.flatMap(labelsLostBy)),
      ...warnOfMerges(columns, dependents),
    ],
  };
}

/** Never CASCADE: whatever still needs an old type fails the transaction instead of being dropped with it. */
function statementsOf({ dependents, oldTypes, newTypes, columns, define }: Rewrite): string[] {
  const tables = new Map<string, Rewrite['columns'][number][]>();
  for (const it of columns)
    tables.set(tableName(it.column.found), [...(tables.get(tableName(it.column.found)) ?? []), it]);
  const isReplaced = (type: TypeChange): boolean => newTypes.some((it) => it.type === type);
  // Short, because a suffix on a long name would be cut off.
  const asideName = (type: TypeChange): string => `enumkit_old_${hashOf(type.name.name)}`;
  return [
    `LOCK TABLE ${[...tables.keys()].sort().join(', ')} IN ACCESS EXCLUSIVE MODE`,
    ...dependents.toReversed().flatMap(({ drop }) => drop ?? []),
    ...columns.flatMap(({ before }) => before),
    ...oldTypes
      .filter(isReplaced)
      .map((type) => `ALTER TYPE ${typeName(type.name)} RENAME TO ${name(asideName(type))}`),
    ...newTypes.flatMap(({ type, labels, restore }) => [
      `CREATE TYPE ${typeName(type.name)} AS ENUM (${literals(labels)})`,
      ...restore,
    ]),
    ...[...tables].map(([table, own]) => `ALTER TABLE ${table} ${own.flatMap(({ clauses }) => clauses).join(', ')}`),
    ...oldTypes.map(
      (type) => `DROP TYPE ${typeName(isReplaced(type) ? { ...type.name, name: asideName(type) } : type.name)}`,
    ),
    ...columns.flatMap(({ column, after }) => [...after, ...column.settings]),
    ...dependents.flatMap((dependent) => [define(dependent) || [], dependent.restore].flat()),
    // A change of type discards the column's statistics, and an index on an expression has its own.
    ...[...tables].map(([table, own]) => {
      const hasMore = dependents.some(({ kind }) => kind === 'index' || kind === 'statistics');
      return `ANALYZE ${table}${hasMore ? '' : ` (${own.map(({ column }) => name(column.found.column)).join(', ')})`}`;
    }),
  ];
}

/** The cast, or the CHECK added with it, fails on a label that was written after the rows were counted. */
function retype(column: SurveyedColumn, type: string, moved: string): string {
  // No cast to a varchar(n), which would cut a label short where an assignment fails.
  const using = /^(text|character|varchar)\b(?![\w$]*\.)/.test(type) ? moved : `(${moved})::${type}`;
  return `ALTER COLUMN ${name(column.found.column)} TYPE ${type} USING ${using}`;
}

/** Up to here, comparing a row's label with each in turn is quicker than printing it and parsing it again. */
const MAX_MAPPED_LABELS = 8;

function mapLabels(column: SurveyedColumn): string {
  const { found, to, keeps, moves } = column;
  const kept = found.labels?.filter((label) => keeps.includes(label) || moves.has(label)) ?? [];
  if (!to || found.array || kept.length === 0 || kept.length > MAX_MAPPED_LABELS) return movedText(column, moves);
  const arms = kept.map((label) => `WHEN ${literal(label)} THEN ${literal(moves.get(label) ?? label)}`);
  return `CASE ${name(found.column)} ${arms.join(' ')} ELSE ${name(found.column)}::text::${typeName(to.name)} END`;
}

/** The same types as the TypeORM adapter chooses. */
function typeAfter({ found, to, target, keeps }: SurveyedColumn): string {
  const isSmall = keeps.every((label) => Number(label) >= -(2 ** 31) && Number(label) < 2 ** 31);
  const element = to ? typeName(to.name) : target.element === 'text' ? 'varchar' : isSmall ? 'integer' : 'bigint';
  return found.array ? `${element}[]` : element;
}

function definerFor(columns: readonly SurveyedColumn[], rebuilt: readonly TypeChange[]): Rewrite['define'] {
  const defaults = new Map<string, string>();
  for (const column of columns) {
    for (const it of defaultsOf(column)) {
      const cast = `(${it.expression})::text${column.found.array ? '[]' : ''}::${typeAfter(column)}`;
      const converted = column.converts ? it.set(it.members ? defaultOf(column, it.members) : cast) : undefined;
      const statement = moveDefault(column, it, column.moves) ?? converted;
      if (statement) defaults.set(it.dependent.object, statement);
    }
  }
  return (dependent) => {
    const { object, definition } = dependent;
    const converted = columns.filter((it) => it.converts && it.dependents.some((other) => other.object === object));
    let sql = definition;
    for (const type of rebuilt) sql = moveLiterals(sql, type.name, type.moves);
    for (const column of converted) sql = convertDefinition({ ...dependent, definition: sql }, column);
    return defaults.get(object) ?? sql;
  };
}

/** A type that its last columns are converted from goes too, unless anything else needs it. */
function isLeftUnused(
  type: TypeChange,
  columns: readonly SurveyedColumn[],
  recreated: readonly Dependent[],
  define: Rewrite['define'],
  { typeDependents }: Survey,
): boolean {
  if (!type.found || type.found.problem || type.listed.length > 0) return false;
  const letsGo = (dependent: Dependent): boolean =>
    recreated.some(({ object }) => object === dependent.object) && !castsTo(define(dependent), type.name);
  return (
    type.found.columns.every((holder) => columns.some(({ found }) => isSameColumn(found, holder))) &&
    (typeDependents.get(type) ?? []).every(letsGo)
  );
}

/** So that whoever owns the table can go on changing its enum. */
function ownedLikeTable({ name: type, listed }: TypeChange): string[] {
  const owner = listed[0]?.found.tableOwner;
  return owner ? [`ALTER TYPE ${typeName(type)} OWNER TO ${name(owner)}`] : [];
}

function isMerge({ moves, found, listed }: SurveyedColumn): boolean {
  const values = [...moves.values()];
  const before = found.labels ?? listed?.accepted;
  return new Set(values).size < values.length || values.some((value) => before?.includes(value) ?? true);
}

function warnOfMerges(columns: readonly SurveyedColumn[], dependents: readonly Dependent[]): string[] {
  return columns
    .filter(isMerge)
    .flatMap(({ key, found, target, moves }) => [
      ...(found.array && !target.isSet
        ? [`A list in ${key} may now hold a label twice. Storage 'array' drops repeats.`]
        : []),
      ...dependents
        .filter(
          ({ kind, definition }) =>
            kind !== 'default' && found.enumType && moveLiterals(definition, found.enumType, moves) !== definition,
        )
        .map(
          ({ object }) => `The ${object} names a merged label, and will apply to all rows of the label that it joins.`,
        ),
    ])
    .filter((warning, index, all) => all.indexOf(warning) === index);
}

function describeRebuild({ name: type, found, finalLabels, moves }: TypeChange): string {
  const labels = found?.labels ?? [];
  const dropped = labels.filter((label) => !finalLabels.includes(label) && !moves.has(label));
  const added = finalLabels.filter((label) => !labels.includes(label) && ![...moves.values()].includes(label));
  const parts = [
    ...(moves.size > 0 ? [`moving ${showMoves(moves)}`] : []),
    ...(dropped.length > 0 ? [`dropping ${showLabels(dropped)}`] : []),
    ...(added.length > 0 ? [`adding ${showLabels(added)}`] : []),
  ];
  return `Rebuild ${type.name}${parts.length > 0 ? `, ${parts.join(' and ')}` : ' in the declared order'}`;
}
