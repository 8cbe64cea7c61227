// Finds where SQL names a schema, so that a migration file can put another in its place.

import { applyEdits, isSyntax, type TextEdit, type Token, tokenize } from '@enumkit/sql';

export interface Relocation {
  readonly schema: string;
  /** The objects that keep the schema's name. */
  readonly staying: ReadonlySet<string>;
  /** What is written in its place. */
  readonly placeholder: string;
}

/** What stands for the schema between apostrophes, where those in its name must be doubled. */
export function inString(placeholder: string): string {
  return placeholder.replace('}', ':string}');
}

/** Replaces the schema where it qualifies a name. Labels, comments and other text stay as they are. */
export function relocate(sql: string, relocation: Relocation): string {
  return relocateIn(sql, relocation, namesObject);
}

function relocateIn(sql: string, relocation: Relocation, isObject: typeof namesObject): string {
  const { schema, staying, placeholder } = relocation;
  const tokens = tokenize('postgres', sql);
  const isSchema = (token: Token): boolean => (token.kind === 'word' || token.kind === 'name') && token.text === schema;
  // If something else has the schema's name, then `shop.status` may be a column of the table `shop`.
  const isAmbiguous = tokens.some((token, at) => isSchema(token) && !isSyntax(tokens[at + 1], '.'));
  const edits = tokens.flatMap((token, at): TextEdit | [] => {
    const { start, end } = token;
    if (token.kind === 'string') {
      // The server prints no dollar quotes, so these are enumkit's own, around SQL.
      const isSql = sql[start] === '$';
      if (!isSql && !holdsName(tokens, at)) return [];
      const inner = isSql
        ? relocateIn(token.text, relocation, sql.startsWith('$enumkit', start) ? namesObjectInBlock : namesObject)
        : relocate(token.text, { ...relocation, placeholder: inString(placeholder) });
      if (inner === token.text) return [];
      const quote = sql.slice(start, start + (end - start - token.text.length) / 2);
      // Never an escape string, in which a backslash of the schema's name would count. A step turns those escapes off.
      return { start, end, text: isSql ? quote + inner + quote : `'${inner.replaceAll("'", "''")}'` };
    }
    if (!isSchema(token) || isSyntax(tokens[at - 1], '.')) return [];
    if (!isSyntax(tokens[at + 1], '.') || staying.has(tokens[at + 2]?.text ?? '')) return [];
    return isAmbiguous && !isObject(tokens, at) ? [] : { start, end, text: placeholder };
  });
  return applyEdits(sql, edits);
}

/** As in `nextval('shop.ids'::regclass)` and `to_regtype('shop.status')`. */
function holdsName(tokens: readonly Token[], at: number): boolean {
  const casts = ['regclass', 'regtype', 'regproc', 'regprocedure', 'regconfig', 'regdictionary', 'regcollation'];
  return (
    (isSyntax(tokens[at + 1], '::') && isSyntax(tokens[at + 2], ...casts)) ||
    (isSyntax(tokens[at - 1], '(') && isSyntax(tokens[at - 2], 'to_regclass', 'to_regtype'))
  );
}

/** enumkit's own blocks have short aliases, such as `it`. They quote a table's schema, and may hold a CHECK's casts and calls. */
function namesObjectInBlock(tokens: readonly Token[], at: number): boolean {
  return tokens[at]?.kind === 'name' || isSyntax(tokens[at - 1], '::', 'collate') || isSyntax(tokens[at + 3], '(');
}

const BEFORE_OBJECT = ':: collate column index into on only references statistics table to type update view'.split(' ');
const BEFORE_LIST = ['from', 'join', 'table', 'select', 'by', 'where', 'set', 'on', 'check', 'using', 'when', 'having'];

/** Tells `schema.object` from `table.column` by what stands around it. */
function namesObject(tokens: readonly Token[], at: number): boolean {
  if (at === 0 || isSyntax(tokens[at + 3], '(', '.') || isSyntax(tokens[at - 1], ...BEFORE_OBJECT)) return true;
  if (!isSyntax(tokens[at - 1], 'from', 'join', '(', ',')) return false;
  let depth = 0;
  for (let before = at - 1; before >= 0; before--) {
    const token = tokens[before];
    if (isSyntax(token, ')')) depth++;
    else if (isSyntax(token, '(')) depth = Math.max(depth - 1, 0);
    else if (depth === 0 && isSyntax(token, ...BEFORE_LIST)) {
      // The condition of an earlier join has ended where a comma follows it.
      if (isSyntax(token, 'on', 'using') && isSyntax(tokens[at - 1], ',')) continue;
      return isSyntax(token, 'from', 'join', 'table') && !isSyntax(tokens[before - 1], 'distinct');
    }
  }
  return false;
}
