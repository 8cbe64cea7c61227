import { applyEdits, findClosing, findKeyword, isSyntax, splitList } from './syntax.ts';
import { type Token, tokenize } from './tokens.ts';

/**
 * A column's line of `SHOW CREATE TABLE`, cut where a migration changes it. MODIFY resets whatever it does not
 * repeat, so the rest is carried as text, understood or not.
 */
export interface ColumnDefinition {
  readonly name: string;
  readonly type: string;
  /** The `CHARACTER SET` and `COLLATE` clauses, where the server prints them, and `COMPRESSED`. */
  readonly collation: string;
  readonly beforeDefault: string;
  readonly default: string | undefined;
  readonly afterDefault: string;
  /** MariaDB keeps one CHECK in the column itself. */
  readonly check: string | undefined;
  /** The expression of a generated column, which is a part of `beforeDefault`. */
  readonly generation?: string | undefined;
}

export interface CheckDefinition {
  readonly name: string;
  readonly expression: string;
  readonly enforced: boolean;
}

export interface TableDefinition {
  readonly columns: readonly ColumnDefinition[];
  readonly checks: readonly CheckDefinition[];
  readonly indexes: readonly { readonly name: string; readonly sql: string }[];
  readonly partitioning: string | undefined;
}

export function parseTable(createTable: string): TableDefinition {
  const tokens = tokenize('mysql', createTable);
  const open = tokens.findIndex((token) => isSyntax(token, '('));
  const close = findClosing(tokens, open);
  const body = tokens.slice(open, close + 1);
  const columns: ColumnDefinition[] = [];
  const checks: CheckDefinition[] = [];
  const indexes: { name: string; sql: string }[] = [];
  let from = 0;
  for (const part of splitList(body.slice(1, -1))) {
    const to = from + part.length + 1;
    // Sliced, not joined from tokens: attributes such as INVISIBLE are printed as comments.
    const sql = createTable.slice(body[from]?.end, body[to]?.start).trim();
    const name = part.find(({ kind }) => kind === 'name')?.text ?? '';
    if (part[0]?.kind === 'name') columns.push(parseColumn(sql));
    else if (isSyntax(part[0], 'constraint') && isSyntax(part[2], 'check')) {
      const expression = createTable.slice(part[3]?.end, part[findClosing(part, 3)]?.start);
      checks.push({ name, expression, enforced: !/NOT ENFORCED \*\/$/.test(sql) });
    } else if (!isSyntax(part[0], 'constraint'))
      indexes.push({ name: isSyntax(part[0], 'primary') ? 'PRIMARY' : name, sql });
    from = to;
  }
  const partitioning = /\n(?:\/\*!\d+)? ?(PARTITION BY .*)/s.exec(createTable.slice(tokens[close]?.end))?.[1];
  return { columns, checks, indexes, partitioning };
}

function parseColumn(sql: string): ColumnDefinition {
  const tokens = tokenize('mysql', sql);
  const endOf = (at: number): number => (tokens[at] as Token).end;
  const startOf = (at: number): number => tokens[at]?.start ?? sql.length;

  let typeEnd = isSyntax(tokens[2], '(') ? findClosing(tokens, 2) : 1;
  while (isSyntax(tokens[typeEnd + 1], 'unsigned') || isSyntax(tokens[typeEnd + 1], 'zerofill')) typeEnd++;
  // MariaDB prints its mark for a compressed column in between.
  const collation =
    /^( \/\*M!\d+ COMPRESSED\*\/)?( CHARACTER SET \w+)?( COLLATE \w+)?/.exec(sql.slice(endOf(typeEnd)))?.[0] ?? '';
  const rest = endOf(typeEnd) + collation.length;

  const [checkAt = -1] = findKeyword(tokens, 'check');
  const end = checkAt < 0 ? sql.length : endOf(checkAt) - ' CHECK'.length;
  const [generatedAt = -1] = findKeyword(tokens, 'generated');
  const isGenerated = generatedAt >= 0 && isSyntax(tokens[generatedAt + 3], '(');
  const inside = (open: number): string => sql.slice(endOf(open), startOf(findClosing(tokens, open)));
  const [defaultAt = -1] = findKeyword(tokens, 'default');
  const defaultEnd = defaultAt < 0 ? end : endOf(lastOfValue(tokens, defaultAt + 1));
  return {
    name: (tokens[0] as Token).text,
    type: sql.slice(startOf(1), endOf(typeEnd)),
    collation,
    beforeDefault: sql.slice(rest, defaultAt < 0 ? end : startOf(defaultAt) - 1),
    default: defaultAt < 0 ? undefined : sql.slice(startOf(defaultAt + 1), defaultEnd),
    afterDefault: sql.slice(defaultEnd, end),
    check: checkAt < 0 ? undefined : inside(checkAt + 1),
    generation: isGenerated ? inside(generatedAt + 3) : undefined,
  };
}

