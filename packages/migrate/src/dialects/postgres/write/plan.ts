// Puts the changes in order, and decides which of them must commit together.

import { groupBy } from '../../../group-by.ts';
import type { ColumnId } from '../../../model/change.ts';
import { changesType } from '../../../model/decision.ts';
import type { Step } from '../../../model/step.ts';
import { linkedColumns } from '../../../rules/foreign-keys.ts';
import { plannedMoves } from '../../../rules/rows.ts';
import {
  around,
  type CatalogueObject,
  type ColumnChange,
  inCreationOrder,
  isLeftAlone,
  type PostgresWork,
  type TypeChange,
} from '../catalogue.ts';
import { keepAccess } from './access.ts';
import { moveConstants } from './constants.ts';
import {
  constrainsRows,
  createForEdit,
  dropForEdit,
  editedTexts,
  editsToMake,
  familiesIn,
  pendingCheckOf,
  statementWith,
  validateCheck,
} from './edits.ts';
import { groupByTies } from './groups.ts';
import { guardOf } from './guards.ts';
import { changeChecks, changeDefaults } from './in-place.ts';
import { addLabels, renameLabels, renameTypes } from './labels.ts';
import { moveRows } from './moves.ts';
import { type Part, statements, stepOf } from './part.ts';
import { makePortable } from './portable.ts';
import { objectsAround, rewrite } from './rewrite.ts';

export function writeSteps(work: PostgresWork, accepted: ReadonlySet<string> = new Set()): Step[] {
  const { lockTimeout, file } = work.surroundings;
  const steps = new Planner(work).plan().map((step) => withLockTimeout(step, lockTimeout));
  return file ? makePortable(steps, work, file, accepted) : steps;
}

/** Ties all renames that come with edits into one transaction: each changes the text that the others have read. */
const RENAMES = Symbol('renames');

class Planner {
  private readonly work: PostgresWork;
  private readonly texts: ReadonlyMap<CatalogueObject, string>;
  private readonly holders: ReadonlyMap<TypeChange | undefined, readonly ColumnChange[]>;
  /** The objects to define anew for each column's sake. */
  private readonly edited = new Map<ColumnId, CatalogueObject[]>();
  /** For a column whose foreign keys make it move with others, the group of them. */
  private readonly links = new Map<ColumnId, unknown>();
  private readonly checks: ReadonlyMap<ColumnChange, ReturnType<typeof changeChecks>>;
  private readonly validations: Step[];
  // What has been written, so that the rest is written afterwards.
  private readonly widened = new Set<ColumnChange>();
  private readonly moved = new Set<ColumnChange>();
  private readonly extended = new Set<TypeChange>();
  private readonly relabelled = new Set<TypeChange>();

  constructor(work: PostgresWork) {
    this.work = work;
    this.texts = editedTexts(work);
    this.holders = groupBy(work.columns, ({ to }) => to);
    const familyOf = familiesIn(work);
    for (const { source, columns } of editsToMake(work)) {
      for (const key of columns) this.edited.set(key, [...(this.edited.get(key) ?? []), ...familyOf(source)]);
    }
    for (const group of linkedColumns(work)) for (const { key } of group) this.links.set(key, group);
    this.checks = new Map(
      work.columns.filter((it) => !changesType(it) && !isLeftAlone(it)).map((it) => [it, changeChecks(work, it)]),
    );
    this.validations = work.surroundings.pendingChecks.map(validateCheck);
  }

  plan(): Step[] {
    const { work } = this;
    const listed = new Set<readonly CatalogueObject[]>();
    // These come first, because they recreate definitions as they were read, and a rename would change those.
    const redefining = groupByTies(work.columns, (column) => this.tiesOf(column, listed))
      .filter((group) => group.some((column) => changesType(column) || this.edited.has(column.key)))
      .sort((a, b) => Number(this.renamedWith(a).length > 0) - Number(this.renamedWith(b).length > 0));
    return [
      ...redefining.flatMap((group) => this.redefine(group)),
      ...work.types.flatMap((type) => this.changeLabels(type)),
      ...groupByTies([...this.checks.keys()], (column) => this.linkOf(column)).flatMap((group) =>
        this.changeInPlace(group),
      ),
      ...this.validations,
      ...renameTypes(work),
    ];
  }

  private linkOf({ key }: ColumnChange): unknown[] {
    return this.links.has(key) ? [this.links.get(key)] : [];
  }

  private tiesOf(column: ColumnChange, listed: Set<readonly CatalogueObject[]>): unknown[] {
    const edited = this.edited.get(column.key) ?? [];
    const types = [column.from ?? [], column.to ?? []].flat();
    // A type ties its columns already, so only the first of them has to list what depends on it.
    const lists = changesType(column) ? objectsAround(this.work, column).filter((list) => !listed.has(list)) : [];
    for (const list of lists) listed.add(list);
    return [
      ...edited,
      ...(edited.length > 0 && column.renames.size > 0 ? [RENAMES] : []),
      ...(this.work.phase === 'contract' ? this.linkOf(column) : []),
      ...(changesType(column) ? [column.found.tableId, ...types, ...lists.flat()] : []),
    ];
  }

  private renamedWith(group: readonly ColumnChange[]): TypeChange[] {
    return [
      ...new Set(group.flatMap(({ key, to, renames }) => (to && renames.size > 0 && this.edited.has(key) ? [to] : []))),
    ];
  }

