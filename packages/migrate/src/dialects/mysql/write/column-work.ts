import type { Moves, Phase } from '../../../model/change.ts';
import type { Work } from '../../../model/work.ts';
import { linkedColumns } from '../../../rules/foreign-keys.ts';
import { plannedMoves } from '../../../rules/rows.ts';
import type { DecidedColumn, Mysql, MysqlColumnSurroundings } from '../catalogue.ts';
import { movesByUpdate, renamesInPlace } from '../collation.ts';

/** One column's share of the work: all that its statements are written from. */
export interface ColumnWork extends DecidedColumn, MysqlColumnSurroundings {
  readonly phase: Phase;
  readonly renamesInPlace: Moves;
  /** The moves that an UPDATE is written for. */
  readonly updates: Moves;
  /** Foreign keys tie its rows to those of other columns, so they move in one transaction. */
  readonly movesJointly: boolean;
  /** Its statements go into a file, whose runner does not clean up after a failure. */
  readonly isForFile?: boolean | undefined;
}

/** Only for the columns that may have statements. */
export function columnWorkOf(work: Work<Mysql>): ColumnWork[] {
  const linked = new Set(linkedColumns(work).flatMap((group) => group.map(({ key }) => key)));
  return work.columns.flatMap((column) => {
    const around = work.surroundings.columns.get(column.key);
    if (!around || column.changes.length === 0) return [];
    const possible = movesByUpdate(column, around.spellings);
    const planned = plannedMoves(work, column);
    return {
      ...column,
      ...around,
      phase: work.phase,
      renamesInPlace: renamesInPlace(column, around.spellings),
      updates: new Map([...planned].filter(([alias]) => possible.has(alias))),
      movesJointly: linked.has(column.key),
    };
  });
}
