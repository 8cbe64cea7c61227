import { applyEdits, isSyntax, type Token } from '@enumkit/sql';
import { tokensOf } from '../tokens.ts';
import { type Connection, schemaOf } from './connection.ts';

/**
 * Once a view involves two databases, the server may print every name with its database. A migration file would then
 * point the view at the database that it was planned on. Gives `undefined` where a name would become ambiguous.
 */
export function withoutDatabase(connection: Connection, sql: string): string | undefined {
  const tokens = tokensOf(sql);
  const isDot = (at: number): boolean => isSyntax(tokens[at], '.');
  const names = tokens.flatMap((token, at) => (token.kind === 'name' && !isDot(at - 1) ? [{ ...token, at }] : []));
  const isHere = ({ text }: { text: string }): boolean => schemaOf(connection, text) === undefined;
  const qualifiers = names.filter((name) => isHere(name) && isDot(name.at + 1));
  // A name by itself, other than that of a result column, is a table or an alias that is called as the database is.
  const hasNamesake = names.some((name) => isHere(name) && !isDot(name.at + 1) && !isSyntax(tokens[name.at - 1], 'as'));
  const threePart = names.filter(({ at }) => isDot(at + 1) && isDot(at + 3));
  if (hasNamesake) return qualifiers.some(({ at }) => isDot(at + 3) || startsTable(tokens, at)) ? undefined : sql;
  const tables = new Set(qualifiers.map(({ at }) => tokens[at + 2]?.text));
  if (threePart.some((name) => !isHere(name) && tables.has(tokens[name.at + 2]?.text))) return undefined;
  return applyEdits(
    sql,
    qualifiers.map(({ start, end }) => ({ start, end: end + 1, text: '' })),
  );
}

function startsTable(tokens: readonly Token[], at: number): boolean {
  const before = tokens.findLast((token, place) => place < at && !isSyntax(token, '('));
  return isSyntax(before, 'from', 'join', 'straight_join');
}

/** MySQL prints `t.id` beside `other.t.id` for a view that joins two tables called `t`, and cannot read that back. */
export function isAmbiguous(sql: string): boolean {
  const tokens = tokensOf(sql);
  const isDot = (at: number): boolean => isSyntax(tokens[at], '.');
  const foreign = new Set(tokens.filter((_, at) => isDot(at - 1) && isDot(at + 1)).map(({ text }) => text));
  return tokens.some(
    ({ kind, text }, at) =>
      kind === 'name' &&
      foreign.has(text) &&
      !isDot(at - 1) &&
      isDot(at + 1) &&
      !isDot(at + 3) &&
      !startsTable(tokens, at),
  );
}
