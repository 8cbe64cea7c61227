import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { kyselyFileName } from './kysely-name.ts';

function nameAfter(...files: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'enumkit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const file of files) writeFileSync(join(folder, file), '');
  return kyselyFileName(folder, 'expand', new Date('2030-01-02T03:04:05Z'));
}

it.each([
  [['README.md'], '1893553445000'],
  [['1700000000000_start.ts'], '1893553445000'],
  [['008_start.ts', '009-users.js', 'index.ts'], '010'],
  [['20290101120000_start.ts'], '20300102030405'],
  [['20300102_today.ts'], '20300103'],
  [['2029-01-01T12-00-00-start.ts'], '2030-01-02T03-04-05'],
])('names a Kysely migration to follow %j', (files, prefix) => {
  expect(nameAfter(...files)).toBe(`${prefix}_enumkit_expand.ts`);
});

it('refuses a name that Kysely would run too early', () => {
  expect(() => nameAfter('9_last.ts')).toThrow('before 9_last.ts');
});
