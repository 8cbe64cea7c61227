import { groupBy } from '../group-by.ts';
import type { Definition, ObjectId } from '../model/dependent.ts';

/**
 * Gives each object a name that no other has, so that `--accept` passes one alone. MySQL and SQLite let two tables use
 * the same name for a part, and SQLite's CHECKs need none. A name that is unique already stays as it is.
 */
export function uniqueNames(definitions: readonly Definition[]): Map<Definition, ObjectId> {
  const names = new Map<Definition, ObjectId>();
  for (const [id, sharing] of groupBy(definitions, (definition) => definition.id)) {
    const byPlace = groupBy(sharing, placeOf);
    for (const [place, all] of byPlace) {
      const name = byPlace.size > 1 && place ? `${id} in ${place}` : id;
      // A trigger's condition and its body are one object, but each CHECK is its own.
      const isNumbered = all.length > 1 && all.every(({ kind }) => kind === 'check');
      for (const [at, each] of all.entries()) names.set(each, isNumbered ? `${name} (number ${at + 1})` : name);
    }
  }
  return names;
}

function placeOf({ table, fills }: Definition): string {
  return [table?.schema, table?.name, fills].filter(Boolean).join('.');
}
