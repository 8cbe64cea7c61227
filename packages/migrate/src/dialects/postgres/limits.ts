// What Postgres cannot do, though the change is sound.

import { groupBy } from '../../group-by.ts';
import { identityOf } from '../../model/catalogue.ts';
import { type ColumnId, changeOf } from '../../model/change.ts';
import { changesType } from '../../model/decision.ts';
import type { Finding } from '../../model/refusal.ts';
import { dependentObject, refuse } from '../../rules/refusals.ts';
import { showLabel } from '../../wording.ts';
import {
  around,
  type CatalogueObject,
  type ColumnChange,
  isLeftAlone,
  type PostgresWork,
  type TypeChange,
} from './catalogue.ts';
import { judgeReplication } from './replication.ts';
import { constantsOfType, type TypedConstant } from './write/constants.ts';
import { isRetyped, type Retyped, readRetyped, takesNewType } from './write/conversion.ts';
import { editsToMake } from './write/edits.ts';

const OR_ONLINE =
  'Drop it, apply the migration and create it again; or contract online, which leaves the type in place.';

export function findLimits(work: PostgresWork, accepted: ReadonlySet<string> = new Set()): Finding[] {
  const retyped = readRetyped(work);
  const byIdentity = new Map(work.columns.map((column) => [identityOf(column.found), column]));
  const holders = groupBy(work.columns, ({ to }) => to);
  const leavers = groupBy(work.columns.filter(isRetyped), ({ from }) => from);
  const followed = new Map(
    work.dependents.map(({ definition, uses }) => [
      definition.source,
      new Set(uses.flatMap(({ constants }) => constants.map(({ start }) => start))),
    ]),
  );
  const findings = [
    ...work.columns.flatMap((column) => [
      ...inColumn(column),
      ...inTables(work, column),
      ...(changesType(column) ? againstRewrite(work, column, retyped) : []),
      ...inForeignKeys(work, column, byIdentity),
    ]),
    ...work.types.flatMap((type) => {
      const [key] = type.holders;
      if (key === undefined) return [];
      const defaults = ownDefaultsOf(work, holders.get(type) ?? []);
      const inLabels = type.isRebuilt
        ? againstRebuild(work, type, key, {
            staying: holders.get(type) ?? [],
            leaving: leavers.get(type) ?? [],
            defaults,
          })
        : againstOnlineMerge(work, type, key, { defaults, followed });
      return [...againstName(work, type, key), ...inLabels];
    }),
    ...(work.surroundings.isApplying ? withoutRights(work) : []),
  ];
  // What cannot be done at all is not also refused for its subscribers' sake.
  return findings.length > 0 ? findings : judgeReplication(work, accepted);
}

function inTables(work: PostgresWork, column: ColumnChange): Finding[] {
  const { tables, unencodable } = around(work, column);
  if (unencodable) return [refuse(unencodable)];
  const writesValues = column.moves.size > 0 || changeOf(column, 'add-labels') !== undefined;
  return tables.flatMap(({ sql, otherParent }) => {
    if (!otherParent || !(changesType(column) || (otherParent.hasCheck && writesValues && !column.from))) return [];
    const fix = `Run ALTER TABLE ${sql} NO INHERIT ${otherParent.name}, apply the migration to both parents, and let it inherit again.`;
    return dependentObject(column.key, `table ${sql}`, `inherits the column from ${otherParent.name} too`, fix);
  });
}

/** Which objects are defined anew is known only once they have been judged, so these are not `missingPrivileges`. */
function withoutRights(work: PostgresWork): Finding[] {
  const columnsOf = new Map<CatalogueObject, ColumnId>();
  const note = (column: ColumnId | undefined, objects: readonly CatalogueObject[] = []): void => {
    for (const it of objects) if (column !== undefined && !it.isCarried) columnsOf.set(it, column);
  };
  for (const it of work.types) if (it.isRebuilt) note(it.holders[0], work.surroundings.types.get(it)?.objects);
  for (const it of work.columns) if (changesType(it)) note(it.key, around(work, it).objects);
  for (const { source, columns } of editsToMake(work)) note(columns[0], [source]);
  return [...columnsOf].flatMap(([{ object, denied }, column]) => {
    if (!denied) return [];
    const message = `Cannot change ${column}: ${object} has to be defined anew, and ${denied}.`;
    const fix = 'Use an account that owns it, has CREATE on its schema, and may use all that it names.';
    return refuse({ code: 'not-permitted', column, object, message, fix });
  });
}

function inColumn(column: ColumnChange): Finding[] {
  const { key, found, narrows, from } = column;
  const altersTable = narrows || changesType(column) || (!from && changeOf(column, 'add-labels'));
  if (!altersTable || isLeftAlone(column)) return [];
  if (found.parent) {
    const fix = `List ${found.parent}.${found.column} instead.`;
    return [dependentObject(key, `table ${found.parent}`, 'is where it is inherited from', fix)];
  }
  if (found.isForeign) return [dependentObject(key, `foreign table ${found.table}`, 'keeps its rows elsewhere')];
  if (!found.isDomain || !isRetyped(column)) return [];
  return [
    dependentObject(key, `domain ${found.type}`, 'would be lost', "Change the column to the domain's base type first."),
  ];
}

function againstRewrite(
  work: PostgresWork,
  column: ColumnChange,
  retyped: ReadonlyMap<CatalogueObject, Retyped>,
): Finding[] {
  const { key, found } = column;
  return around(work, column).objects.flatMap((it) => {
    const { object, problem, kind, name, isCarried } = it;
    if (problem && !isCarried) return dependentObject(key, object, problem, isRetyped(column) ? undefined : OR_ONLINE);
    const isOwnDefault = kind === 'default' && name === found.column;
    if (!isRetyped(column) || isOwnDefault || kind === 'foreign key' || takesNewType(it, retyped.get(it), column))
      return [];
    return dependentObject(key, object, `uses it in a way that depends on its type, ${found.type}`);
  });
}