  /**
   * One transaction for the columns' rewrites and edits, and for the renames and moves that the edits follow. Online,
   * an edit names both labels, and the rows move later.
   */
  private redefine(group: readonly ColumnChange[]): Step[] {
    const { work } = this;
    const renamed = this.renamedWith(group);
    const staying = [...new Set(group.flatMap(({ to }) => (to?.found && !to.isRebuilt ? [to] : [])))];
    const inPlace = group.filter((column) => !changesType(column));
    const preparations = [
      ...staying.flatMap((type) => addLabels(type, this.holders.get(type) ?? [], 'before renames')),
      ...inPlace.flatMap((column) => this.widen(column)),
    ];
    for (const type of staying) this.extended.add(type);
    for (const type of renamed) this.relabelled.add(type);

    const copy =
      inPlace.length < group.length ? rewrite(work, group.filter(changesType), this.texts, renamed) : undefined;
    const recreated = new Set(copy?.objects);
    const edited = inCreationOrder(group.flatMap(({ key }) => this.edited.get(key) ?? [])).filter(
      (it) => !recreated.has(it),
    );
    const updated = work.phase === 'contract' ? inPlace.filter((it) => it.moves.size > 0 && !isLeftAlone(it)) : [];
    // What does not stand in the UPDATE's way is edited after it, so that readers wait for less long.
    const early = updated.length > 0 ? edited.filter(constrainsRows) : [];
    const late = updated.length > 0 ? edited.filter((it) => !constrainsRows(it)) : edited;
    const dropped = new Set([...recreated, ...early].map(({ object }) => object));
    // An edited view is replaced where it stands.
    const { save, restore } = keepAccess(
      'edit',
      [],
      edited.filter(({ kind }) => kind !== 'view'),
    );
    const parts = [
      ...(copy ? [copy.alter] : []),
      statements(save, save),
      this.drop(early),
      ...this.move(updated, dropped, true),
      ...updated.flatMap((column) => changeDefaults(work, column)),
      this.drop(late),
      ...renamed.map((type) => renameLabels(work, type, this.holders.get(type) ?? [])),
      ...(copy ? [copy.recreate] : []),
      ...(edited.length > 0 ? [this.create(edited, group, renamed)] : []),
      statements(restore, restore),
    ];
    return [...preparations, stepOf(parts)];
  }

  private drop(objects: readonly CatalogueObject[]): Part {
    const drops = dropForEdit(objects);
    return statements([...guardOf(objects, this.work.surroundings), ...drops], drops);
  }

  private create(
    objects: readonly CatalogueObject[],
    group: readonly ColumnChange[],
    renamed: readonly TypeChange[],
  ): Part {
    const columns = group.flatMap(({ key }) => (this.edited.has(key) ? [key] : []));
    this.validations.push(...objects.flatMap((it) => pendingCheckOf(it, columns[0] as ColumnId)).map(validateCheck));
    const statementOf = (object: CatalogueObject): string =>
      renamed.reduce(
        (sql, type) => moveConstants(sql, type.name, type.renames),
        statementWith(object, this.texts.get(object)),
      );
    return {
      description: `Edit ${objects.flatMap(({ object, drop }) => (drop === null ? [] : [object])).join(', ')}`,
      columns,
      sql: objects.flatMap((object) => createForEdit(object, statementOf(object), true)),
      cost: objects.some(({ kind }) => kind === 'index' || kind === 'constraint') ? 'scan' : 'instant',
      locks: 'reads and writes',
      reverse: { sql: objects.flatMap((object) => createForEdit(object, object.definition, false)) },
      warnings: [],
    };
  }

  private changeLabels(type: TypeChange): Step[] {
    if (!type.found || type.isRebuilt || type.holders.length === 0) return [];
    const holders = this.holders.get(type) ?? [];
    return [
      ...(type.renames.size > 0 && !this.relabelled.has(type)
        ? [stepOf([renameLabels(this.work, type, holders)])]
        : []),
      ...(this.extended.has(type) ? [] : addLabels(type, holders, 'after renames')),
    ];
  }

  private changeInPlace(group: readonly ColumnChange[]): Step[] {
    const left = group.filter((column) => !this.moved.has(column));
    return [
      ...group.flatMap((column) => this.widen(column)),
      ...left.flatMap((column) => changeDefaults(this.work, column)).map((part) => stepOf([part])),
      ...this.move(left, new Set(), false).map((part) => stepOf([part])),
      ...group.flatMap((column) => this.checks.get(column)?.after ?? []),
    ];
  }

  private widen(column: ColumnChange): Step[] {
    if (this.widened.has(column)) return [];
    this.widened.add(column);
    return this.checks.get(column)?.before ?? [];
  }

  /** With edits, the UPDATE is written even where no row needs it: a migration file may meet rows that do. */
  private move(columns: readonly ColumnChange[], dropped: ReadonlySet<string>, hasEdits: boolean): Part[] {
    const { work } = this;
    const all = columns.flatMap((column) => {
      this.moved.add(column);
      const { updateObstacles = [], foreignKeys } = around(work, column);
      const isFree = hasEdits && !work.pinned.has(column.key) && updateObstacles.length + foreignKeys.length === 0;
      const moves = isFree ? column.moves : plannedMoves(work, column);
      return moves.size > 0 ? [{ column, moves }] : [];
    });
    return all.length > 0 ? [moveRows(work, all, dropped, hasEdits)] : [];
  }
}

/** A statement that waits for a table queues every reader behind it, also when it runs from a migration file. */
function withLockTimeout(step: Step, lockTimeout: number): Step {
  if (step.locks === 'nothing' && step.cost === 'instant') return step;
  const set = `SET LOCAL lock_timeout = ${lockTimeout}`;
  const { reverse } = step;
  const hasReverse = 'sql' in reverse && reverse.sql.length > 0;
  return { ...step, sql: [set, ...step.sql], reverse: hasReverse ? { sql: [set, ...reverse.sql] } : reverse };
}
