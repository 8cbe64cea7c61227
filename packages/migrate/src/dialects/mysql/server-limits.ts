import type { ColumnRows } from '../../model/facts.ts';
import type { Finding } from '../../model/refusal.ts';
import { dependentObject } from '../../rules/refusals.ts';
import { showRows } from '../../wording.ts';
import type { MysqlRows, Server } from './catalogue.ts';
import { reasonToCopy } from './write/alteration.ts';
import type { ColumnWork } from './write/column-work.ts';
import { type Alteration, locksTable } from './write/route.ts';

/** What the way in which this server is set up rules out. */
export function limitServer(column: ColumnWork, alterations: readonly Alteration[], server: Server): Finding[] {
  const { key, found, indexes, updates } = column;
  const table = `table ${found.table}`;
  const findings: Finding[] = [];
  if (server.requiresPrimaryKey && alterations.length > 0 && !indexes.some(({ name }) => name === 'PRIMARY')) {
    const problem = 'has no primary key, and under sql_require_primary_key the server alters no such table';
    findings.push(dependentObject(key, table, problem, 'Add a primary key.'));
  }
  if (server.isGalera && updates.size > 0 && found.owner.engine !== 'InnoDB') {
    const problem = `uses ${found.owner.engine}, so its rows would move on this node alone`;
    findings.push(dependentObject(key, table, problem, 'Convert the table to InnoDB.'));
  }
  if (server.isGalera && locksTable(column, alterations)) {
    const message = `Cannot change ${key}: only LOCK TABLES keeps a row from getting another label meanwhile, and Galera's other nodes ignore it.`;
    const fix =
      "To convert text, first contract with storage: 'text'. To drop a numeric or empty label, contract online. " +
      'To change the spelling of a label, list the old one as an alias.';
    findings.push({ refusal: { code: 'not-permitted', column: key, message, fix } });
  }
  return findings;
}

export function limitTimeZone(
  column: ColumnWork,
  alterations: readonly Alteration[],
  rows: ColumnRows | undefined,
): Finding[] {
  const copies = alterations.some(({ before, after }) => reasonToCopy(column, before, after) !== undefined);
  if (!copies && column.updates.size === 0) return [];
  const fix =
    "Make the zone in which they were written the server's time_zone meanwhile, or change the column by hand.";
  return ((rows as MysqlRows | undefined)?.inOtherZone ?? []).map(({ object, rows: count }) => {
    const problem = `would change in ${showRows(count)}, since it would be computed again in another time zone`;
    return dependentObject(column.key, object, problem, fix, { rows: count });
  });
}
