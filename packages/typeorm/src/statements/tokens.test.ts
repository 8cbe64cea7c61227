import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tokenize } from './tokens.ts';

describe.each(['postgres', 'mysql', 'sqlite'] as const)('reading the SQL of %s', (dialect) => {
  const placeholder = dialect === 'postgres' ? '$1' : '?';
  const placeholdersIn = (sql: string) =>
    tokenize(sql, dialect, 'positional').filter(({ kind }) => kind === 'placeholder');
  const pieces = fc.constantFrom(...`' " \` \\ ( ) [ ] $ $1 ? : :: -- /* */ # E a é = ,`.split(' '), ' ', '\n');
  const texts = fc.array(pieces, { maxLength: 20 }).map((parts) => parts.join(''));

  it('loses no text, however unbalanced', () => {
    const keepsText = (text: string) => {
      const sql = `${text}\nx`;
      const tokens = tokenize(sql, dialect, 'named');
      expect(tokens.map(({ gap, text }) => gap + text).join('')).toBe(sql);
    };
    fc.assert(fc.property(texts, keepsText), { seed: 1 });
  });

  it('finds no placeholder inside a string or a comment', () => {
    const findsOne = (text: string) => {
      const escaped = (dialect === 'mysql' ? text.replaceAll('\\', '\\\\') : text).replaceAll("'", "''");
      const comment = text.replaceAll('\n', ' ');
      expect(placeholdersIn(`SELECT '${escaped}' -- ${comment}\n, ${placeholder}`)).toHaveLength(1);
    };
    fc.assert(fc.property(texts, findsOne), { seed: 1 });
  });
});
