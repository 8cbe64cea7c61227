// Turns steps into those of a migration file, which runs in other databases and schemas, and under other defaults.

import { groupBy } from '../../../group-by.ts';
import type { Step } from '../../../model/step.ts';
import type { ColumnChange, FileSurroundings, PostgresColumn, PostgresWork } from '../catalogue.ts';
import { doBlock, dollarQuoted, literal, name } from './quote.ts';
import { inString, type Relocation, relocate } from './relocate.ts';
import { guardReplication } from './replication.ts';
import { PARSING, setLocally, UNHURRIED } from './settings.ts';
import { guardUnplanned } from './unplanned.ts';

/** A schema in which the search path found a table. At run time, the schema of that table takes its place. */
interface Home extends Relocation {
  readonly table: string;
  /** A column of the same step that is listed with this schema, and so cannot follow. */
  readonly heldBy: string | undefined;
}

export function makePortable(
  steps: readonly Step[],
  work: PostgresWork,
  file: FileSurroundings,
  accepted: ReadonlySet<string>,
): Step[] {
  const unguarded = new Map(work.columns.map((column) => [column.key, column]));
  const homesOf = prepareHomes(work, file);
  return steps.map((step) => {
    const { reverse, cleanup } = step;
    const first = step.columns.flatMap((key) => unguarded.get(key) ?? []);
    for (const { key } of first) unguarded.delete(key);
    const sql = [...guardReplication(first, accepted), ...guardUnplanned(work, first), ...step.sql];
    const backwards = 'sql' in reverse ? reverse.sql : [];
    const homes = homesOf(step, [...sql, ...backwards, ...(cleanup ?? [])].join());
    // A statement's timer has started by the time that it runs, so the block cannot turn it off for itself.
    const asOne = (statements: readonly string[]): string[] => [...setLocally(UNHURRIED), blockOf(statements, homes)];
    return {
      ...step,
      sql: asOne(sql),
      reverse: backwards.length > 0 ? { sql: asOne(backwards) } : reverse,
      ...(cleanup && { cleanup: cleanup.map((statement) => blockOf([statement], homes)) }),
    };
  });
}

function prepareHomes({ columns }: PostgresWork, file: FileSurroundings): (step: Step, text: string) => Home[] {
  const byKey = new Map(columns.map((column) => [column.key, column]));
  const onPath = columns.filter(({ found }) => found.isFoundByPath);
  const leaders = new Map(onPath.map(({ from, found }) => [from, found]));
  // A column that is not listed goes where its type goes.
  const leaderOf = ({ found, from, isListed }: ColumnChange): PostgresColumn | undefined =>
    found.isFoundByPath ? found : !isListed && from ? leaders.get(from) : undefined;
  const namedTypes = columns.flatMap(({ found, to }) => (found.namesTypeSchema && to ? [to.newName ?? to.name] : []));
  const staying = new Map(
    Array.from(
      groupBy([...file.ofExtensions, ...namedTypes], ({ schema }) => schema),
      ([schema, objects]) => [schema, new Set(objects.map((it) => it.name))],
    ),
  );

  return (step, text) => {
    const own = step.columns.flatMap((key) => byKey.get(key) ?? []);
    const tables = new Map(own.flatMap((column) => leaderOf(column) ?? []).map((it) => [it.schema, it.table]));
    return Array.from(tables, ([schema, table], index) => {
      let placeholder = `{schema${index > 0 ? index + 1 : ''}}`;
      while (text.includes(placeholder.slice(0, -1))) placeholder = `${placeholder.slice(0, -1)}_}`;
      const held = own.find(({ isListed, found }) => isListed && !found.isFoundByPath && found.schema === schema);
      return { schema, table, placeholder, staying: staying.get(schema) ?? new Set(), heldBy: held?.key };
    });
  };
}

/** One statement is one transaction whoever runs it, and leaves no failed transaction open behind it. */
function blockOf(statements: readonly string[], all: readonly Home[]): string {
  const texts = statements.map((sql) => all.reduce(relocate, sql));
  const has = (placeholder: string): boolean => texts.some((text) => text.includes(placeholder));
  const homes = all.filter(({ placeholder }) => has(placeholder) || has(inString(placeholder)));
  const variable = (index: number): string => `schema_${index + 1}`;
  const filled = homes
    .flatMap(({ placeholder }, index): [string, string][] => [
      [placeholder, variable(index)],
      [inString(placeholder), `replace(${variable(index)}, chr(39), repeat(chr(39), 2))`],
    ])
    .filter(([placeholder]) => has(placeholder))
    .reduce((text, [placeholder, schema]) => `replace(${text}, ${literal(placeholder)}, ${schema})`, 'statement');
  const lines = [
    'DECLARE',
    ...homes.map((_, index) => `  ${variable(index)} text;`),
    '  statement text;',
    'BEGIN',
    ...setLocally(PARSING).map((setting) => `  ${setting};`),
    ...homes.flatMap((home, index) => findHome(home, variable(index))),
    '  FOREACH statement IN ARRAY ARRAY[',
    texts.map((text) => `    ${dollarQuoted(text, 'sql')}`).join(',\n'),
    `  ] LOOP EXECUTE ${filled}; END LOOP;`,
    'END',
  ];
  return doBlock(lines.join('\n'), 'step');
}

function findHome({ table, schema, heldBy }: Home, variable: string): string[] {
  const stopIf = (condition: string, message: string): string =>
    `  IF ${condition} THEN RAISE USING MESSAGE = ${literal(message)}; END IF;`;
  return [
    `  SELECT relnamespace::regnamespace INTO ${variable} FROM pg_class WHERE oid = to_regclass(${literal(name(table))});`,
    stopIf(`${variable} IS NULL`, `No schema on the search path has the table ${table}. Put its schema on the path.`),
    // The name is put between dollar quotes too, and must neither end one nor be taken for a placeholder.
    stopIf(
      `${variable} ~ '[$][a-z_]+[$]|[{]schema'`,
      'This file cannot run in a schema whose name holds a dollar quote or a placeholder of its own. Use enumkit apply.',
    ),
    ...(heldBy === undefined
      ? []
      : [
          stopIf(
            `${variable} <> quote_ident(${literal(schema)})`,
            `${heldBy} is listed with its schema and changes together with ${table}, which is in another here. List both alike, and plan again.`,
          ),
        ]),
  ];
}
