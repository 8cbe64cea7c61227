// Finds out from the catalogue what the counterparts in links are.

import { groupBy } from '../group-by.ts';
import type { FoundColumn } from '../model/catalogue.ts';
import type { ColumnDecision, Decision } from '../model/decision.ts';
import type { Dependent, ObjectId } from '../model/dependent.ts';
import type { Link, NeighbourColumn, NeighbourNames, Neighbours, NeighbourTable, WrittenName } from '../model/link.ts';
import { uniqueNames } from './object-names.ts';

/** A link of a column that changes, in one object. */
export interface ObjectLink extends Link {
  readonly object: ObjectId;
  readonly decided: ColumnDecision;
}

/** A link with one thing that its counterpart may be. */
export interface ResolvedLink extends ObjectLink {
  readonly other: Resolved;
}

interface Resolved {
  /** `unknown` is a subquery's column, a record's field or a built-in function. */
  readonly kind: 'column' | 'routine' | 'number' | 'unknown';
  /** For messages, such as `log.status`. */
  readonly name: string;
  readonly isNumber?: boolean | undefined;
  readonly found?: FoundColumn | undefined;
}

export function linksIn(dependents: readonly Dependent[], { columns }: Decision): ObjectLink[] {
  const changing = new Map(columns.flatMap((column) => (column.changes.length > 0 ? [[column.key, column]] : [])));
  const names = uniqueNames(dependents);
  return dependents.flatMap((dependent) =>
    dependent.links.flatMap((link) => {
      const decided = changing.get(link.column);
      return decided ? [{ ...link, object: names.get(dependent) as ObjectId, decided }] : [];
    }),
  );
}

export function namesIn(links: readonly ObjectLink[]): NeighbourNames {
  const tables = links.flatMap(({ counterpart, onlyAt, decided }) => [
    ...(counterpart.kind === 'column' ? counterpart.tables : []),
    ...(onlyAt === undefined ? [] : [tableOf(decided)]),
  ]);
  const routines = links.flatMap(({ counterpart }) => (counterpart.kind === 'routine' ? counterpart.routine : []));
  const distinct = (names: readonly WrittenName[]): WrittenName[] => [
    ...new Map(names.map((name) => [JSON.stringify(name), name])).values(),
  ];
  return { tables: distinct(tables), routines: distinct(routines) };
}

export function resolveLinks(
  links: readonly ObjectLink[],
  neighbours: Neighbours,
  defaultSchema: string | undefined,
): ResolvedLink[] {
  const tablesNamed = finderOf(neighbours.tables, defaultSchema);
  const routinesNamed = finderOf(neighbours.routines, defaultSchema);
  const byName = new Map(neighbours.tables.map((table) => [table, groupBy(table.columns, ({ name }) => fold(name))]));
  const columnsOf = (table: NeighbourTable, column: string | number): readonly NeighbourColumn[] =>
    typeof column === 'number' ? table.columns.slice(column, column + 1) : (byName.get(table)?.get(fold(column)) ?? []);

  const resolve = ({ counterpart, mayBePosition, decided: { found: own } }: ObjectLink): Resolved[] => {
    if (counterpart.kind === 'number') return [{ kind: 'number', name: 'a number', isNumber: true }];
    if (counterpart.kind === 'routine') {
      const { routine, parameter = 'result' } = counterpart;
      const name = `${parameter === 'result' ? 'the result' : 'a parameter'} of ${routine.name}`;
      const found = routinesNamed(routine, own.schema);
      if (found.length === 0 && parameter === 'result') return [{ kind: 'unknown', name }];
      // A built-in function that is not known to take text is assumed to take a number.
      if (found.length === 0) return mayBePosition ? [{ kind: 'routine', name, isNumber: true }] : [];
      return [{ kind: 'routine', name, isNumber: found.some(({ numbers }) => numbers?.includes(parameter)) }];
    }
    const { tables, column } = counterpart;
    const matches = tables
      .flatMap((table) => tablesNamed(table, own.schema))
      .flatMap((table) =>
        columnsOf(table, column).map(({ name, isNumber, found }): Resolved => {
          const parts = [table.schema === own.schema ? undefined : table.schema, table.name, name];
          return { kind: 'column', name: parts.filter(Boolean).join('.'), isNumber, found };
        }),
      );
    const name = typeof column === 'number' ? `column ${column + 1} of ${tables[0]?.name}` : column;
    return matches.length > 0 ? matches : [{ kind: 'unknown', name }];
  };

  const exists = ({ onlyAt, decided }: ObjectLink): boolean =>
    onlyAt === undefined ||
    tablesNamed(tableOf(decided), undefined).some(({ columns }) => columns[onlyAt]?.name === decided.found.column);
  return links.filter(exists).flatMap((link) => resolve(link).map((other) => ({ ...link, other })));
}

function tableOf({ found }: ColumnDecision): WrittenName {
  return { place: { schema: found.schema }, name: found.table };
}

function fold(name: string): string {
  return name.toLowerCase();
}

/** A name that could be in any schema is first looked for beside the column, as each tenant's schema has its own. */
function finderOf<Named extends { readonly schema: string | undefined; readonly name: string }>(
  all: readonly Named[],
  defaultSchema: string | undefined,
): (written: WrittenName, near: string | undefined) => readonly Named[] {
  const keyOf = (schema: string | undefined, name: string): string =>
    fold(JSON.stringify([schema ?? defaultSchema, name]));
  const inSchema = groupBy(all, ({ schema, name }) => keyOf(schema, name));
  const anywhere = groupBy(all, ({ name }) => fold(name));
  return ({ place, name }, near) =>
    inSchema.get(keyOf(place ? place.schema : near, name)) ?? (place ? [] : (anywhere.get(fold(name)) ?? []));
}
