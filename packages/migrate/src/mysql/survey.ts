import type { Comparison } from '../compare.ts';
import type { Phase } from '../dialect.ts';
import { bitsOf } from '../target.ts';
import type { MysqlColumn } from './column.ts';
import type { Connection } from './connection.ts';
import { type Counts, countCollisions, countLabels } from './counts.ts';
import { type Dependent, dependentsInTable, readDependents, readUpdateTriggers } from './dependents.ts';
import { inspect } from './inspect.ts';
import { type ForeignKey, type Index, readForeignKeys, readIndexes } from './keys.ts';
import { isIntegerText, type Moves } from './rows.ts';
import { areEqual, readSpellings, type Spellings } from './spellings.ts';

/** All that planning one column needs. */
export interface Subject extends Comparison<MysqlColumn> {
  readonly phase: Phase;
  readonly spellings: Spellings;
  /** Each alias that a row may hold, whatever a CHECK says that has not tested every row exactly. */
  readonly moves: Moves;
  /** Rows by label, for labels that are no values. */
  readonly counts: Counts;
  readonly indexes: readonly Index[];
  /** Rows by unique index. */
  readonly collisions: Counts;
  readonly foreignKeys: readonly (ForeignKey & { readonly other: MysqlColumn | undefined })[];
  readonly updateTriggers: readonly string[];
  readonly dependents: readonly Dependent[];
}

/** Only the columns that may have to change. */
export type Survey = ReadonlyMap<string, Subject>;

export async function survey(
  connection: Connection,
  columns: readonly Comparison<MysqlColumn>[],
  phase: Phase,
): Promise<Survey> {
  const subjects = new Map<string, Subject>();
  for (const column of columns) {
    const mayChange = column.missing.length > 0 || (phase !== 'expand' && mayContract(column));
    if (mayChange) subjects.set(column.key, await surveyColumn(connection, column, phase));
  }
  return subjects;
}

function mayContract(column: Comparison<MysqlColumn>): boolean {
  const { found, target } = column;
  const differs = column.extra.length > 0 || column.misordered || column.converts || column.needsCheck;
  const hasLeftovers = found.constraints.some((check) => check.forbids || found.labels);
  const isOpen = target.storage === 'json' || target.storage === 'bitmask';
  return differs || hasLeftovers || isOpen || possibleMoves(column).size > 0;
}

function possibleMoves({ found, target }: Comparison<MysqlColumn>): Moves {
  const tested =
    found.labels ?? found.constraints.find(({ exact, inline, forbids }) => exact && !inline && !forbids)?.labels;
  const mayBeHeld = (alias: string): boolean => {
    if (target.storage === 'bitmask') return bitsOf([alias]).length > 0;
    // A non-strict write of an unknown label leaves position 0 in an ENUM, which reads as ''.
    if (found.kind === 'native' && alias === '') return true;
    return tested?.includes(alias) ?? (found.kind !== 'integer' || isIntegerText(alias));
  };
  return new Map([...target.aliases].filter(([alias]) => mayBeHeld(alias)));
}

async function surveyColumn(connection: Connection, column: Comparison<MysqlColumn>, phase: Phase): Promise<Subject> {
  const { found, target } = column;
  const contracts = phase !== 'expand';
  const labels = [...(found.labels ?? []), ...target.values, ...target.aliases.keys()];
  const spellings = await readSpellings(connection, found, labels);
  const moves = new Map(
    contracts ? [...possibleMoves(column)].filter(([from]) => !spellings.unstorable.has(from)) : [],
  );

  const keepsEveryRow =
    found.labels !== undefined &&
    !column.converts &&
    column.extra.length === 0 &&
    [...moves].every(([from, to]) => areEqual(spellings, from, to)) &&
    found.labels.every((label, at) => areEqual(spellings, label, target.values[at]));
  const counts = contracts && !keepsEveryRow ? await countLabels(connection, column) : new Map<string, number>();

  const indexes = contracts ? await readIndexes(connection, found) : [];
  const collisions = new Map<string, number>();
  const movesRows = [...moves.keys()].some((alias) => counts.has(alias));
  for (const index of movesRows ? indexes : []) {
    const columns = index.parts.map((part) => part.column);
    if (!index.unique || !columns.includes(found.column) || columns.includes('')) continue;
    collisions.set(index.name, await countCollisions(connection, column, index, moves));
  }

  const keys = await readForeignKeys(connection, found);
  const others = await inspect(
    connection,
    keys.map(({ partner }) => partner),
  );
  return {
    ...column,
    phase,
    spellings,
    moves,
    counts,
    indexes,
    collisions,
    foreignKeys: keys.map((key, at) => ({ ...key, other: others[at] })),
    updateTriggers: moves.size > 0 ? await readUpdateTriggers(connection, found) : [],
    dependents: [...dependentsInTable(found), ...(contracts ? await readDependents(connection, found) : [])],
  };
}
