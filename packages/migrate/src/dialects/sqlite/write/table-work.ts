import { foldName, type TextEdit } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import { type Change, changeOf, type Moves } from '../../../model/change.ts';
import type { Work } from '../../../model/work.ts';
import { plannedMoves } from '../../../rules/rows.ts';
import { type Column, type Edit, isObject, type Sqlite } from '../catalogue.ts';
import type { TableDefinition } from '../table-definition.ts';
import { constantFor } from './values.ts';

/** What one step does to one column. */
export interface ColumnWork {
  readonly column: Column;
  /** What its one CHECK lists afterwards. Absent where the CHECKs stay. */
  readonly labels?: readonly string[] | undefined;
  readonly moves: Moves;
  readonly converts: boolean;
  /** The constant that replaces the default, or `null` for none. */
  readonly newDefault?: string | null | undefined;
  /** The changes that the step's description tells of. */
  readonly changes: readonly Change[];
}

/** What one step does to one table. */
export interface TableWork {
  readonly table: string;
  readonly definition: TableDefinition;
  readonly columns: readonly ColumnWork[];
  /** To its CHECKs and generated columns. */
  readonly expressionEdits: readonly TextEdit[];
  readonly rebuilds: boolean;
}

/** An object that names both spellings is right as it stands, and is left as the user wrote it. */
export function neededEdits({ edits }: Pick<Work<Sqlite>, 'edits'>): Edit[] {
  return edits.filter(({ isNeeded }) => isNeeded);
}

/** Each table that has something to do, in the order of the config. */
export function tableWorkOf(work: Work<Sqlite>): TableWork[] {
  const edits = neededEdits(work);
  const edited = new Set(edits.flatMap(({ columns }) => columns));
  const busy = work.columns
    .map((column) => columnWorkOf(work, column))
    .filter(({ column, labels, moves, converts, newDefault }) => {
      return labels || moves.size > 0 || converts || newDefault !== undefined || edited.has(column.key);
    });
  const inTables = groupBy(edits, ({ definition }) => definition.table?.name);
  return Array.from(
    groupBy(busy, ({ column }) => column.found.table),
    ([table, columns]): TableWork => {
      const definition = (columns[0] as ColumnWork).column.found.tableDefinition;
      const expressionEdits = (inTables.get(table) ?? []).flatMap(({ definition: { source }, replaced }) =>
        isObject(source) ? [] : [{ ...source, text: replaced }],
      );
      // ADD CONSTRAINT puts the CHECK last, where TypeORM does not see it if WITHOUT ROWID follows.
      const hidesCheck = work.phase !== 'online' && definition.withoutRowid && columns.some(({ labels }) => labels);
      const whyRebuild = rebuildReasons(definition, work.surroundings.altersChecks);
      const rebuilds =
        hidesCheck ||
        expressionEdits.length > 0 ||
        columns.some((each) => each.converts || each.newDefault !== undefined || whyRebuild(each));
      return { table, definition, columns, expressionEdits, rebuilds };
    },
  );
}

function columnWorkOf(work: Work<Sqlite>, column: Column): ColumnWork {
  const converts = changeOf(column, 'convert') !== undefined;
  // A converted column's default is written anew, as a constant of its new type.
  const retyped = converts ? (column.found.defaultLabels ?? undefined) : undefined;
  const fallback = (changeOf(column, 'set-default') ?? { labels: retyped }).labels;
  const moves: Moves = column.found.definition.generated ? new Map() : plannedMoves(work, column);
  return {
    column,
    labels: work.phase === 'expand' ? widenedLabels(column) : changeOf(column, 'set-check')?.labels,
    moves,
    converts,
    newDefault: fallback && constantFor(column, fallback),
    changes: worthTelling(column, moves),
  };
}

/** What the column's CHECK lists once it takes every value. Absent where it does so already. */
export function widenedLabels(column: Column): string[] | undefined {
  const added = changeOf(column, 'add-labels')?.labels;
  return added && !column.target.isSet ? [...(column.accepted ?? []), ...added] : undefined;
}

/** A move implies that its value is added, and any change of labels that the CHECK is replaced. */
function worthTelling({ changes, accepted }: Column, moves: Moves): Change[] {
  const arrivals = new Set(moves.values());
  const told = changes.flatMap((change): Change | Change[] => {
    if (change.kind === 'move-rows') return moves.size > 0 ? change : [];
    if (change.kind !== 'add-labels') return change;
    const labels = change.labels.filter((label) => !arrivals.has(label));
    return labels.length > 0 ? { ...change, labels } : [];
  });
  const impliesCheck = accepted && told.some(({ kind }) => kind !== 'set-check' && kind !== 'set-default');
  return impliesCheck ? told.filter(({ kind }) => kind !== 'set-check') : told;
}

/** Gives the way to tell why a column's CHECKs cannot be replaced in place. It completes "… rewrites the table". */
export function rebuildReasons(
  { checks }: TableDefinition,
  altersChecks: boolean,
): (work: ColumnWork) => string | undefined {
  const byName = groupBy(checks, ({ name }) => name && foldName(name));
  return ({ column, labels }) => {
    if (!labels) return undefined;
    if (!altersChecks) return 'changing a CHECK before SQLite 3.53';
    const canDrop = column.found.checks.every(
      ({ name, isUnnamed }) => !isUnnamed && byName.get(foldName(name))?.length === 1,
    );
    return canDrop ? undefined : 'replacing a CHECK that has no name of its own';
  };
}

/** The moves that undo these, unless two labels end as one. */
export function movesBack({ column: { found }, moves }: ColumnWork): Moves | undefined {
  const back = new Map(Array.from(moves, ([alias, value]) => [value, alias]));
  const mayHaveHeld = moves.size > 0 && (found.holds?.some((label) => back.has(label)) ?? true);
  return back.size === moves.size && !mayHaveHeld ? back : undefined;
}
