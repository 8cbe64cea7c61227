import { expect, it } from 'vitest';
import { bodyOf } from './programs.ts';

it.each([
  ['procedure', "PROCEDURE `p`(n INT)\n    READS SQL DATA\n    COMMENT 'old'\nSELECT 1", '', 'SELECT 1'],
  ['function', "FUNCTION `f`() RETURNS enum('old') CHARSET utf8mb4\nRETURN 1", '', 'RETURN 1'],
  ['event', "EVENT `do` ON SCHEDULE EVERY 1 DAY COMMENT 'do' DO DO 1", '', 'DO 1'],
  ['trigger', 'trigger t before insert on x for each row follows u set new.s = "a\\"b"', '', `set new.s = 'a"b'`],
  [
    'procedure',
    `PROCEDURE "p"()\nSELECT "s", 'a\\', 'b'`,
    'ANSI_QUOTES,NO_BACKSLASH_ESCAPES',
    "SELECT `s`, 'a\\\\', 'b'",
  ],
])('cuts the body out of a %s, and quotes it as the catalogue would (%#)', (type, rest, mode, body) => {
  expect(bodyOf(type, `CREATE DEFINER=\`root\`@\`localhost\` ${rest}`, mode)).toBe(body);
});
