// The catalogue ties a routine's body to nothing, so the bodies are searched.

import { isSyntax, type Token, tokenize } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import type { TypeName } from '../../../model/catalogue.ts';
import type { ObjectId, RelationName } from '../../../model/dependent.ts';
import { dynamicTextIn } from '../../../sql/dynamic.ts';
import type { ColumnChange, PostgresDefinition } from '../catalogue.ts';
import { literals, tableName } from '../write/quote.ts';
import { isOfExtension } from './access.ts';
import { USER_SCHEMAS } from './columns.ts';
import type { Connection } from './connection.ts';

export interface Relation extends RelationName {
  readonly id: number;
  readonly schema: string;
}

export interface Routine extends RelationName {
  readonly id: number;
  readonly object: ObjectId;
  readonly body: string;
  readonly tokens: readonly Token[];
  /** It has a `BEGIN ATOMIC` or `RETURN` body. */
  readonly isParsed: boolean;
  /** `type` is what is left without domains and arrays, and `table` the relation whose row that is. */
  readonly parameters: readonly { name: string | null; type: number; isArray: boolean; table: number }[];
  /** The names of the columns in the rows that it gives. */
  readonly results: readonly string[];
  /** The relation whose rows those are, or 0. */
  readonly resultTable: number;
  readonly returnsEnum: boolean;
  readonly triggers: readonly Trigger[];
}

interface Trigger {
  readonly object: ObjectId;
  readonly table: number;
  readonly tableName: RelationName;
  /** In hexadecimal, each ended by a zero byte. */
  readonly arguments: string;
  /** What REFERENCING calls the old and the new rows. */
  readonly transitionTables: readonly string[];
}

export async function readRoutines(connection: Connection): Promise<Routine[]> {
  const rows = await connection.readCatalogue<Omit<Routine, 'tokens'>>(`
    WITH RECURSIVE layer(id, base, is_array) AS (
      SELECT oid, oid, false FROM pg_type WHERE typtype IN ('e', 'c')
      UNION ALL SELECT t.oid, base, is_array OR typtype <> 'd' FROM layer
        JOIN pg_type t ON id = CASE typtype WHEN 'd' THEN typbasetype ELSE typelem END
    ), routine AS MATERIALIZED (
      SELECT p.*, nspname FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace JOIN pg_language l ON l.oid = prolang
      WHERE ${USER_SCHEMAS} AND lanname NOT IN ('c', 'internal') AND NOT ${isOfExtension('pg_proc', 'p.oid')}
    )
    SELECT p.oid::bigint AS id, 'function ' || p.oid::regprocedure AS object, nspname AS schema, proname AS name,
      coalesce(pg_get_function_sqlbody(p.oid), prosrc) AS body, prosqlbody IS NOT NULL AS "isParsed",
      coalesce(parameters, '[]') AS parameters, coalesce(triggers, '[]') AS triggers, result_table::bigint AS "resultTable",
      prorettype IN (SELECT id FROM layer) AS "returnsEnum",
      ARRAY(SELECT name FROM unnest(proargnames, proargmodes) a(name, mode) WHERE mode IN ('o', 'b', 't')
        UNION SELECT attname FROM pg_attribute WHERE attrelid = result_table AND attnum > 0) AS results
    FROM routine p
    JOIN (SELECT oid, typrelid FROM pg_type) result(type, result_table) ON result.type = prorettype
    LEFT JOIN (
      SELECT routine.oid, json_agg(json_build_object('name', name, 'type', base::bigint, 'isArray', is_array, 'table', typrelid::bigint) ORDER BY place) AS parameters
      FROM routine CROSS JOIN unnest(coalesce(proallargtypes, proargtypes::oid[]), proargnames) WITH ORDINALITY a(type, name, place)
      LEFT JOIN layer ON id = type LEFT JOIN pg_type t ON t.oid = base GROUP BY 1) a USING (oid)
    LEFT JOIN (
      SELECT tgfoid AS oid, json_agg(json_build_object('object', format('trigger %I on %s', tgname, tgrelid::regclass), 'table', tgrelid::bigint,
        'tableName', (SELECT json_build_object('schema', nspname, 'name', relname) FROM pg_class c
          JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = tgrelid),
        'arguments', encode(tgargs, 'hex'), 'transitionTables', array_remove(ARRAY[tgoldtable, tgnewtable], NULL)) ORDER BY tgrelid, tgname) AS triggers
      FROM pg_trigger WHERE NOT tgisinternal AND tgparentid = 0 GROUP BY 1) t USING (oid)
    ORDER BY 1`);
  return rows.map((row) => ({ ...row, tokens: tokenize('postgres', row.body) }));
}

