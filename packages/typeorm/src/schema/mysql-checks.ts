import { type Check, isEnumkitCheck, quoteName } from '@enumkit/storage';
import type { EntityMetadata } from '../internals/metadata.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { quoteQualified, stemOf } from './existing.ts';
import type { MysqlCheck, MysqlChecks } from './mysql-loaded-checks.ts';

/**
 * TypeORM neither makes nor sees a CHECK on MySQL and MariaDB. This runs its changes between those of enumkit's own.
 */
export async function syncMysqlChecks(loaded: MysqlChecks, run: SchemaRun): Promise<void> {
  const changes = Array.from(loaded, ([entity, found]) => {
    const wanted = entity.checks.filter(({ name }) => isEnumkitCheck(name));
    const lasting = found.filter((check) => wanted.some(({ name }) => name === check.name));
    const added = wanted.filter(({ name }) => !lasting.some((check) => check.name === name)).map(newCheck);
    const stale = found.filter((check) => !lasting.includes(check));
    const replaced = stale.filter((old) => !old.inside && added.some((check) => stemOf(check) === stemOf(old)));
    return { entity, added, replaced, orphaned: stale.filter((check) => !replaced.includes(check)) };
  });
  // First, because a CHECK blocks the renaming of its column, and redefining a column later would undo TypeORM's
  // change.
  for (const { entity, orphaned } of changes) await exchange(entity, orphaned, [], run);
  await run.proceed();
  // In one statement, so that a failure leaves the old CHECK in place.
  for (const { entity, replaced, added } of changes) await exchange(entity, replaced, added, run);
}

function newCheck({ name, expression }: Check): MysqlCheck {
  const constraint = `CONSTRAINT ${quoteName('mysql', name)}`;
  return { name, expression, add: `ADD ${constraint} CHECK (${expression})`, drop: `DROP ${constraint}` };
}

async function exchange(
  { database, tableName }: EntityMetadata,
  old: readonly MysqlCheck[],
  next: readonly MysqlCheck[],
  run: SchemaRun,
): Promise<void> {
  if (old.length + next.length === 0) return;
  const alter = (from: readonly MysqlCheck[], to: readonly MysqlCheck[]): string =>
    `ALTER TABLE ${quoteQualified('mysql', database, tableName)} ` +
    [...from.map(({ drop }) => drop), ...to.map(({ add }) => add)].join(', ');
  await run.execute([alter(old, next)], [alter(next, old)]);
}
