import type { Comparison } from '../../compare.ts';
import type { Phase } from '../../dialect.ts';
import type { Plan, Step } from '../../model/step.ts';
import { needsRewrite, type Refusal } from '../../refusals.ts';
import { isSameName } from '../../sql/syntax.ts';
import { type Change, contractionOf, expansionOf } from './change.ts';
import type { SqliteColumn } from './inspect.ts';
import { refuseContents, refuseDependents } from './obstacles.ts';
import { objectsToRespell, respellingEdits } from './respelt.ts';
import { isSamePlace, linkedTo, type Schema } from './schema.ts';
import { listCheckFor, makeStep, type TableWork, updateFor } from './step.ts';
import type { Survey } from './survey.ts';
import { rowidNameOf } from './table-definition.ts';

type Column = Comparison<SqliteColumn>;

export function plan(columns: readonly Column[], survey: Survey, phase: Phase): Plan {
  const { schema, canAlter } = survey;
  const isContraction = phase !== 'expand';
  const changes = columns.flatMap(
    (column) => (isContraction ? contractionOf(column, survey) : expansionOf(column)) ?? [],
  );
  const refusals: Refusal[] = [
    ...(isContraction ? columns.flatMap((column) => refuseContents(column, survey)) : []),
    ...changes.flatMap((change) => refuseDependents(change, changes, columns, schema)),
    ...(phase === 'online' ? changes : []).flatMap((change) => {
      const reason = whyRebuild(change, changes, canAlter);
      return reason ? [needsRewrite(change.column.key, reason)] : [];
    }),
  ];
  if (refusals.length > 0) return { steps: [], refusals };

  const steps = groupLinked(changes, schema).flatMap((group) => {
    const tables = byTable(group).map((own) => ({
      changes: own,
      rebuilds: own.some(
        (change) => whyRebuild(change, own, canAlter) || (phase !== 'online' && hidesLastCheck(change)),
      ),
    }));
    return phase === 'online' ? onlineSteps(tables, schema) : [makeStep(tables, schema, isContraction)];
  });
  return { steps, refusals };
}

/** Completes "… rewrites the table". */
function whyRebuild(
  { column: { found }, labels, converts, newDefault }: Change,
  all: readonly Change[],
  canAlter: boolean,
): string | undefined {
  if (converts) return 'converting it';
  if (newDefault !== undefined) return 'changing its default';
  if (respellingEdits(found.tableDefinition, all).length > 0) return 'respelling a CHECK or a generated column';
  if (!labels) return undefined;
  if (!canAlter) return 'changing a CHECK before SQLite 3.53';
  const names = found.tableDefinition.checks.map(({ name }) => name);
  const isDroppable = (name: string | undefined): boolean =>
    name !== undefined && names.filter((other) => other !== undefined && isSameName(other, name)).length === 1;
  return found.checks.every(({ definition }) => isDroppable(definition.name))
    ? undefined
    : 'replacing a CHECK that has no name of its own';
}

/** ADD CONSTRAINT puts the CHECK last, where TypeORM does not see it if `WITHOUT ROWID` follows. */
function hidesLastCheck({ column, labels }: Change): boolean {
  return labels !== undefined && column.found.tableDefinition.withoutRowid;
}

function byTable(changes: readonly Change[]): TableWork['changes'][] {
  const tables = new Map<string, TableWork['changes']>();
  for (const change of changes) {
    const earlier = tables.get(change.column.found.table);
    tables.set(change.column.found.table, earlier ? [...earlier, change] : [change]);
  }
  return [...tables.values()];
}

/** A table's columns change together, and so do those that a foreign key or a view to respell joins. */
function groupLinked(changes: readonly Change[], schema: Schema): Change[][] {
  const respelt = new Map(changes.map((change) => [change, objectsToRespell(schema, [change])]));
  const belongTogether = (one: Change, other: Change): boolean =>
    one.column.found.table === other.column.found.table ||
    linkedTo(schema, one.column.found).some((place) => isSamePlace(place, other.column.found)) ||
    !!respelt.get(one)?.some((object) => respelt.get(other)?.includes(object));
  return changes.reduce<Change[][]>((groups, change) => {
    const joined = groups.filter((group) => group.some((member) => belongTogether(member, change)));
    return [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), change]];
  }, []);
}

/** Widens the CHECKs, moves the rows in batches, and then narrows them, with the rows that were written meanwhile. */
function onlineSteps(tables: readonly TableWork[], schema: Schema): Step[] {
  const [{ changes }] = tables as [TableWork];
  const step = (own: readonly Change[], isContraction: boolean): Step[] =>
    byTable(own).map((all) => makeStep([{ changes: all, rebuilds: false }], schema, isContraction));
  const moving = changes.filter(({ moves }) => moves.size > 0);
  const update = updateFor(moving);
  const rowid = rowidNameOf(changes[0].column.found.tableDefinition);
  // Both ends of a foreign key must move in one transaction, and so must the rows and what is respelt.
  const isLinked = tables.length > 1 || moving.some(({ column }) => linkedTo(schema, column.found).length > 0);
  if (!update || !rowid || isLinked || objectsToRespell(schema, changes).length > 0)
    return [makeStep(tables, schema, true)];

  const widened = changes.map(afterExpansion);
  const moves = widened.filter(({ moves }) => moves.size > 0).map((change) => ({ ...change, labels: undefined }));
  return [
    ...step(
      changes.flatMap(({ column }) => expansionOf(column) ?? []),
      false,
    ),
    ...step(moves, true).map((each): Step => ({ ...each, locks: 'rows', batches: { ...update, key: [rowid] } })),
    ...step(
      widened.filter(({ labels }) => labels),
      true,
    ),
  ];
}

/** The same change, for the column as the expansion leaves it. */
function afterExpansion(change: Change): Change {
  const { column } = change;
  const labels = expansionOf(column)?.labels;
  const [replaced] = column.found.checks;
  if (!labels || !replaced) return change;
  const checks = [{ ...replaced, labels, name: listCheckFor(column.found, labels).name }];
  // The widened CHECK may be the final one already.
  const isFinal = labels.length === column.target.values.length;
  return {
    ...change,
    labels: isFinal ? undefined : change.labels,
    column: { ...column, accepted: labels, missing: [], found: { ...column.found, checks } },
  };
}
