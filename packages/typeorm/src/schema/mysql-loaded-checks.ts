import { isEnumkitCheck, quoteName } from '@enumkit/storage';
import { retiringCheckName } from '@enumkit/storage/check';
import type { EntityMetadata } from 'typeorm';
import { checkAllowing, type TableEnumColumn } from '../columns.ts';
import type { FoundCheck } from './existing.ts';
import type { MysqlTables } from './mysql-tables.ts';

/** One of enumkit's CHECKs, with the clauses of `ALTER TABLE` that make and remove it. */
export interface MysqlCheck extends FoundCheck {
  readonly add: string;
  readonly drop: string;
  /** The column in whose definition it stands. That is where migrate puts one on MariaDB, to spare a copy. */
  readonly inside?: TableEnumColumn;
}

export type MysqlChecks = ReadonlyMap<EntityMetadata, readonly MysqlCheck[]>;

const NAMED = /^CONSTRAINT [`"](\w+)[`"] CHECK \((.*)\)/;
/** A list of text, of a SET's members or of integers. MariaDB prints a list of one as a comparison. */
const IN_COLUMN = / CHECK \(((?:cast\(convert\(|find_in_set\(|`[^`]+` (?:in \([-\d,]+\)|= -?\d+)(?=\)$)).*)\)$/;
const NAME_OR_LITERAL = /`[^`]*`|\b(?:0x|[xX]')([0-9a-fA-F]+)'?|'((?:[^'\\]|\\.)*)'|(-?)\(?\b(\d+)\b/g;

export function readMysqlChecks(columns: readonly TableEnumColumn[], tables: MysqlTables): MysqlChecks {
  return new Map(
    Array.from(tables, ([entity, lines]) => {
      const own = columns.filter((column) => column.entity === entity);
      return [entity, lines.flatMap((line) => readNamed(line) ?? readInColumn(line, own) ?? [])];
    }),
  );
}

function readNamed(line: string): MysqlCheck | undefined {
  const [, name = '', expression = ''] = NAMED.exec(line) ?? [];
  if (!isEnumkitCheck(name)) return undefined;
  const drop = `DROP CONSTRAINT ${quoteName('mysql', name)}`;
  return { name, expression, labels: labelsIn(expression), add: `ADD ${line}`, drop };
}

/** Such a CHECK has no name, so it goes by the one that its list gives. */
function readInColumn(line: string, columns: readonly TableEnumColumn[]): MysqlCheck | undefined {
  const inside = columns.find(({ name }) => line.startsWith(`${quoteName('mysql', name.column)} `));
  const [clause, expression = ''] = IN_COLUMN.exec(line) ?? [];
  if (!inside || !clause) return undefined;
  const { name: place, layout } = inside;
  const labels = labelsIn(expression);
  const forbids = /^find_in_set|^[^']* (not in|<>) /.test(expression);
  const name = forbids
    ? retiringCheckName(place.table, place.column, labels)
    : checkAllowing(place, layout, layout.kind === 'integer' ? labels.map(Number) : labels).name;
  return { name, expression, labels, inside, add: `MODIFY ${line}`, drop: `MODIFY ${line.slice(0, -clause.length)}` };
}

/** The strings of an expression or, where it has none, its integers. */
function labelsIn(expression: string): string[] {
  const strings: string[] = [];
  const integers: string[] = [];
  for (const [, hex, text, sign, digits] of expression.matchAll(NAME_OR_LITERAL)) {
    if (hex) strings.push(Buffer.from(hex, 'hex').toString());
    else if (text !== undefined) strings.push(text.replace(/\\(.)/g, '$1'));
    else if (digits) integers.push(sign + digits);
  }
  return strings.length > 0 ? strings : integers;
}