/** A default is a literal, perhaps negative, or a name, a call, or an expression in brackets. */
function lastOfValue(tokens: readonly Token[], first: number): number {
  if (isSyntax(tokens[first], '-')) return lastOfValue(tokens, first + 1);
  if (isSyntax(tokens[first], '(')) return findClosing(tokens, first);
  return isSyntax(tokens[first + 1], '(') ? findClosing(tokens, first + 1) : first;
}

export function printColumn(definition: Omit<ColumnDefinition, 'name'>): string {
  const { type, collation, beforeDefault, default: value, afterDefault, check } = definition;
  const clauses = [beforeDefault, value && ` DEFAULT ${value}`, afterDefault, check && ` CHECK (${check})`];
  return type + collation + clauses.join('');
}

/** The attributes that no ORM declares, such as `INVISIBLE` and `COLUMN_FORMAT`, each after a space. */
export function flagsOf({ beforeDefault, afterDefault }: ColumnDefinition): string {
  const sql = beforeDefault + afterDefault;
  const quoted = tokenize('mysql', sql).filter(({ kind }) => kind === 'string' || kind === 'name');
  const unquoted = applyEdits(
    sql,
    quoted.map(({ start, end }) => ({ start, end, text: '' })),
  );
  // MySQL prints its flags as comments that name the version which has them.
  return unquoted.match(/ (\/\*!\d+ .*?\*\/|INVISIBLE\b|WITHOUT SYSTEM VERSIONING\b)/g)?.join('') ?? '';
}

/** The text that a default stores, or `undefined` where it is NULL or has to be computed. */
export function readPrintedDefault(sql: string | undefined): string | undefined {
  const tokens = tokenize('mysql', sql ?? '').filter((token) => !isSyntax(token, '(') && !isSyntax(token, ')'));
  if (tokens.length === 1 && tokens[0]?.kind === 'string') return tokens[0].text;
  const outline = tokens.map(({ kind, text }) => (kind === 'string' ? JSON.stringify(text) : text)).join('');
  if (/^-?\d+$/.test(outline)) return outline;
  const isList = isSyntax(tokens[0], 'json_array') && tokens.slice(1).every(isListToken);
  return isList ? `[${outline.slice('json_array'.length)}]` : undefined;
}

function isListToken({ kind, text }: Token): boolean {
  return kind === 'string' || kind === 'number' || (kind === 'symbol' && (text === ',' || text === '-'));
}

export function labelsOfType(type: string): string[] {
  return tokenize('mysql', type).flatMap(({ kind, text }) => (kind === 'string' ? [text] : []));
}

/** The tokens of each part of an index, from its line, without `DESC`. */
export function partsOfIndex(index: string): Token[][] {
  const tokens = tokenize('mysql', index);
  const open = tokens.findIndex((token) => isSyntax(token, '('));
  const parts = splitList(tokens.slice(open + 1, findClosing(tokens, open)));
  return parts.map((part) => (isSyntax(part.at(-1), 'desc') ? part.slice(0, -1) : part));
}
