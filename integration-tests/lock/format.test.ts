import { readFileSync } from 'node:fs';
import { findBreakingChanges, type Lock, lockOf } from 'enumkit/migrate';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { enumFrom } from './declare.ts';
import { sampleConfig } from './sample.ts';

// Every later release has to read this file as it is. It has no .json ending, so that no formatter touches it.
const text = readFileSync(new URL('version-1.lock', import.meta.url), 'utf8');
const sample: Lock = JSON.parse(text);
const unescaped = JSON.stringify(sample);
const utf16 = (content: string) => Buffer.from(content, 'utf16le');

function reversed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(reversed).reverse();
  if (typeof value !== 'object') return value;
  const fields = Object.entries(value as object).reverse();
  return Object.fromEntries(fields.map(([field, each]) => [field, reversed(each)]));
}

describe('a lock file of version 1', () => {
  it.each([
    ['as written', text],
    ['parsed', sample],
    ['with a byte order mark', Buffer.from(`\uFEFF${text}`)],
    ['as text with a byte order mark', `\uFEFF${text}`],
    ['with CRLF and blank lines', `\r\n${text.replaceAll('\n', '\r\n\r\n')}`],
    ['on one line', Buffer.from(unescaped)],
    ['in another order', JSON.stringify(reversed(sample), null, '\t')],
    ['from a PowerShell redirect', utf16(`\uFEFF${unescaped}\r\n`)],
    ['as UTF-16 without a mark', utf16(unescaped)],
    ['as big-endian UTF-16', utf16(`\uFEFF${unescaped}`).swap16()],
  ])('reads the same %s', async (_, saved) => {
    expect(await lockOf(sampleConfig, saved)).toStrictEqual(sample);
    expect(await findBreakingChanges(saved, sampleConfig)).toEqual({ ok: true, findings: [] });
  });

  it.each([
    [' \n', 'is empty'],
    [text.replace('  "columns"', '<<<<<<< HEAD\r\n  "columns"'), 'merge markers, from line 3'],
    ['{ "version": 2, "tables": {} }', 'version 2, from a newer enumkit'],
    [text.slice(0, 200), 'not valid JSON'],
    [Buffer.from(unescaped, 'latin1'), 'neither UTF-8 nor UTF-16'],
    ['null', 'not an enumkit lock'],
    ['{ "name": "shop", "version": "1.0.0" }', 'not an enumkit lock'],
    ['{ "version": 1, "enums": [] }', 'columns must be an array'],
    [text.replace('"retired"', '"retierd"'), 'columns[0] has the unknown field "retierd"'],
    [text.replace('"value": 4', '"value": 4.5'), 'columns[3].retired[0].value must be a string or an integer'],
    [text.replace('"bitmask"', '"bits"'), 'columns[3].storage must be'],
    [text.replace('accounts.region', 'region'), '"region" is not written as table.column'],
    [text.replace('accounts.region', 'users.rights'), 'has the key "users.rights" twice'],
    [text.replace('"scale"', '"legacy"'), 'has the value "legacy" twice'],
    [text.replace('"cases": [],', '"cases": [],\n"retired": [],'), 'has "retired" twice in one object, at line 21'],
  ])('is refused with its fault: %#', async (saved, message) => {
    const refusal = { code: 'invalid-lock', message: expect.stringContaining(message) };
    await expect(findBreakingChanges(saved, sampleConfig)).rejects.toMatchObject(refusal);
    await expect(lockOf(sampleConfig, saved)).rejects.toMatchObject(refusal);
  });
});

describe('the lock of any history', () => {
  const value = fc.oneof(
    fc.constantFrom('a', 'b', 'c', '', '__proto__', '"}', '\\'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const release = fc
    .tuple(
      fc.uniqueArray(value, { minLength: 1, maxLength: 5 }),
      fc.shuffledSubarray(['A', 'B', 'C'], { minLength: 3 }),
    )
    .map(([values, names]) =>
      values.slice(0, 3).map((each, at) => [names[at], { value: each, aliases: at ? [] : values.slice(3) }] as const),
    );

  it('forgets no value, ignores the order of the cases, and passes against its own code', async () => {
    const property = fc.asyncProperty(fc.array(release, { minLength: 1, maxLength: 5 }), async (history) => {
      let previous: string | undefined;
      const seen = new Set<string>();
      for (const cases of history) {
        const [config, reordered] = [cases, cases.toReversed()].map((list) => ({
          enums: [enumFrom(Object.fromEntries(list))],
        }));
        const lock = await lockOf(config as object, previous);
        expect(await lockOf(reordered as object, previous)).toStrictEqual(lock);
        previous = JSON.stringify(lock);
        expect(await lockOf(config as object, previous)).toStrictEqual(lock);
        expect((await findBreakingChanges(previous, config as object)).findings).toEqual([]);

        for (const [, { value, aliases }] of cases) for (const each of [value, ...aliases]) seen.add(each);
        const known = lock.enums.flatMap(({ cases, retired }) => [
          ...[...cases, ...retired].map(({ value }) => value),
          ...cases.flatMap(({ aliases = [] }) => aliases),
        ]);
        expect(new Set(known)).toEqual(seen);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 120 });
  });
});
