import { expect, it } from 'vitest';
import { privilegesIn } from './privileges.ts';

const may = (...lines: string[]) => privilegesIn(lines, (name) => name);

it('reads a grant on a database as a pattern', () => {
  const granted = may('GRANT SELECT, SHOW VIEW ON `shop\\_%`.* TO `app`@`%`');
  expect([granted('SHOW VIEW', 'shop_eu', 't'), granted('SHOW VIEW', 'shopxeu', 't')]).toEqual([true, false]);
  expect([granted('UPDATE', 'shop_eu', 't'), granted('SELECT')]).toEqual([false, false]);
});

it('reads a grant on columns', () => {
  const granted = may('GRANT SELECT, UPDATE (`note`, `Status`) ON `shop`.`t` TO `app`@`%`');
  expect(['status', 'id'].map((column) => granted('UPDATE', 'shop', 't', column))).toEqual([true, false]);
});

it('heeds a partial revoke, and a grant on a table in spite of it', () => {
  const granted = may(
    'GRANT ALL PRIVILEGES ON *.* TO `app`@`%`',
    'REVOKE TRIGGER ON `shop`.* FROM `app`@`%`',
    'GRANT TRIGGER ON `shop`.`own` TO `app`@`%`',
    'GRANT `reader`@`%` TO `app`@`%`',
  );
  const answers = [
    granted('TRIGGER', 'shop', 't'),
    granted('TRIGGER', 'shop', 'own'),
    granted('TRIGGER', 'other', 't'),
  ];
  expect(answers).toEqual([false, true, true]);
});