/** The routines that can be called and that name one of these relations, or another such routine. */
export function routinesReaching(routines: readonly Routine[], relations: Iterable<RelationName>): Routine[] {
  const callable = routines.filter(({ triggers }) => triggers.length === 0);
  const mentions = callable.flatMap((routine) =>
    [...new Set(wordsOf(routine.tokens))].map((word) => ({ word, routine })),
  );
  const byWord = groupBy(mentions, ({ word }) => word);
  const reached = new Set<RelationName | Routine>(relations);
  for (const { name } of reached) for (const { routine } of byWord.get(name.toLowerCase()) ?? []) reached.add(routine);
  return callable.filter((routine) => reached.has(routine));
}

/**
 * The bodies that may use a column: they name a relation that has it or a routine that does, are its trigger, take
 * its row or its type, or run dynamic SQL.
 */
export function definitionsOfRoutines(
  routines: readonly Routine[],
  relations: ReadonlyMap<number, Relation>,
  columns: readonly ColumnChange[],
): PostgresDefinition[] {
  const byName = groupBy(relations.values(), ({ name }) => name.toLowerCase());
  const sources = rowSourcesOf(routines, relations, byName);
  const reaching = routinesReaching(routines, relations.values());
  const names = new Set([...relations.values(), ...sources, ...reaching].map(({ name }) => name.toLowerCase()));
  const holders = new Map<string, ColumnChange>();
  for (const column of columns.toReversed()) {
    const id = column.from?.found?.ids[0];
    if (id !== undefined) for (const key of [`${id}`, `${id} ${column.found.array}`]) holders.set(key, column);
  }
  const bodies = routines.flatMap(
    ({ object, schema, name, body, tokens, isParsed, ...routine }): PostgresDefinition[] => {
      const base = { form: 'program', sql: body, editable: false, isParsed } as const;
      const triggers = routine.triggers.flatMap((trigger): PostgresDefinition[] => {
        const table = relations.get(trigger.table);
        return table
          ? [{ ...base, id: trigger.object, kind: 'trigger', table, sql: body + argumentsOf(trigger, tokens) }]
          : [];
      });
      const parameters = routine.parameters.flatMap(({ name, type, isArray }, index) => {
        const holder = holders.get(`${type} ${isArray}`) ?? holders.get(`${type}`);
        return holder ? [`$${index + 1}`, ...(name ? [name] : [])].map((it) => ({ name: it, column: holder.key })) : [];
      });
      const row = routine.parameters.map(({ table }) => relations.get(table)).find(Boolean);
      const isOnlyTheirTrigger = triggers.length > 0 && triggers.length === routine.triggers.length;
      const mayName = wordsOf(tokens).some((word) => names.has(word)) || dynamicTextIn(tokens).length > 0;
      if (isOnlyTheirTrigger || !(parameters.length > 0 || row || mayName)) return triggers;
      const parameterNames = routine.parameters.flatMap(({ name }) => name ?? []);
      const isScalar = routine.resultTable === 0 && routine.results.length <= 1;
      const returns = isScalar ? (routine.returnsEnum ? 'enum type' : 'text') : undefined;
      const signature = { routine: { schema, name }, parameters, parameterNames, returns } as const;
      return [
        ...triggers,
        { ...base, ...signature, id: object, kind: 'routine', table: row ?? onlyTableOf(routine.triggers) },
      ];
    },
  );
  return [...bodies, ...viewsOf(sources)];
}

/** What NEW and OLD are rows of, in a function that serves the triggers of one table. */
function onlyTableOf([first, ...others]: readonly Trigger[]): RelationName | undefined {
  return others.every(({ table }) => table === first?.table) ? first?.tableName : undefined;
}

