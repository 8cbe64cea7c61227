// The migration takes drizzle-kit's snapshot, but not its SQL. So each difference between the two snapshots must be one
// that enumkit's steps make, now or in the contraction. Any other would be recorded as done, and never be done.

import { isDeepStrictEqual } from 'node:util';
import { EnumSet, isCase } from '@enumkit/core';
import { type Token, tokenize } from '@enumkit/sql';
import { createCodec, type DeclaredColumn, type Dialect, isEnumkitCheck } from '@enumkit/storage';
import type { Refusal } from '../../model/refusal.ts';
import type { PlanSettings } from '../../run/options.ts';
import type { Entity, Snapshot } from './snapshot.ts';

interface Difference {
  readonly before: Entity | undefined;
  readonly after: Entity | undefined;
}

/** A column whose list of labels differs between the snapshots. */
export interface RelabelledColumn {
  readonly column: DeclaredColumn;
  /** What it has gained. */
  readonly added: readonly string[];
}

export interface PendingChanges {
  readonly refusals: readonly Refusal[];
  readonly relabelled: readonly RelabelledColumn[];
}

const SINGULARS: Readonly<Record<string, string>> = {
  indexes: 'index',
  policies: 'policy',
  fks: 'foreign key',
  pks: 'primary key',
  uniques: 'unique constraint',
  checks: 'CHECK',
  enums: 'type',
};

const SET_ASIDE =
  'Give it a migration of its own: set the change to the enum aside, run drizzle-kit generate and your migrations, then bring it back and plan again.';

const NEW_TYPE =
  'Run drizzle-kit generate. If the storage changes, replace the SQL that it wrote with "SELECT 1;", run your migrations, and plan again with --contract.';

const NEEDS_CONTRACTION = 'Only a contraction makes this change: plan with --contract, or undo it for now.';

