import type { Comparison } from '../../compare.ts';
import type { Phase } from '../../dialect.ts';
import { bitsOf } from '../../target.ts';
import type { MysqlColumn } from './column.ts';
import type { Connection } from './connection.ts';
import { type Counts, countCollisions, countLabels, countOrphans } from './counts.ts';
import { type Dependent, dependentsInTable, readDependents, readUpdateTriggers } from './dependents.ts';
import { withJointMoves } from './foreign-keys.ts';
import { inspect } from './inspect.ts';
import { type ForeignKey, type Index, readForeignKeys, readIndexes } from './keys.ts';
import { type Privileges, readPrivileges } from './privileges.ts';
import { type Reader, type Restatement, readRestatements } from './restatements.ts';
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
  /** `orphans` is how many rows would lose their parent if this column alone moved. */
  readonly foreignKeys: readonly (ForeignKey & { readonly other: MysqlColumn | undefined; readonly orphans: number })[];
  readonly updateTriggers: readonly string[];
  readonly dependents: readonly Dependent[];
  /** Privileges on the table. Without the last two, the server hides triggers and views. */
  readonly lacks: readonly ('UPDATE' | 'TRIGGER' | 'SHOW VIEW')[];
  /** Rows that a foreign key refers to hold an alias, so this column moves in one transaction with the other ends. */
  readonly movesJointly: boolean;
}

export interface Survey {
  /** Only the columns that may have to change. */
  readonly subjects: readonly Subject[];
  readonly restatements: readonly Restatement[];
}

export async function survey(
  connection: Connection,
  columns: readonly Comparison<MysqlColumn>[],
  phase: Phase,
): Promise<Survey> {
  const may = await readPrivileges(connection);
  const subjects: Subject[] = [];
  const readers: Reader[] = [];
  for (const column of columns) {
    const { found, target } = column;
    const mayChange = column.missing.length > 0 || (phase !== 'expand' && mayContract(column));
    // A run may have been interrupted with the column done, and its views not.
    if (!mayChange && (phase !== 'contract' || target.aliases.size === 0)) continue;
    const dependents = [
      ...dependentsInTable(found),
      ...(phase === 'expand' ? [] : await readDependents(connection, found)),
    ];
    const subject = mayChange ? await surveyColumn(connection, column, phase, dependents, may) : undefined;
    if (subject) subjects.push(subject);
    // The collation already takes another spelling of the same label for it.
    const moves = subject ? [...subject.moves].filter(([from, to]) => !areEqual(subject.spellings, from, to)) : [];
    readers.push({ ...column, dependents, moves: new Map(moves) });
  }
  const restatements = phase === 'expand' ? [] : await readRestatements(connection, readers, may, phase);
  return { subjects: withJointMoves(subjects), restatements };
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

async function surveyColumn(
  connection: Connection,
  column: Comparison<MysqlColumn>,
  phase: Phase,
  dependents: readonly Dependent[],
  may: Privileges,
): Promise<Subject> {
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
  const movesRows = [...moves.keys()].some((alias) => counts.has(alias));
  const collisions = movesRows ? await countCollisions(connection, column, moves) : new Map<string, number>();

  const keys = await readForeignKeys(connection, found);
  const others = await inspect(
    connection,
    keys.map(({ partner }) => partner),
  );
  const foreignKeys = [];
  for (const [at, key] of keys.entries()) {
    const orphans = movesRows && key.isOutgoing && others[at] ? await countOrphans(connection, column, key, moves) : 0;
    foreignKeys.push({ ...key, other: others[at], orphans });
  }
  return {
    ...column,
    phase,
    spellings,
    moves,
    counts,
    indexes,
    collisions,
    foreignKeys,
    updateTriggers: moves.size > 0 ? await readUpdateTriggers(connection, found) : [],
    dependents,
    lacks: (['UPDATE', 'TRIGGER', 'SHOW VIEW'] as const).filter(
      (right) => !may(right, found.owner.database, found.table),
    ),
    movesJointly: false,
  };
}
