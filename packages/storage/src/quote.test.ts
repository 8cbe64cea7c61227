import { expect, it } from 'vitest';
import { checkFor } from './check.ts';
import { quoteScalar } from './quote.ts';

it('writes a CHECK that MariaDB stores as it is given: hex without a character set', () => {
  const { expression } = checkFor({ dialect: 'mariadb', table: 't', column: 's', scalars: ["it's", 'é', '\\'] });
  expect(expression).toBe("CAST(CONVERT(`s` USING utf8mb4) AS BINARY) IN (X'5c', 'it''s', X'c3a9')");
});

it('writes text for a query with its character set, so that it also matches in a Latin-1 column', () => {
  expect(quoteScalar('mysql', 'é')).toBe("_utf8mb4 X'c3a9'");
});
