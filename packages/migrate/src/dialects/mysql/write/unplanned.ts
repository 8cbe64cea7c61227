// The rules judge the objects of the database that a file is planned on. Where it runs there may be others, and moving
// the rows would fire a trigger, or silently empty a view that names the old label.

import type { Step } from '../../../model/step.ts';
import type { Work } from '../../../model/work.ts';
import { prepareReaders } from '../../../sql/readers.ts';
import type { DecidedColumn, Mysql } from '../catalogue.ts';
import { type Guard, guardSql } from './guards.ts';
import { listSql, nameSql, stringSql } from './quote.ts';
import type { Settings } from './settings.ts';

/** A file cannot set the method as `apply` does, since a server without Galera may lack the variable. */
const REACHES_ALL_NODES: Guard = {
  failsWhen:
    "2 = (SELECT COUNT(*) FROM information_schema.session_variables WHERE (variable_name, variable_value) IN (('WSREP_ON', 'ON'), ('WSREP_OSU_METHOD', 'RSU')))",
  problem: 'under wsrep_OSU_method RSU this would change one node alone; run it under TOI',
};

/** Guards the first step of each column whose rows move. In the setup, so that a failure leaves no lock. */
export function guardUnplanned(steps: readonly Step[], work: Work<Mysql>, settings: Settings): Step[] {
  const moved = work.columns.filter(({ moves, renames }) => moves.size + renames.size > 0);
  const unguarded = new Map(moved.map((column) => [column.key, column]));
  const views = work.surroundings.definitions.flatMap(({ view, sql }) => (view ? { name: view.name, sql } : []));
  const readersOf = prepareReaders(views, nameSql);
  const updated = new Set(steps.flatMap(({ transaction, columns }) => (transaction ? columns : [])));
  const ofServer = work.capabilities.dialect === 'mariadb' ? [REACHES_ALL_NODES] : [];
  return steps.map((step, at) => {
    const first = step.columns.flatMap((key) => unguarded.get(key) ?? []);
    for (const { key } of first) unguarded.delete(key);
    const ofColumns = first.flatMap((column) => [
      noOtherView(
        column,
        readersOf(column.found.table).map(({ name }) => name),
      ),
      noOtherExpression(column),
      ...(updated.has(column.key) ? [noOtherTrigger(column, work)] : []),
    ]);
    const guards = guardSql([...(at === 0 ? ofServer : []), ...ofColumns]);
    return guards.length === 0 ? step : { ...step, setup: step.setup?.toSpliced(settings.setup.length, 0, ...guards) };
  });
}

function databaseOf({ found }: DecidedColumn): string {
  return found.schema === undefined ? 'DATABASE()' : stringSql(found.schema);
}

function except(name: string, planned: readonly string[]): string {
  return planned.length > 0 ? ` AND ${name} NOT IN (${listSql(planned)})` : '';
}

/** The catalogue names each table with its database. A view without a constant only passes the column on. */
function noOtherView(column: DecidedColumn, planned: readonly string[]): Guard {
  const { table, column: name, kind } = column.found;
  const mentions = (text: string): string => `LOCATE(LOWER(${text}), LOWER(view_definition)) > 0`;
  const reads = (relation: string): string =>
    mentions(`CONCAT('\`', ${databaseOf(column)}, ${stringSql(`\`.${nameSql(relation)}`)})`);
  const sources = [`${reads(table)} AND ${mentions(stringSql(nameSql(name)))}`, ...planned.map(reads)];
  const hasConstant = kind === 'integer' ? '' : ` AND ${mentions(stringSql("'"))}`;
  return {
    failsWhen: `EXISTS (SELECT 1 FROM information_schema.views WHERE (${sources.join(' OR ')})${hasConstant}${except('table_name', planned)})`,
    problem: `this was planned without a view that reads ${nameSql(table)}.${nameSql(name)}; plan again against this database`,
  };
}

/** The table's own CHECKs and generated columns. */
function noOtherExpression(column: DecidedColumn): Guard {
  const { table, column: name, kind, owner } = column.found;
  const planned = owner.columns.get(name.toLowerCase())?.readBy.map((part) => part.name) ?? [];
  const isOwn = (alias: string): string =>
    `${alias}.table_schema = ${databaseOf(column)} AND ${alias}.table_name = ${stringSql(table)}`;
  const expressions = [
    `SELECT column_name AS name, generation_expression AS text FROM information_schema.columns c WHERE ${isOwn('c')}`,
    `SELECT constraint_name, check_clause FROM information_schema.table_constraints t NATURAL JOIN information_schema.check_constraints WHERE ${isOwn('t')}`,
  ].join(' UNION ALL ');
  const texts = [nameSql(name), ...(kind === 'integer' ? [] : ["'"])];
  const uses = texts.map((text) => `LOCATE(LOWER(${stringSql(text)}), LOWER(text)) > 0`).join(' AND ');
  return {
    failsWhen: `EXISTS (SELECT 1 FROM (${expressions}) e WHERE ${uses}${except('name', planned)})`,
    problem: `this was planned without a CHECK or a generated column that reads ${nameSql(table)}.${nameSql(name)}; plan again against this database`,
  };
}

function noOtherTrigger(column: DecidedColumn, { surroundings }: Work<Mysql>): Guard {
  const { table } = column.found;
  // Those were accepted, or the plan would have been refused.
  const planned = surroundings.columns.get(column.key)?.updateTriggers ?? [];
  const isOwn = `event_object_schema = ${databaseOf(column)} AND event_object_table = ${stringSql(table)}`;
  return {
    failsWhen: `EXISTS (SELECT 1 FROM information_schema.triggers WHERE ${isOwn} AND event_manipulation = 'UPDATE'${except("CONCAT('trigger ', trigger_name)", planned)})`,
    problem: `this was planned without an UPDATE trigger that ${nameSql(table)} has; plan again against this database`,
  };
}
