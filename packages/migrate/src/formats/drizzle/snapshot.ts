// Reads drizzle-kit's snapshots, of either line, into one flat list of the objects that they describe.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Dialect } from '@enumkit/storage';
import { MigrationError } from '../../errors.ts';

/** As 1.0 has them. `entityType` is a plural such as `columns`. */
export interface Entity {
  readonly entityType: string;
  readonly schema?: string | undefined;
  readonly table?: string | undefined;
  readonly name: string;
  readonly [field: string]: unknown;
}

export interface Snapshot {
  readonly dialect: Dialect;
  readonly entities: ReadonlyMap<string, Entity>;
}

type Group = Record<string, Record<string, unknown>>;

interface Delta {
  readonly op: string;
  readonly row: Entity;
  readonly key: string;
  readonly set: object;
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgresql: 'postgres',
  postgres: 'postgres',
  mysql: 'mysql',
  sqlite: 'sqlite',
  turso: 'sqlite',
};

/** What 0.45 lists inside a table, by its name on 1.0. */
const PARTS: Readonly<Record<string, string>> = {
  columns: 'columns',
  indexes: 'indexes',
  foreignKeys: 'fks',
  compositePrimaryKeys: 'pks',
  uniqueConstraints: 'uniques',
  policies: 'policies',
  checkConstraints: 'checks',
  checkConstraint: 'checks',
};

const NOT_OBJECTS = ['version', 'dialect', 'id', 'prevId', '_meta', 'internal'];

export function readText(file: string): string {
  return readFileSync(file, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
}

/** The paths of a folder's migrations, oldest first. */
export function migrationFiles(folder: string): string[] {
  return filesIn(folder, (name) => (name.endsWith('.sql') ? name : join(name, 'migration.sql')));
}

function filesIn(folder: string, pathOf: (name: string) => string): string[] {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.map((name) => join(folder, pathOf(name))).filter(existsSync);
}

/** What the folder's migrations lead to, or `undefined` if it has none. */
export function readSnapshot(folder: string): Snapshot | undefined {
  const last = filesIn(join(folder, 'meta'), (name) => name).findLast((file) => file.endsWith('_snapshot.json'));
  const files = last ? [last] : filesIn(folder, (name) => join(name, 'snapshot.json'));
  const entities = new Map<string, Entity>();
  let dialect: Dialect | undefined;
  for (const file of files) {
    try {
      const snapshot = JSON.parse(readText(file));
      dialect = DIALECTS[snapshot.dialect];
      if (!dialect) throw new Error(`enumkit does not know the dialect ${snapshot.dialect}`);
      // On Postgres, 1.0 stores only the changes since the snapshot before.
      if (snapshot.deltas) for (const delta of snapshot.deltas) applyDelta(entities, delta);
      else {
        entities.clear();
        for (const entity of snapshot.ddl ?? flatten(snapshot)) entities.set(keyOf(entity), entity);
      }
    } catch (cause) {
      const versions = 'enumkit reads the snapshots of drizzle-kit 0.31 and 1.0.';
      throw new MigrationError('cannot-write', `Cannot read ${file}: ${(cause as Error).message}. ${versions}`, {
        cause,
      });
    }
  }
  return dialect && { dialect, entities };
}

/** As the deltas of 1.0 refer to an entity. */
function keyOf({ entityType, schema, table, name }: Entity): string {
  return `${entityType}\0${JSON.stringify([schema, table, name].filter((part) => typeof part === 'string'))}`;
}

function applyDelta(entities: Map<string, Entity>, { op, row, key, set }: Delta): void {
  if (op === 'create') return void entities.set(keyOf(row), row);
  if (!['alter', 'rename', 'drop'].includes(op)) throw new Error(`it has a change of the unknown kind "${op}"`);
  const known = entities.get(key);
  entities.delete(key);
  if (op === 'drop' && known) return;
  // A change to what was never seen must still show as a difference.
  const before = known ?? { entityType: key.split('\0')[0] as string, name: key.split('\0')[1] as string };
  const after = { ...before, ...set };
  entities.set(known ? keyOf(after) : key, after);
  if (op !== 'rename') return;
  for (const [oldKey, entity] of [...entities]) {
    const change = followRename(entity, before, after);
    if (!change) continue;
    entities.delete(oldKey);
    entities.set(keyOf({ ...entity, ...change }), { ...entity, ...change });
  }
}

/** What lies in a renamed schema or table, or has a renamed type, follows without a delta of its own. */
function followRename(entity: Entity, from: Entity, to: Entity): object | undefined {
  if (from.entityType === 'tables' && entity.schema === from.schema && entity.table === from.name) {
    return { schema: to.schema, table: to.name };
  }
  if (from.entityType === 'enums' && entity.typeSchema === from.schema && entity.type === from.name) {
    return { typeSchema: to.schema, type: to.name };
  }
  const fields =
    from.entityType === 'schemas' ? ['schema', 'typeSchema'].filter((each) => entity[each] === from.name) : [];
  return fields.length > 0 ? Object.fromEntries(fields.map((each) => [each, to.name])) : undefined;
}

function flatten(snapshot: Record<string, Group>): Entity[] {
  const groups = Object.entries(snapshot).filter(([entityType]) => !NOT_OBJECTS.includes(entityType));
  return groups.flatMap(([entityType, group]) =>
    Object.entries(group).flatMap(([key, given]): Entity[] => {
      const fields = Object.entries(typeof given === 'object' ? given : {});
      const isPart = ([field]: [string, unknown]): boolean => entityType === 'tables' && field in PARTS;
      // The default schema is an empty string here.
      const schema = given.schema === '' ? 'public' : (given.schema as string | undefined);
      const own = { name: key, ...Object.fromEntries(fields.filter((field) => !isPart(field))), entityType, schema };
      const parts = fields.filter(isPart).flatMap(([field, members]) =>
        Object.entries(members as Group).map(
          ([name, member]): Entity => ({
            ...member,
            entityType: PARTS[field] as string,
            schema,
            table: own.name,
            name,
          }),
        ),
      );
      return [own, ...parts];
    }),
  );
}
