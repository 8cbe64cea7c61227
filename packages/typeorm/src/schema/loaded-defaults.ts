import { postgresLiteral } from '../defaults.ts';
import { setLoadedFields } from '../internals/loaded.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import type { ExistingColumn } from './existing.ts';

type DefaultedColumn = Pick<ExistingColumn, 'name' | 'found' | 'metadata'> & {
  readonly layout: Pick<ExistingColumn['layout'], 'dialect' | 'kind'>;
};

/**
 * Rewrites the default that TypeORM has loaded as `defaultSql` would write it, so that an equal one is not a change.
 */
export async function correctLoadedDefault(column: DefaultedColumn, run: SchemaRun): Promise<void> {
  const { found, layout, metadata } = column;
  if (typeof found.default !== 'string') return;
  if (layout.dialect === 'postgres')
    setLoadedFields(found, { default: (await readPostgresDefault(column, run)) ?? found.default });
  if (layout.dialect === 'mysql')
    setLoadedFields(found, { default: requoteMysqlDefault(found.default, run.defaultOf(metadata)) });
}

/** TypeORM cuts out whatever looks like a cast, also inside the quotes, and keeps part of a non-ASCII type name. */
async function readPostgresDefault(
  { name, found, layout }: DefaultedColumn,
  run: SchemaRun,
): Promise<string | undefined> {
  const [row] = await run.query<{ column_default: string | null }>(
    'SELECT column_default FROM information_schema.columns ' +
      'WHERE table_schema = COALESCE($1, current_schema()) AND table_name = $2 AND column_name = $3',
    [name.schema ?? null, name.table, found.name],
  );
  const text = /^'((?:[^']|'')*)'(?:::[^']*)?$/.exec(row?.column_default ?? '')?.[1]?.replaceAll("''", "'");
  if (text === undefined) return undefined;
  return postgresLiteral(layout.kind === 'json' ? JSON.stringify(JSON.parse(text)) : text);
}

/** TypeORM puts quotes around whatever the catalogue has, an expression too, and takes one label for a function. */
function requoteMysqlDefault(loaded: string, declared: string | undefined): string {
  if (!loaded.startsWith("'")) return declared?.toUpperCase() === `'${loaded}'` ? declared : loaded;
  const text = loaded.slice(1, -1);
  const inExpression = /^_\w+\\'(.*)\\'$/.exec(text)?.[1];
  return inExpression === undefined ? `'${text.replaceAll("'", "''")}'` : `('${inExpression}')`;
}
