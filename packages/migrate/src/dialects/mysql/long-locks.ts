import type { Finding } from '../../model/refusal.ts';
import type { Work } from '../../model/work.ts';
import { mayHoldAlias } from '../../rules/held-aliases.ts';
import { isInLargeTable, refuseLongLock } from '../../rules/long-locks.ts';
import type { Mysql, MysqlRows } from './catalogue.ts';
import { walkableKey } from './walkable-key.ts';
import type { ColumnWork } from './write/column-work.ts';

/** Engines that lock the whole table for any statement, a SELECT included. */
const LOCKS_TABLES = ['MyISAM', 'Aria', 'MEMORY'];

/** The tables in which a lock of an online run would grow with the rows. The shared rules see to foreign keys. */
export function limitLocks(work: Work<Mysql>, column: ColumnWork, accepted: ReadonlySet<string>): Finding[] {
  const { key, found, indexes, movesJointly } = column;
  if (movesJointly || !isInLargeTable(work, column)) return [];
  const refuse = (cause: string, fix: string): Finding[] => refuseLongLock(work, accepted, { column: key, cause, fix });
  if (LOCKS_TABLES.includes(found.owner.engine)) {
    const cause = `${found.table} uses ${found.owner.engine}, which locks the whole table for each scan`;
    return refuse(cause, 'Convert the table to InnoDB.');
  }
  if (!mayHoldAlias(work, column) || !(work.rows.get(key) as MysqlRows).hasLargeBatch) return [];
  const { columns } = walkableKey(found, indexes);
  return refuse(
    columns.length === 0
      ? `${found.table} has no key to walk along, so each batch reads from the first row`
      : `the key of ${found.table} can be walked only along ${columns.join(', ')}, and rows that share that are one batch`,
    `Add a unique key of NOT NULL integer, text, DATE or DATETIME columns, without ${found.column}.`,
  );
}
