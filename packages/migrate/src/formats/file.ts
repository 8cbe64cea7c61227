import { basename, extname, join } from 'node:path';
import { refuseConfig } from '../config.ts';
import type { Migration } from './migration.ts';
import { renderSql } from './sql.ts';
import { type Language, renderTypeorm } from './typeorm.ts';

export type Format = 'sql' | 'typeorm' | 'prisma';

export const FORMATS: readonly Format[] = ['sql', 'typeorm', 'prisma'];

export interface MigrationFile {
  readonly path: string;
  readonly text: string;
}

const LANGUAGES: Readonly<Record<string, Language>> = {
  '.ts': 'typescript',
  '.mts': 'typescript',
  '.mjs': 'esm',
  '.cjs': 'commonjs',
};

/** `out` is a file if it ends as source code does, and otherwise the folder in which to name one as the tool would. */
export function renderMigration(migration: Migration, format: Format, out: string, now: Date): MigrationFile {
  const purpose = migration.phase === 'expand' ? 'expand' : 'contract';
  const stamp = now.toISOString().replace(/\D/g, '').slice(0, 14);
  const names = {
    sql: `${stamp}_enumkit_${purpose}.sql`,
    prisma: join(`${stamp}_enumkit_${purpose}`, 'migration.sql'),
    typeorm: `${now.getTime()}-enumkit-${purpose}.ts`,
  };
  const path = /\.(sql|[cm]?[jt]s)$/i.test(out) ? out : join(out, names[format]);
  if (format === 'typeorm') {
    const language = LANGUAGES[extname(path)] ?? refuseConfig('Name a TypeORM migration *.ts, *.mts, *.mjs or *.cjs.');
    // TypeORM orders migrations by the class's timestamp, and people by the file's.
    const timestamp = /^\d{13}(?!\d)/.exec(basename(path))?.[0] ?? now.getTime();
    const name = `Enumkit${purpose === 'expand' ? 'Expand' : 'Contract'}${timestamp}`;
    return { path, text: renderTypeorm(migration, name, language) };
  }
  if (format === 'prisma' && basename(path) !== 'migration.sql') {
    refuseConfig('Prisma runs only files named migration.sql. Give the folder, such as prisma/migrations.');
  }
  if (extname(path).toLowerCase() !== '.sql') refuseConfig('Name an SQL migration *.sql, or give a folder.');
  return { path, text: renderSql(migration) };
}