/** In lower case, and also from inside a string, which may be a statement for EXECUTE. */
function wordsOf(tokens: readonly Token[]): string[] {
  return tokens
    .flatMap(({ kind, text }) => (kind === 'string' ? [text, ...text.split(/[\s"'.,;()]+/)] : text))
    .map((word) => word.toLowerCase());
}

/** A body that reads TG_ARGV may do with the trigger's arguments whatever it could do with its own constants. */
function argumentsOf(trigger: Trigger, body: readonly Token[]): string {
  const values = Buffer.from(trigger.arguments, 'hex').toString().split('\0').slice(0, -1);
  return values.length > 0 && body.some((token) => isSyntax(token, 'tg_argv')) ? `\n; SELECT ${literals(values)}` : '';
}

/** Something that a query can read in a table's place, and that may give that table's rows. */
interface RowSource extends RelationName {
  readonly isFunction: boolean;
  readonly rowsOf: Relation;
}

function rowSourcesOf(
  routines: readonly Routine[],
  relations: ReadonlyMap<number, Relation>,
  byName: ReadonlyMap<string, readonly Relation[]>,
): RowSource[] {
  return routines.flatMap(({ schema, name, tokens, results, resultTable, triggers }) => {
    const named = results.length > 0 ? wordsOf(tokens).flatMap((word) => byName.get(word) ?? []) : [];
    const given = new Set([relations.get(resultTable) ?? [], named].flat());
    return [
      ...Array.from(given, (rowsOf) => ({ schema, name, isFunction: true, rowsOf })),
      ...triggers.flatMap(({ table, transitionTables }) => {
        const rowsOf = relations.get(table);
        // A transition table is in no schema.
        return rowsOf ? transitionTables.map((name) => ({ schema: '', name, isFunction: false, rowsOf })) : [];
      }),
    ];
  });
}

/** The reader follows a column through views, so each source is described as one. */
function viewsOf(sources: readonly RowSource[]): PostgresDefinition[] {
  const alike = groupBy(sources, ({ schema, name, isFunction }) => JSON.stringify([schema, name, isFunction]));
  return Array.from(alike.values(), (all) => {
    const { schema, name, isFunction } = all[0] as RowSource;
    const tables = new Set(all.map(({ rowsOf }) => tableName({ schema: rowsOf.schema, table: rowsOf.name })));
    return {
      id: `the rows of ${name}`,
      kind: 'view',
      form: 'query',
      sql: Array.from(tables, (table) => `SELECT * FROM ${table}`).join(' UNION ALL '),
      editable: false,
      view: { schema, name: isFunction ? `${name}()` : name, columns: [] },
    };
  });
}

/** From each of the labels to the routines that have it as a string. */
export function routinesNaming(routines: readonly Routine[], labels: ReadonlySet<string>): Map<string, ObjectId[]> {
  const found = new Map<string, ObjectId[]>();
  for (const { object, tokens, isParsed } of routines) {
    const named = new Set(tokens.flatMap(({ kind, text }) => (kind === 'string' && labels.has(text) ? [text] : [])));
    for (const label of isParsed ? [] : named) found.set(label, [...(found.get(label) ?? []), object]);
  }
  return found;
}

/**
 * The routines whose text has the type in a cast or a declaration. A column often has the name of its type, so the
 * name alone tells nothing.
 */
export function routinesNamingType(routines: readonly Routine[], type: TypeName): ObjectId[] {
  const is = (token: Token | undefined, name: string): boolean =>
    token?.kind === 'name' ? token.text === name : token?.kind === 'word' && token.text.toLowerCase() === name;
  const namesType = ({ tokens }: Routine): boolean => {
    let isDeclaring = false;
    const calls: boolean[] = [];
    return tokens.some((token, at) => {
      if (isSyntax(token, 'declare', 'begin')) isDeclaring = isSyntax(token, 'declare');
      if (isSyntax(token, '(')) calls.push(isSyntax(tokens[at - 1], 'cast'));
      if (isSyntax(token, ')')) calls.pop();
      if (!is(token, type.name)) return false;
      const [earlier, before] = [tokens[at - 2], tokens[at - 1]];
      if (isSyntax(before, '.')) return is(earlier, type.schema);
      const isDeclared = isDeclaring && (isSyntax(earlier, 'declare', ';') || isSyntax(before, 'constant'));
      return (
        isDeclared ||
        isSyntax(before, '::') ||
        (isSyntax(before, 'as') && calls.at(-1)) ||
        tokens[at + 1]?.kind === 'string'
      );
    });
  };
  return routines.filter((routine) => !routine.isParsed && namesType(routine)).map(({ object }) => object);
}
