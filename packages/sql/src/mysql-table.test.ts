import { quoteBytes } from '@enumkit/storage';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flagsOf, labelsOfType, parseTable, printColumn, readPrintedDefault } from './mysql-table.ts';

const stringSql = (text: string) => `'${text.replaceAll('\\', '\\\\').replaceAll("'", "''")}'`;

const awkwardText = fc.string({
  unit: fc.constantFrom(...'\'\\",()`\n\r\0?é😀a0_x ', ' DEFAULT ', ' CHECK (', '/*', '--'),
});

function columnOf(line: string) {
  return parseTable(`CREATE TABLE \`t\` (\n  \`s\` ${line},\n  KEY \`k\` (\`s\`)\n) ENGINE=InnoDB`).columns[0]!;
}

describe('a column definition', () => {
  it.each([
    ['text', undefined],
    ["int(5) unsigned zerofill NOT NULL DEFAULT '00003'", '00003'],
    ['bigint(20) DEFAULT -1 CHECK (`s` in (-1,0))', '-1'],
    ['varchar(9) DEFAULT 0xF09F9880 /*!80023 INVISIBLE */', '😀'],
    ["varchar(9) /*M!100301 COMPRESSED*/ INVISIBLE DEFAULT 'NULL' COMMENT 'x'", 'NULL'],
    ["varchar(9) DEFAULT concat('a','b') WITHOUT SYSTEM VERSIONING", undefined],
    ["json DEFAULT (json_array(_utf8mb4'a\\'',-(2)))", '["a\'",-2]'],
    ["enum('a') GENERATED ALWAYS AS (default(`n`)) VIRTUAL", undefined],
    ["set('a') CHARACTER SET latin1 COLLATE latin1_bin DEFAULT NULL", undefined],
  ])('restates %s as the server printed it, and reads its default', (line, constant) => {
    expect(printColumn(columnOf(line))).toBe(line);
    expect(readPrintedDefault(columnOf(line).default)).toBe(constant);
  });

  it.each([
    ["enum('a') DEFAULT 'a' /*!80023 INVISIBLE */ COMMENT ' INVISIBLE'", ' /*!80023 INVISIBLE */'],
    ["varchar(9) INVISIBLE DEFAULT ' INVISIBLE' WITHOUT SYSTEM VERSIONING", ' INVISIBLE WITHOUT SYSTEM VERSIONING'],
    ["int NOT NULL COMMENT ' /*!1 x */'", ''],
  ])('has the flags of %s', (line, flags) => {
    expect(flagsOf(columnOf(line))).toBe(flags);
  });

  it('never takes a label, default or comment for a part of the statement', () => {
    const property = fc.property(
      fc.array(awkwardText, { minLength: 1 }),
      awkwardText,
      awkwardText,
      (labels, value, comment) => {
        const type = `enum(${labels.map((label) => (label.includes('😀') ? quoteBytes(label) : stringSql(label))).join(',')})`;
        const line = `${type} DEFAULT ${stringSql(value)} COMMENT ${stringSql(comment)} CHECK (\`s\` <> ${quoteBytes(value)})`;
        const column = columnOf(line);
        expect(labelsOfType(column.type)).toEqual(labels);
        expect(readPrintedDefault(column.default)).toBe(value);
        expect(column.check).toBe(`\`s\` <> ${quoteBytes(value)}`);
        expect(printColumn(column)).toBe(line);
      },
    );
    fc.assert(property, { seed: 6 });
  });
});
