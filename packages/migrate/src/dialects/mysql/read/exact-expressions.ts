import { applyEdits, isSyntax, partsOfIndex, spanOf, type TableDefinition, type Token } from '@enumkit/sql';
import { asBytes } from '@enumkit/storage';
import { tokensOf } from '../tokens.ts';
import { stringSql } from '../write/quote.ts';
import { type Connection, selectAll } from './connection.ts';

/** Every ASCII byte of these stands for itself. */
const LIKE_ASCII = ['utf8mb3', 'utf8mb4', 'latin1', 'ascii', 'binary'];

/**
 * MySQL keeps each literal of a table's expressions as bytes in some character set, after any ALTER often in that of
 * the column. `SHOW CREATE TABLE` prints those bytes as if they were 3-byte UTF-8: `_latin1'?'`, `_utf16'\0a'`. This
 * takes such expressions from `information_schema`, which has every byte, and writes their literals in UTF-8.
 */
export async function withExactExpressions(
  connection: Connection,
  database: string,
  table: string,
  printed: TableDefinition,
): Promise<TableDefinition> {
  const { checks, columns, indexes } = printed;
  const isComputed = (value: string | undefined): value is string => value?.startsWith('(') === true;
  const expressions = [
    ...checks.map(({ expression }) => expression),
    ...columns.flatMap(({ generation = '', default: value }) => [generation, isComputed(value) ? value : '']),
    ...indexes.map(({ sql }) => sql),
  ];
  if (connection.flavour === 'mariadb' || !expressions.some(mayBeGarbled)) return printed;

  const isTable = `table_schema = ${stringSql(database)} AND table_name = ${stringSql(table)}`;
  const sources = [
    `'check', constraint_name, 1, check_clause FROM information_schema.check_constraints
     WHERE constraint_schema = ${stringSql(database)} AND constraint_name IN (
       SELECT constraint_name FROM information_schema.table_constraints WHERE ${isTable} AND constraint_type = 'CHECK')`,
    `'generation', column_name, 1, generation_expression FROM information_schema.columns
     WHERE ${isTable} AND generation_expression <> ''`,
    `'default', column_name, 1, column_default FROM information_schema.columns
     WHERE ${isTable} AND extra LIKE '%DEFAULT_GENERATED%'`,
    `'index', index_name, seq_in_index, expression FROM information_schema.statistics
     WHERE ${isTable} AND expression IS NOT NULL`,
  ];
  const exact = new Map<string, string>();
  for (const source of sources) {
    for (const [kind, name, place, escaped = ''] of await connection.rows(`SELECT ${source}`)) {
      const { sql, literals } = splitLiterals(escaped);
      const texts = await selectAll(
        connection,
        literals.map(({ charset, hex }) => asBytes(`CONVERT(X'${hex}' USING ${charset})`)),
      );
      const edits = literals.map((span, at) => ({ ...span, text: `_utf8mb4${stringSql(texts[at] ?? '')}` }));
      exact.set(`${kind} ${place} ${name}`, applyEdits(sql, edits));
    }
  }

  return {
    ...printed,
    checks: checks.map((check) => ({ ...check, expression: exact.get(`check 1 ${check.name}`) ?? check.expression })),
    columns: columns.map((column) => {
      const generation = exact.get(`generation 1 ${column.name}`);
      const value = exact.get(`default 1 ${column.name}`);
      if (column.generation !== undefined && generation !== undefined) {
        return {
          ...column,
          generation,
          beforeDefault: column.beforeDefault.replace(column.generation, () => generation),
        };
      }
      return isComputed(column.default) && value !== undefined ? { ...column, default: `(${value})` } : column;
    }),
    indexes: indexes.map(({ name, sql }) => {
      const edits = partsOfIndex(sql).flatMap((part, at) => {
        const expression = exact.get(`index ${at + 1} ${name}`);
        return isSyntax(part[0], '(') && expression ? [{ ...spanOf(part), text: `(${expression})` }] : [];
      });
      return { name, sql: applyEdits(sql, edits) };
    }),
  };
}

function mayBeGarbled(sql: string): boolean {
  return tokensOf(sql).some((token) => {
    const charset = introducerOf(sql, token);
    if (charset === undefined || charset.startsWith('utf8')) return token.kind === 'string' && token.text.includes('?');
    return token.text.includes('?') || !isPlain(charset, token.text);
  });
}

function isPlain(charset: string, text: string): boolean {
  return LIKE_ASCII.includes(charset) && !/[^\0-\x7f]/.test(text);
}

/** The character set that a quoted literal is marked with. */
function introducerOf(sql: string, { kind, start, end }: Token): string | undefined {
  return kind === 'string' ? /^_([a-z\d]+)'/.exec(sql.slice(start, end))?.[1] : undefined;
}

interface Literal {
  readonly start: number;
  readonly end: number;
  readonly charset: string;
  readonly hex: string;
}

/**
 * Reads an expression from `information_schema`, which escapes it a second time and shows each byte as a Latin-1
 * character. Names come back decoded; the literals that only the server can decode are listed.
 */
export function splitLiterals(escaped: string): { sql: string; literals: Literal[] } {
  const bytes = tokensOf(`'${escaped}'`)[0]?.text ?? escaped;
  const names = tokensOf(bytes).filter(({ kind }) => kind === 'name');
  const sql = applyEdits(
    bytes,
    names.map(({ start, end }) => ({ start, end, text: Buffer.from(bytes.slice(start, end), 'latin1').toString() })),
  );
  const literals = tokensOf(sql).flatMap((token) => {
    const charset = introducerOf(sql, token);
    if (charset === undefined) return [];
    // Without its introducer, so that the tokenizer leaves the bytes as they are.
    const text = tokensOf(sql.slice(token.start + charset.length + 1, token.end))[0]?.text ?? '';
    const hex = Buffer.from(text, 'latin1').toString('hex');
    return isPlain(charset, text) ? [] : [{ start: token.start, end: token.end, charset, hex }];
  });
  return { sql, literals };
}