function inForeignKeys(
  work: PostgresWork,
  column: ColumnChange,
  byIdentity: ReadonlyMap<string, ColumnChange>,
): Finding[] {
  const { key, found, to, target } = column;
  return around(work, column).foreignKeys.flatMap(({ object, other: name, through, isOutgoing }) => {
    const other = byIdentity.get(identityOf(name));
    if (through) return [];
    if (isRetyped(column)) {
      if (other && other.to === to && other.target.element === target.element) return [];
      const fix = 'Declare the columns on both sides with the same storage and enumName.';
      return dependentObject(key, object, 'links it to a column of another type', fix);
    }
    // A child row in another letter case does not move, so the key's ON UPDATE action would find it.
    if (isOutgoing || !found.ignoresCase || !work.rows.get(key)?.heldAliases?.length) return [];
    const fix = 'Update the rows on both sides of the key yourself.';
    return dependentObject(key, object, 'matches rows under a collation that ignores letter case', fix);
  });
}

/** The defaults of these columns, which the shared rules judge. */
function ownDefaultsOf(work: PostgresWork, columns: readonly ColumnChange[]): Set<CatalogueObject> {
  return new Set(
    columns.flatMap((column) =>
      around(work, column).objects.filter(({ kind, name }) => kind === 'default' && name === column.found.column),
    ),
  );
}

function againstName({ surroundings }: PostgresWork, type: TypeChange, key: ColumnId): Finding[] {
  const { schema } = type.newName ?? type.name;
  if (surroundings.missingSchemas.has(schema))
    return [dependentObject(key, `schema ${schema}`, 'does not exist', 'Create it first.')];
  const routines = (type.newName && surroundings.types.get(type)?.namedBy) ?? [];
  const problem = `names the type ${type.name.name}, which is renamed`;
  return routines.map((object) => dependentObject(key, object, problem, 'Take the name out of its body first.'));
}

/**
 * The alias stays in the type, so whatever has it apart from the columns stays behind. `followed` tells where those
 * constants start that the rules have tied to a column.
 */
function againstOnlineMerge(
  { surroundings }: PostgresWork,
  type: TypeChange,
  key: ColumnId,
  {
    defaults,
    followed,
  }: {
    defaults: ReadonlySet<CatalogueObject>;
    followed: ReadonlyMap<CatalogueObject | undefined, ReadonlySet<number>>;
  },
): Finding[] {
  const { objects = [], nestedIn = [] } = surroundings.types.get(type) ?? {};
  const nested = 'holds the enum inside another type, where no alias is moved';
  return [
    ...nestedIn.map((object) => dependentObject(key, object, nested, 'Update and change that column yourself.')),
    ...objects.flatMap((it) => {
      const sql = it.expression ?? it.definition;
      const unexplained = constantsOfType(sql, type.name).filter(({ start }) => !followed.get(it)?.has(start));
      const label = listsOf(sql, unexplained).flatMap((labels) =>
        labels.filter(
          (label) =>
            type.moves.has(label) && !type.renames.has(label) && !labels.includes(type.moves.get(label) as string),
        ),
      )[0];
      if (label === undefined || defaults.has(it)) return [];
      const fix = `Make it name ${showLabel(type.moves.get(label) as string)} as well, or instead; or contract without the online option.`;
      return dependentObject(key, it.object, `names ${showLabel(label)}, and would not follow it`, fix, { label });
    }),
  ];
}

/** The labels of each run of constants that only commas part. */
function listsOf(sql: string, constants: readonly TypedConstant[]): string[][] {
  const lists: string[][] = [];
  for (const [index, { start, labels }] of constants.entries()) {
    const previous = constants[index - 1];
    if (previous && sql.slice(previous.type.end, start).trim() === ',') lists.at(-1)?.push(...labels);
    else lists.push([...labels]);
  }
  return lists;
}

function againstRebuild(
  work: PostgresWork,
  type: TypeChange,
  key: ColumnId,
  columns: {
    staying: readonly ColumnChange[];
    leaving: readonly ColumnChange[];
    defaults: ReadonlySet<CatalogueObject>;
  },
): Finding[] {
  const { found, name } = type;
  const objectsOf = (some: readonly ColumnChange[]): Set<CatalogueObject> =>
    new Set(some.flatMap((it) => around(work, it).objects));
  const [ofStaying, ofLeaving] = [objectsOf(columns.staying), objectsOf(columns.leaving)];
  const known = new Set([...type.finalLabels, ...type.moves.keys()]);
  const own = found?.problem
    ? [dependentObject(key, `type ${name.schema}.${name.name}`, found.problem, 'Contract online instead.')]
    : [];
  const others = (work.surroundings.types.get(type)?.objects ?? []).flatMap((it) => {
    const { object, problem, definition, isCarried } = it;
    if (problem && !isCarried) return ofStaying.has(it) ? [] : dependentObject(key, object, problem, OR_ONLINE);
    // A column that leaves the type takes its constants along.
    if (columns.defaults.has(it) || (ofLeaving.has(it) && !ofStaying.has(it))) return [];
    const label = constantsOfType(definition, name)
      .flatMap(({ labels }) => labels)
      .find((label) => !known.has(label));
    if (label === undefined) return [];
    const fix = 'Take the label out of it first.';
    return dependentObject(key, object, `names ${showLabel(label)}, which would go`, fix, { label });
  });
  return [...own, ...others];
}
