// Changes to an enum type that stays. None of them locks a table.

import type { TypeName } from '../../../model/catalogue.ts';
import type { Step } from '../../../model/step.ts';
import { showLabels, showMoves } from '../../../wording.ts';
import { around, type ColumnChange, type PostgresWork, type TypeChange } from '../catalogue.ts';
import { labelsOfDefault, moveConstants } from './constants.ts';
import { defaultsOf, movedDefault, setDefault } from './defaults.ts';
import type { Part } from './part.ts';
import { literal, name, temporaryName, typeName } from './quote.ts';
import { warnOfFunctions } from './warnings.ts';

export function renameLabels(work: PostgresWork, type: TypeChange, holders: readonly ColumnChange[]): Part {
  const { renames } = type;
  // A rename carries a default of the enum type along, but not one that is cast from text.
  const defaults = holders.flatMap((column) =>
    defaultsOf(column, around(work, column).tables).flatMap((it) => {
      const moved = movedDefault(column, it, renames);
      if (moved === undefined) return [];
      const carried = labelsOfDefault(
        moveConstants(it.table.default as string, type.name, renames),
        column.found.array,
      );
      if (!carried?.some((label) => renames.has(label))) return [];
      return [{ forward: setDefault(column, it.table, moved), back: setDefault(column, it.table, it.table.default) }];
    }),
  );
  const rename = (from: string, to: string): string =>
    `ALTER TYPE ${typeName(type.name)} RENAME VALUE ${literal(from)} TO ${literal(to)}`;
  return {
    description: `Rename ${showMoves(renames)} in ${type.name.name}`,
    columns: holders.map(({ key }) => key),
    sql: [...[...renames].map(([alias, value]) => rename(alias, value)), ...defaults.map((it) => it.forward)],
    cost: 'instant',
    locks: defaults.length > 0 ? 'reads and writes' : 'nothing',
    reverse: { sql: [...[...renames].map(([alias, value]) => rename(value, alias)), ...defaults.map((it) => it.back)] },
    warnings: warnOfFunctions(work, renames.keys()),
  };
}

/** A step of its own: an added label cannot be used until it is committed. */
export function addLabels(
  type: TypeChange,
  holders: readonly ColumnChange[],
  when: 'before renames' | 'after renames',
): Step[] {
  const { renames, finalLabels } = type;
  const stored = type.found?.labels ?? [];
  const places = new Map(stored.map((label, place) => [renames.get(label) ?? label, place]));
  const added: string[] = [];
  const sql: string[] = [];
  // Each goes after the value declared before it, and so before the label that follows that one.
  let place = 0;
  for (const label of finalLabels) {
    const own = places.get(label);
    if (own !== undefined) {
      place = own + 1;
      continue;
    }
    const next = stored[place];
    const before =
      next === undefined ? '' : ` BEFORE ${literal((when === 'after renames' ? renames.get(next) : next) ?? next)}`;
    added.push(label);
    sql.push(`ALTER TYPE ${typeName(type.name)} ADD VALUE IF NOT EXISTS ${literal(label)}${before}`);
  }
  if (added.length === 0) return [];
  return [
    {
      description: `Add ${showLabels(added)} to ${type.name.name}`,
      columns: holders.map(({ key }) => key),
      sql,
      transaction: true,
      cost: 'instant',
      locks: 'nothing',
      reverse: { impossible: 'Postgres cannot drop a label. A contraction with the older code rebuilds the type.' },
      warnings: [],
    },
  ];
}

type Renaming = readonly [from: TypeName, to: TypeName];

/** These come last, since every other step calls a type by the name that it has. */
export function renameTypes({ types, columns }: PostgresWork): Step[] {
  const renamings = types.flatMap(({ name, newName }): Renaming[] => (newName ? [[name, newName]] : []));
  if (renamings.length === 0) return [];
  const describe = ([from, to]: Renaming): string =>
    from.schema === to.schema
      ? `Rename the type ${from.name} to ${to.name}`
      : `Move the type ${from.schema}.${from.name} to ${to.schema}.${to.name}`;
  return [
    {
      description: renamings.map(describe).join('; '),
      columns: columns.flatMap(({ key, to }) => (to?.newName ? [key] : [])),
      sql: renamings.flatMap(statementsFor),
      transaction: true,
      cost: 'instant',
      locks: 'nothing',
      reverse: { sql: renamings.flatMap(([from, to]) => statementsFor([to, from])) },
      warnings: renamings.map(
        ([from]) => `Queries that name the type ${from.name}, as Prisma's do, fail from then on.`,
      ),
    },
  ];
}

function statementsFor([from, to]: Renaming): string[] {
  // A name and a schema change one at a time, and the combination in between may be taken.
  const between = from.schema !== to.schema && from.name !== to.name ? temporaryName(from) : from.name;
  return [
    ...(between === from.name ? [] : [`ALTER TYPE ${typeName(from)} RENAME TO ${name(between)}`]),
    ...(from.schema === to.schema
      ? []
      : [`ALTER TYPE ${typeName({ ...from, name: between })} SET SCHEMA ${name(to.schema)}`]),
    ...(between === to.name ? [] : [`ALTER TYPE ${typeName({ ...to, name: between })} RENAME TO ${name(to.name)}`]),
  ];
}
