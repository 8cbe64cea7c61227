import { isDeepStrictEqual } from 'node:util';
import { type Dialect, refuseColumn } from '@enumkit/storage';
import { type DocumentColumn, documentTypes } from '../documents/columns.ts';
import { setLoadedFields } from '../internals/loaded.ts';
import { setColumnFields } from '../internals/metadata.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { findColumn } from './existing.ts';
import { correctLoadedDefault } from './loaded-defaults.ts';

/** TypeORM changes `json` to `jsonb`, or `text` to either, by dropping the column. This keeps the type, or refuses. */
export async function adoptDocument(dialect: Dialect, column: DocumentColumn, run: SchemaRun): Promise<void> {
  const { key, name, metadata, isTypeGiven } = column;
  const found = findColumn(column, run);
  if (!found) return;
  // MariaDB reports its JSON as `longtext`.
  if (dialect === 'mariadb' && found.type === 'longtext' && metadata.type === 'json')
    setLoadedFields(found, { type: 'json' });
  if (found.isArray || found.type !== run.typeOf(metadata)) {
    const fits = !found.isArray && documentTypes(dialect).includes(found.type);
    if (fits && !isTypeGiven) setColumnFields(metadata, { type: found.type });
    // SQLite copies the rows into a new table.
    else if (dialect !== 'sqlite') {
      refuseColumn(
        key,
        `TypeORM would change it from ${found.type}${found.isArray ? '[]' : ''} to ${metadata.type} by dropping it, with ` +
          `all its data. ${fits ? 'Remove "type" to keep the column, or alter' : 'Alter'} it in a migration first.`,
      );
    }
  }
  await correctLoadedDefault(
    { name, found, metadata, layout: { dialect, kind: found.type === 'text' ? 'text' : 'json' } },
    run,
  );
  const declared = run.defaultOf(metadata);
  // `jsonb` keeps no order of keys.
  if (isDeepStrictEqual(parseLiteral(declared) ?? 'declared', parseLiteral(found.default)))
    setLoadedFields(found, { default: declared });
}

function parseLiteral(sql: unknown): unknown {
  try {
    return JSON.parse(/^e?'(.*)'$/s.exec(String(sql))?.[1]?.replaceAll("''", "'") ?? '');
  } catch {
    return undefined;
  }
}
