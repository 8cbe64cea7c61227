import { expect, it } from 'vitest';
import { splitLiterals } from './exact-expressions.ts';

it("undoes the second escaping of MySQL's catalogue, and lists the bytes of each literal that is not plain ASCII", () => {
  const printed = String.raw`(${'`Ã©`'} in (_utf8mb4\'it\\\'s\',_utf8mb4\'Ã©\\\\\',_latin1\'é\',_utf16\'\\0a\'))`;
  const { sql, literals } = splitLiterals(printed);
  expect(sql.slice(0, literals[0]!.start)).toBe("(`é` in (_utf8mb4'it\\'s',");
  expect(literals).toMatchObject([
    { charset: 'utf8mb4', hex: 'c3a95c' },
    { charset: 'latin1', hex: 'e9' },
    { charset: 'utf16', hex: '0061' },
  ]);
});
