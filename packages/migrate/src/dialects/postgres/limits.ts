// What Postgres cannot do, though the change is sound.

import { identityOf } from '../../model/catalogue.ts';
import { changeOf } from '../../model/change.ts';
import { changesType } from '../../model/decision.ts';
import type { Finding } from '../../model/refusal.ts';
import { dependentObject } from '../../rules/refusals.ts';
import { showLabel } from '../../wording.ts';
import {
  around,
  type CatalogueObject,
  type ColumnChange,
  isLeftAlone,
  type PostgresWork,
  type TypeChange,
} from './catalogue.ts';
import { constantsOfType } from './write/constants.ts';
import { isRetyped, type Retyped, readRetyped, takesNewType } from './write/conversion.ts';
import { groupBy } from './write/groups.ts';

const OR_ONLINE =
  'Drop it, apply the migration and create it again; or contract online, which leaves the type in place.';

export function findLimits(work: PostgresWork): Finding[] {
  const retyped = readRetyped(work);
  const byIdentity = new Map(work.columns.map((column) => [identityOf(column.found), column]));
  const holders = groupBy(work.columns, ({ to }) => to);
  return [
    ...work.columns.flatMap((column) => [
      ...inColumn(column),
      ...(changesType(column) ? againstRewrite(work, column, retyped) : []),
      ...inForeignKeys(work, column, byIdentity),
    ]),
    ...work.types.flatMap((type) => inType(work, type, holders.get(type) ?? [])),
  ];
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

function inType(work: PostgresWork, type: TypeChange, holders: readonly ColumnChange[]): Finding[] {
  const { found, name, newName, isRebuilt } = type;
  const [key] = type.holders;
  const { objects = [], nestedIn = [], namedBy = [] } = work.surroundings.types.get(type) ?? {};
  if (key === undefined) return [];
  const { schema } = newName ?? name;
  const findings = [
    ...(work.surroundings.missingSchemas.has(schema)
      ? [dependentObject(key, `schema ${schema}`, 'does not exist', 'Create it first.')]
      : []),
    ...(newName ? namedBy : []).map((object) =>
      dependentObject(
        key,
        object,
        `names the type ${name.name}, which is renamed`,
        'Take the name out of its body first.',
      ),
    ),
    ...nestedIn.map((object) =>
      dependentObject(
        key,
        object,
        'holds the enum inside another type, where no alias is moved',
        'Update and change that column yourself.',
      ),
    ),
  ];
  if (!isRebuilt) return findings;

  if (found?.problem)
    findings.push(dependentObject(key, `type ${name.schema}.${name.name}`, found.problem, 'Contract online instead.'));
  const ofColumns = new Set(holders.flatMap((column) => around(work, column).objects));
  const defaults = new Set(
    holders.flatMap((it) => around(work, it).tables.map(({ id }) => `${id} ${it.found.column}`)),
  );
  const staying = new Set([...type.finalLabels, ...type.moves.keys()]);
  const retyped = new Set(
    work.columns.filter((it) => it.from === type && isRetyped(it)).flatMap((it) => around(work, it).objects),
  );
  for (const it of objects) {
    const { object, problem, definition, isCarried } = it;
    if (problem && !isCarried) {
      if (!ofColumns.has(it)) findings.push(dependentObject(key, object, problem, OR_ONLINE));
      continue;
    }
    // The rules judge a column's own default, and a column that leaves the type takes its constants along.
    if (
      (it.kind === 'default' && defaults.has(`${it.table?.id} ${it.name}`)) ||
      (retyped.has(it) && !ofColumns.has(it))
    )
      continue;
    const label = constantsOfType(definition, name)
      .flatMap(({ labels }) => labels)
      .find((label) => !staying.has(label));
    if (label === undefined) continue;
    const fix = 'Take the label out of it first.';
    findings.push(dependentObject(key, object, `names ${showLabel(label)}, which would go`, fix, { label }));
  }
  return findings;
}
