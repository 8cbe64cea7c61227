import { basename, extname, join } from 'node:path';
import { renderKysely } from './kysely.ts';
import { kyselyFileName } from './kysely-name.ts';
import type { Migration } from './migration.ts';
import { renderSql } from './sql.ts';
import type { Language } from './step-calls.ts';
import { renderTypeorm } from './typeorm.ts';

export type Format = 'sql' | 'typeorm' | 'prisma' | 'drizzle' | 'kysely';

export const FORMATS: readonly Format[] = ['sql', 'typeorm', 'prisma', 'drizzle', 'kysely'];

/** The formats whose migration is one file that enumkit names. */
export type FileFormat = Exclude<Format, 'drizzle'>;

export interface MigrationFile {
  readonly path: string;
  readonly text: string;
}

const LANGUAGES: Readonly<Record<string, Language>> = { '.mjs': 'esm', '.cjs': 'commonjs' };

const FILE_NAMES: Readonly<Record<FileFormat, { readonly pattern: RegExp; readonly advice: string }>> = {
  sql: { pattern: /\.sql$/i, advice: 'Name an SQL migration *.sql, or give a folder.' },
  typeorm: { pattern: /\.(m?ts|[cm]js)$/, advice: 'Name a TypeORM migration *.ts, *.mts, *.mjs or *.cjs.' },
  kysely: { pattern: /\.(m?ts|[cm]js)$/, advice: 'Name a Kysely migration *.ts, *.mts, *.mjs or *.cjs.' },
  prisma: {
    pattern: /^migration\.sql$/,
    advice: 'Prisma runs only files named migration.sql. Give the folder, such as prisma/migrations.',
  },
};

export const DRIZZLE_ADVICE =
  'A Drizzle migration has a snapshot. Give --out the folder of your migrations, such as drizzle.';

/** What ends as source code does is a file. Anything else is a folder, in which one is named as the tool would. */
function isFile(out: string): boolean {
  return /\.(sql|[cm]?[jt]s)$/i.test(out);
}

/** Says why the format's tool could not run a file at `out`, if it could not. */
export function objectionTo(out: string, format: Format): string | undefined {
  if (format === 'drizzle') return isFile(out) ? DRIZZLE_ADVICE : undefined;
  const { pattern, advice } = FILE_NAMES[format];
  return isFile(out) && !pattern.test(basename(out)) ? advice : undefined;
}

export function renderMigration(migration: Migration, format: FileFormat, out: string, now: Date): MigrationFile {
  const purpose = migration.phase === 'expand' ? 'expand' : 'contract';
  if (format === 'kysely') {
    const path = isFile(out) ? out : join(out, kyselyFileName(out, purpose, now));
    return { path, text: renderKysely(migration, LANGUAGES[extname(path)] ?? 'typescript') };
  }
  const stamp = now.toISOString().replace(/\D/g, '').slice(0, 14);
  const names = {
    sql: `${stamp}_enumkit_${purpose}.sql`,
    prisma: join(`${stamp}_enumkit_${purpose}`, 'migration.sql'),
    typeorm: `${now.getTime()}-enumkit-${purpose}.ts`,
  };
  const path = isFile(out) ? out : join(out, names[format]);
  if (format !== 'typeorm') return { path, text: renderSql(migration, format) };
  // TypeORM orders migrations by the class's timestamp, and people by the file's.
  const timestamp = /^\d{13}(?!\d)/.exec(basename(path))?.[0] ?? now.getTime();
  const name = `Enumkit${purpose === 'expand' ? 'Expand' : 'Contract'}${timestamp}`;
  return { path, text: renderTypeorm(migration, name, LANGUAGES[extname(path)] ?? 'typescript') };
}
