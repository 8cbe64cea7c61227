import { describe, expect, it } from 'vitest';
import type { Step } from '../model/step.ts';
import { type FileFormat, objectionTo, renderMigration } from './file.ts';
import type { Migration } from './migration.ts';

const NOW = new Date('2030-01-02T03:04:05.006Z');

function migrationOf(step: Partial<Step>): Migration {
  const plain = { description: 'Add', columns: [], sql: ['SELECT 1'], transaction: true, warnings: [] };
  const steps = [{ ...plain, cost: 'instant', locks: 'nothing', reverse: { sql: [] }, ...step } as const];
  return { dialect: 'postgres', phase: 'expand', steps, refusals: [] };
}

describe('a migration file', () => {
  it.each<[FileFormat, string, string]>([
    ['sql', 'db', 'db/20300102030405_enumkit_expand.sql'],
    ['sql', 'db/7.sql', 'db/7.sql'],
    ['prisma', 'prisma/migrations/', 'prisma/migrations/20300102030405_enumkit_expand/migration.sql'],
    ['typeorm', 'v1.2', 'v1.2/1893553445006-enumkit-expand.ts'],
  ])('in format %s with --out %s is %s', (format, out, path) => {
    expect(objectionTo(out, format)).toBeUndefined();
    expect(renderMigration(migrationOf({}), format, out, NOW).path).toBe(path);
  });

  it.each<[FileFormat, string]>([
    ['sql', 'a.ts'],
    ['prisma', 'a.sql'],
    ['typeorm', 'a.sql'],
    ['typeorm', 'a.js'],
  ])('in format %s cannot be called %s', (format, out) => {
    expect(objectionTo(out, format)).toMatch(/^(Name|Prisma runs)/);
  });

  it("names TypeORM's class by the timestamp of its file", () => {
    const { text } = renderMigration(migrationOf({}), 'typeorm', 'db/1700000000000-mine.ts', NOW);
    expect(text).toContain('export class EnumkitExpand1700000000000 ');
  });

  it.each<FileFormat>(['sql', 'typeorm'])('in format %s keeps a line break in a name inside its comment', (format) => {
    const { text } = renderMigration(migrationOf({ description: 'a\nDROP\rDROP\u2028DROP' }), format, '', NOW);
    expect(text).not.toMatch(/^DROP/m);
  });

  it("spells out once, for TypeORM, the session's settings that several steps share", () => {
    const migration = migrationOf({ setup: ['SET a'], cleanup: ['RESET a'], reverse: { sql: ['SELECT 2'] } });
    const steps = [...migration.steps, ...migration.steps, ...migrationOf({ setup: ['SET b'] }).steps];
    const { text } = renderMigration({ ...migration, steps }, 'typeorm', '', NOW);
    expect(text.match(/\.{3}session\d|const session\d|'\w*SET \w'/g)).toEqual([
      ...['...session1', '...session1', '...session2', '...session1', '...session1'],
      ...['const session1', "'SET a'", "'RESET a'", 'const session2', "'SET b'"],
    ]);
  });

  it('ends a statement whose last line is a comment', () => {
    expect(renderMigration(migrationOf({ sql: ['SELECT 1 -- why'] }), 'sql', '', NOW).text).toContain('-- why\n;\n');
  });
});