/** Sorts the differences into those that enumkit's migration stands for and those that it refuses. Pure. */
export function judgePending(
  before: Snapshot,
  after: Snapshot,
  columns: readonly DeclaredColumn[],
  settings: Pick<PlanSettings, 'phase' | 'ignored'>,
): PendingChanges {
  const { dialect } = after;
  const isContraction = settings.phase !== 'expand';
  const idOf = (schema: unknown, table: unknown, name: unknown): string =>
    JSON.stringify([dialect === 'postgres' ? (schema ?? 'public') : '', table, name]);
  const declared = new Map(columns.map((each) => [idOf(each.schema, each.table, each.column), each]));
  const columnOf = (entity: Entity): DeclaredColumn | undefined => {
    if (entity.entityType === 'columns') return declared.get(idOf(entity.schema, entity.table, entity.name));
    if (entity.entityType !== 'checks' || !isEnumkitCheck(entity.name)) return undefined;
    const checked = tokenize(dialect, String(entity.value)).find(({ kind }) => kind === 'name');
    return declared.get(idOf(entity.schema, entity.table, checked?.text));
  };
  const holders = new Map<string, DeclaredColumn>();
  for (const entity of after.entities.values()) {
    const column = entity.entityType === 'columns' && columnOf(entity);
    if (column) holders.set(idOf(entity.typeSchema, '', String(entity.type).replace(/\[\d*\]$/, '')), column);
  }

  const refusals: Refusal[] = [];
  const relabelled: RelabelledColumn[] = [];
  const relabel = (column: DeclaredColumn, had: readonly string[]): void => {
    const known = new Set(had);
    relabelled.push({
      column,
      added: column.enum
        .values()
        .map(String)
        .filter((label) => !known.has(label)),
    });
  };
  const mayChangeDefault = (column: DeclaredColumn): boolean =>
    column.default !== undefined && !settings.ignored.has('default');

  for (const difference of pairChecks(differencesOf(before, after), columnOf)) {
    const { before: old, after: next } = difference;
    const entity = (next ?? old) as Entity;
    const column = entity.entityType === 'enums' ? holders.get(idOf(entity.schema, '', entity.name)) : columnOf(entity);
    const refuse = (fix = SET_ASIDE): void => void refusals.push(refusalOf(difference, column, fix));

    if (column && next && entity.entityType === 'checks') {
      if (old) relabel(column, constantsOf(dialect, old.value));
      else if (!isContraction) refuse(NEEDS_CONTRACTION);
    } else if (!old || !next) refuse();
    else if (column && entity.entityType === 'enums') relabel(column, old.values as string[]);
    else if (column) {
      const { type: oldType, default: oldDefault, ...oldRest } = old;
      const { type, default: preset, ...rest } = next;
      const listKind = (text: unknown): string | undefined => /^(enum|set)\(/.exec(String(text))?.[1];
      const isRelabelled = type !== oldType && listKind(type) !== undefined && listKind(type) === listKind(oldType);
      if (isRelabelled) relabel(column, constantsOf(dialect, oldType));
      if (type !== oldType && !isRelabelled) refuse(NEW_TYPE);
      else if (!isSameButAliases(dialect, columns, oldRest, rest)) refuse();
      else if (!isSameDefault(dialect, column, oldDefault, preset)) {
        if (!mayChangeDefault(column)) refuse();
        else if (!isContraction) refuse(NEEDS_CONTRACTION);
      }
    } else if (!isSameButAliases(dialect, columns, old, next)) refuse();
  }
  return { refusals, relabelled };
}

/** The parts of a table that comes or goes are not listed beside it. */
function differencesOf(before: Snapshot, after: Snapshot): Difference[] {
  const all = Array.from(new Set([...before.entities.keys(), ...after.entities.keys()]), (key) => ({
    before: before.entities.get(key),
    after: after.entities.get(key),
  })).filter((each) => !isDeepStrictEqual(each.before, each.after));
  const entityOf = (each: Difference): Entity => (each.after ?? each.before) as Entity;
  const wholeTables = new Set(
    all
      .filter((each) => entityOf(each).entityType === 'tables' && !(each.before && each.after))
      .map((each) => JSON.stringify([entityOf(each).schema, entityOf(each).name])),
  );
  return all.filter((each) => !wholeTables.has(JSON.stringify([entityOf(each).schema, entityOf(each).table])));
}

/** The name of enumkit's CHECK changes with its labels, so the one that goes and the one that comes are one change. */
function pairChecks(
  all: readonly Difference[],
  columnOf: (entity: Entity) => DeclaredColumn | undefined,
): Difference[] {
  const paired = new Map<unknown, Difference>();
  for (const each of all) {
    const entity = (each.after ?? each.before) as Entity;
    const key = (entity.entityType === 'checks' && columnOf(entity)) || each;
    const other = paired.get(key);
    paired.set(key, { before: each.before ?? other?.before, after: each.after ?? other?.after });
  }
  return [...paired.values()];
}

function refusalOf({ before, after }: Difference, column: DeclaredColumn | undefined, fix: string): Refusal {
  const { entityType, schema, table, name } = (after ?? before) as Entity;
  const kind = SINGULARS[entityType] ?? entityType.replace(/s$/, '');
  const object = `${kind} ${[schema === 'public' ? undefined : schema, table, name].filter(Boolean).join('.')}`;
  const fields = Object.keys({ ...before, ...after }).filter(
    (each) => !isDeepStrictEqual(before?.[each], after?.[each]),
  );
  const change = !before
    ? `adds the ${object}`
    : !after
      ? `drops the ${object}`
      : `changes the ${object} (${fields.join(', ')})`;
  const message = `The Drizzle schema also ${change}, which this migration would not do.`;
  return { code: 'pending-change', column: column?.key ?? '', object, message, fix };
}

const isConstant = ({ kind }: Token): boolean => kind === 'string' || kind === 'number';

function constantsOf(dialect: Dialect, sql: unknown): string[] {
  return tokenize(dialect, String(sql)).flatMap((token, at, all) =>
    isConstant(token) ? (all[at - 1]?.text === '-' ? `-${token.text}` : token.text) : [],
  );
}

/** The names of the cases that a stored value stands for, or `undefined`. */
function meaningOf(column: DeclaredColumn, stored: unknown, isElement = false): string[] | undefined {
  const declaration = isElement ? { enum: column.enum } : { ...column, onUnknown: undefined };
  try {
    const value = createCodec(column.key, declaration).read(stored);
    const members = value instanceof EnumSet || Array.isArray(value) ? [...value] : [value];
    return members.map((member) => (isCase(member) ? member.name : ''));
  } catch {
    return undefined;
  }
}

/** A default that goes from an alias to its value stays the same case. The contraction moves it. */
function isSameDefault(dialect: Dialect, column: DeclaredColumn, before: unknown, after: unknown): boolean {
  if (isDeepStrictEqual(before, after)) return true;
  const [old, next] = [before, after].map((sql) => {
    const constants = constantsOf(dialect, sql);
    return constants.length === 1 ? meaningOf(column, constants[0]) : undefined;
  });
  return old !== undefined && isDeepStrictEqual(old, next);
}

/**
 * A view, an index or a CHECK that compares a column with a case changes its text when the case gets a new value. The
 * contraction edits it in the database, or refuses.
 */
function isSameButAliases(
  dialect: Dialect,
  columns: readonly DeclaredColumn[],
  before: unknown,
  after: unknown,
): boolean {
  if (isDeepStrictEqual(before, after)) return true;
  if (typeof before === 'string' && typeof after === 'string') {
    const [old, next] = [tokenize(dialect, before), tokenize(dialect, after)];
    let compared: string | undefined;
    const isSame = (token: Token, at: number): boolean => {
      const other = next[at] as Token;
      if (token.kind === 'name') compared = token.text;
      if (token.kind === other.kind && token.text === other.text) return true;
      if (!isConstant(token) || !isConstant(other)) return false;
      return columns.some((column) => {
        const meaning = column.column === compared && meaningOf(column, token.text, true);
        return meaning && isDeepStrictEqual(meaning, meaningOf(column, other.text, true));
      });
    };
    return old.length === next.length && old.every(isSame);
  }
  if (typeof before !== 'object' || typeof after !== 'object' || !before || !after) return false;
  const [old, next] = [before, after] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...old, ...next }).every((key) => isSameButAliases(dialect, columns, old[key], next[key]));
}
