import { type Check, type Dialect, isEnumkitCheck, quoteName } from '@enumkit/storage';
import type { EntityMetadata } from 'typeorm';
import type { SchemaRun } from '../internals.ts';
import { quoteQualified, stemOf } from './existing.ts';

// TypeORM neither makes nor sees a CHECK on MySQL and MariaDB. This file does both, for enumkit's own.

const CHECK_LINE = /^ *CONSTRAINT [`"](\w+)[`"] CHECK \((.*)\)/gm;

export type LoadedChecks = ReadonlyMap<EntityMetadata, readonly Check[]>;

/** From `SHOW CREATE TABLE`, because MySQL's `CHECK_CLAUSE` is escaped twice and could not serve a down migration. */
export async function loadMysqlChecks(run: SchemaRun): Promise<LoadedChecks> {
  const loaded = new Map<EntityMetadata, Check[]>();
  for (const entity of run.entities) {
    const [row] = run.tableOf(entity)
      ? await run.query<Record<string, string>>(`SHOW CREATE TABLE ${pathOf(entity)}`)
      : [];
    const checks = Array.from(row?.['Create Table']?.matchAll(CHECK_LINE) ?? [], ([, name = '', expression = '']) => ({
      name,
      expression,
    }));
    loaded.set(
      entity,
      checks.filter(({ name }) => isEnumkitCheck(name)),
    );
  }
  return loaded;
}

/** Runs TypeORM's own changes, between those of the CHECKs. */
export async function syncMysqlChecks(dialect: Dialect, loaded: LoadedChecks, run: SchemaRun): Promise<void> {
  const changes = Array.from(loaded, ([entity, found]) => {
    const wanted = entity.checks.filter(({ name }) => isEnumkitCheck(name));
    const added = lackingIn(found, wanted);
    const stale = lackingIn(wanted, found);
    const replaced = stale.filter((old) => added.some((check) => stemOf(check) === stemOf(old)));
    return { entity, added, replaced, orphaned: lackingIn(replaced, stale) };
  });
  const exchange = async (entity: EntityMetadata, old: readonly Check[], next: readonly Check[]): Promise<void> => {
    if (old.length + next.length === 0) return;
    await run.execute(alterSql(dialect, entity, old, next), alterSql(dialect, entity, next, old));
  };
  // First, because a CHECK blocks the renaming of its column.
  for (const { entity, orphaned } of changes) await exchange(entity, orphaned, []);
  await run.proceed();
  // In one statement, so that a failure leaves the old CHECK in place.
  for (const { entity, replaced, added } of changes) await exchange(entity, replaced, added);
}

function lackingIn(others: readonly Check[], checks: readonly Check[]): Check[] {
  return checks.filter(({ name }) => !others.some((other) => other.name === name));
}

function alterSql(dialect: Dialect, entity: EntityMetadata, old: readonly Check[], next: readonly Check[]): string {
  const clauses = [
    ...old.map(({ name }) => `DROP CONSTRAINT ${quoteName(dialect, name)}`),
    ...next.map(({ name, expression }) => `ADD CONSTRAINT ${quoteName(dialect, name)} CHECK (${asBytes(expression)})`),
  ];
  return `ALTER TABLE ${pathOf(entity)} ${clauses.join(', ')}`;
}

/** MariaDB stores a CHECK as it prints it, and prints hex with a character set wrongly. The comparison is of bytes. */
function asBytes(expression: string): string {
  return expression.replace(/_utf8mb4 (?=X'[0-9a-f]+')/g, '');
}

function pathOf({ database, tableName }: EntityMetadata): string {
  return quoteQualified('mysql', database, tableName);
}
