import type { DecidedColumn, MysqlDefinition } from '../catalogue.ts';
import { stringsOf, tokensOf } from '../tokens.ts';
import { hasFourByteCharacter, stringSql } from '../write/quote.ts';
import { type Connection, schemaOf, selectAll } from './connection.ts';

/** A definition, before it is known whether it is editable. */
export interface Candidate {
  readonly definition: MysqlDefinition;
  /** Present where the account could define it anew. */
  readonly place?: Place | undefined;
}

interface Place {
  readonly database: string;
  /** Its table, or the view itself. */
  readonly table: string;
  readonly name: string;
  /** Those that the server keeps its literals in: a view's own, or those of the columns that it reads. */
  readonly collations: readonly string[];
  /** Its statement names the connection's database. */
  readonly isBound?: boolean | undefined;
}

/** Marks as editable those that can be written exactly, with the values of these columns in place of their aliases. */
export async function withRedefinitions(
  connection: Connection,
  candidates: readonly Candidate[],
  columns: readonly DecidedColumn[],
): Promise<MysqlDefinition[]> {
  const values = new Map<string, string>();
  for (const [alias, value] of columns.flatMap(({ target }) => [...target.aliases])) {
    values.set(alias.toLowerCase(), (values.get(alias.toLowerCase()) ?? '') + (isAscii(value) ? '' : value));
  }
  const editable = candidates.filter(({ definition: { sql }, place }) => {
    if (!place || values.size === 0) return false;
    const added = stringsOf(tokensOf(sql)).map((text) => values.get(text.toLowerCase()));
    return survivesPrinting(sql, added.join(''), place.collations);
  });
  const queries = editable.map(({ definition, place }) => fingerprintSql(connection, definition, place as Place));
  const hashes = await selectAll(connection, queries);
  const fingerprints = new Map(
    editable.map((each, at) => [each, { sql: queries[at] as string, value: hashes[at] ?? '' }]),
  );
  return candidates.map((candidate) => {
    const { definition, place } = candidate;
    const fingerprint = fingerprints.get(candidate);
    if (!place || !fingerprint) return definition;
    const collation = definition.kind === 'view' ? place.collations[0] : undefined;
    return { ...definition, editable: true, redefinition: { name: place.name, collation, fingerprint } };
  });
}

function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

/** The servers print a 4-byte character as `?` in places, and other text as UTF-8 whatever it is marked as. */
function survivesPrinting(sql: string, added: string, collations: readonly string[]): boolean {
  if (hasFourByteCharacter(sql + added) || sql.includes('????')) return false;
  if (isAscii(sql + added)) return true;
  const isMarkedOtherwise = tokensOf(sql).some(
    ({ kind, start }) => kind === 'string' && sql[start] === '_' && !sql.startsWith('_utf8', start),
  );
  return !isMarkedOtherwise && collations.every((name) => name.startsWith('utf8'));
}

function fingerprintSql(
  connection: Connection,
  { kind }: MysqlDefinition,
  { database, table, name, isBound }: Place,
): string {
  const schema = schemaOf(connection, database) === undefined ? 'DATABASE()' : stringSql(database);
  const isTable = `table_name = ${stringSql(table)}`;
  // A statement that still has to name this database must not run in another.
  const definition = isBound
    ? 'DATABASE(), view_definition'
    : "REPLACE(view_definition, CONCAT('`', DATABASE(), '`.'), '')";
  const [text, source] = {
    view: [
      `CONCAT_WS(' ', ${definition}, check_option, security_type)`,
      `views WHERE table_schema = ${schema} AND ${isTable}`,
    ],
    check: [
      'check_clause',
      `check_constraints WHERE constraint_schema = ${schema} AND constraint_name = ${stringSql(name)}` +
        (connection.flavour === 'mariadb' ? ` AND ${isTable} AND level = 'Table'` : ''),
    ],
    index: [
      'GROUP_CONCAT(non_unique, COALESCE(expression, column_name) ORDER BY seq_in_index)',
      `statistics WHERE table_schema = ${schema} AND ${isTable} AND index_name = ${stringSql(name)}`,
    ],
  }[kind as 'view' | 'check' | 'index'];
  // MySQL marks each literal with the character set of whoever last altered the table.
  return `(SELECT SHA2(REGEXP_REPLACE(CONVERT(${text} USING utf8mb4), '_(utf8mb[34]|latin1)', ''), 256) FROM information_schema.${source})`;
}
