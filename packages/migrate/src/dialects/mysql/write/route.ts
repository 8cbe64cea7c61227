import { MYSQL_VARCHAR_LENGTH } from '@enumkit/storage';
import { among, without } from '../../../decide/labels.ts';
import { changeOf, type Moves } from '../../../model/change.ts';
import type { MysqlCheck } from '../catalogue.ts';
import { relabellingGuard } from './alteration.ts';
import { allowingCheck, looseCheck, retiringCheck } from './checks.ts';
import type { ColumnWork } from './column-work.ts';
import { finalConstant } from './defaults.ts';
import { acceptedBy, alterSql, type Shape, shapeOf } from './shape.ts';

export interface Alteration {
  readonly action: 'alter';
  readonly before: Shape;
  readonly after: Shape;
}

export interface Move {
  readonly action: 'move';
  readonly shape: Shape;
  readonly moves: Moves;
  /** It picks up what was written just before a CHECK forbade it. */
  readonly isSweep: boolean;
}

/** A scan for rows that slipped in before a CHECK that tests no older row. */
export interface Verification {
  readonly action: 'verify';
  readonly shape: Shape;
  /** What the column goes back to if there is such a row, which the CHECK would keep from being updated. */
  readonly reopened: Shape | undefined;
}

/** One statement's worth of change. After any stage the column is usable, and planning again gives the rest. */
export type Stage = Alteration | Move | Verification;

export function alterationsOf(stages: readonly Stage[]): Alteration[] {
  return stages.filter((stage) => stage.action === 'alter');
}

export function locksTable(column: ColumnWork, alterations: readonly Alteration[]): boolean {
  return alterations.some(({ before, after }) => relabellingGuard(column, before, after) !== undefined);
}

/** Where a column stands, and how it got there. */
class Route {
  readonly stages: Stage[] = [];
  readonly column: ColumnWork;
  shape: Shape;

  constructor(column: ColumnWork) {
    this.column = column;
    this.shape = shapeOf(column.found);
  }

  /** Tells whether that changed anything. */
  alter(changes: Partial<Shape>): boolean {
    const [before, after] = [this.shape, { ...this.shape, ...changes }];
    if (alterSql(this.column.found, before, after) === undefined) return false;
    this.stages.push({ action: 'alter', before, after });
    this.shape = after;
    return true;
  }

  move(moves: Moves, isSweep = false): void {
    if (moves.size > 0) this.stages.push({ action: 'move', shape: this.shape, moves, isSweep });
  }
}

/** The stages that make a column's changes. The rules and the limits say whether they may run. */
export function routeOf(column: ColumnWork): Stage[] {
  const route = new Route(column);
  const { phase, found, target } = column;
  if (phase === 'expand')
    route.alter({ ...admitting(column, route.shape, new Map()), constant: finalConstant(column) });
  else if (changeOf(column, 'convert')) convert(route);
  else if (target.isEncoded) contractEncoded(route);
  else if (phase === 'online') contractOnline(route);
  else if (found.labels) contractNative(route);
  else contractChecked(route);
  return route.stages;
}

export function canCheckInline({ found }: ColumnWork): boolean {
  return found.flavour === 'mariadb' && found.definition.check === undefined;
}

/** The labels and CHECKs that let in what is added, and all that was accepted before. */
function admitting(column: ColumnWork, { kind, labels, checks }: Shape, renames: Moves): Partial<Shape> {
  const { found } = column;
  const added = changeOf(column, 'add-labels')?.labels ?? [];
  const forbidding = checks
    .filter((check) => check.forbids)
    .flatMap((check) => {
      const dead = without(check.labels, [...added, ...renames.keys()]);
      return dead.length === check.labels.length ? [check] : dead.length > 0 ? [retiringCheck(found, dead)] : [];
    });

  const widened = (allowing: readonly MysqlCheck[]): readonly MysqlCheck[] => {
    const [first] = allowing;
    if (!first || allowing.every((check) => without(added, check.labels).length === 0)) return allowing;
    if (labels) return [];
    const common = acceptedBy({ labels, checks: allowing }) ?? [];
    const list = [...new Set([...common, ...added])];
    const inline = canCheckInline(column);
    const isExact = allowing.some(({ exact }) => exact);
    return [isExact ? allowingCheck(found, kind, list, inline) : looseCheck(found, first, list, inline)];
  };
  return {
    labels: labels && [...new Set([...labels.map((label) => renames.get(label) ?? label), ...added])],
    checks: [...widened(checks.filter((check) => !check.forbids)), ...forbidding],
  };
}

/** Append, move the rows, drop the rest. */
function contractNative(route: Route): void {
  const { column } = route;
  const constant = finalConstant(column);
  if (column.updates.size > 0) route.alter({ ...admitting(column, route.shape, column.renamesInPlace), constant });
  route.move(column.updates);
  route.alter({ labels: column.target.values, checks: [], constant });
}

/** Open the CHECK, move the rows, add the final CHECK. */
function contractChecked(route: Route): void {
  const { column } = route;
  const { found } = column;
  makeRoom(route);
  route.move(column.updates);
  const labels = changeOf(column, 'set-check')?.labels;
  const checks = labels ? [allowingCheck(found, found.kind, labels, false)] : route.shape.checks;
  route.alter({ checks, constant: finalConstant(column) });
}

/** What is written before the column has its final type and CHECK: the moved rows, and the default. */
function writtenEarly(column: ColumnWork): string[] {
  return [...column.updates.values(), ...(changeOf(column, 'set-default')?.labels ?? [])];
}

/** Lets a text or integer column take the rows that are about to move, and stops its default from adding more. */
function makeRoom(route: Route): void {
  const { column, shape } = route;
  if (column.updates.size === 0) return;
  const accepted = acceptedBy(shape);
  const isInTheWay = accepted !== undefined && without(writtenEarly(column), accepted).length > 0;
  // A wider CHECK would cost a second copy of the table, so without MariaDB's shortcut there is none for a while.
  const opened = canCheckInline(column) ? admitting(column, shape, new Map()) : { checks: [] };
  route.alter({ ...(isInTheWay && opened), constant: finalConstant(column) });
}

/** A bitmask or JSON lists its labels nowhere. */
function contractEncoded(route: Route): void {
  route.alter({ constant: finalConstant(route.column) });
  route.move(route.column.updates);
}

/** Append, move the rows in batches, forbid the rest, and move what was written meanwhile. */
function contractOnline(route: Route): void {
  const { column } = route;
  route.alter({ ...admitting(column, route.shape, column.renamesInPlace), constant: finalConstant(column) });
  const open = route.shape;
  const checks = closingChecks(column, open);
  route.move(column.updates);
  if (!checks || !route.alter({ checks })) return;
  route.move(column.updates, true);
  route.stages.push({ action: 'verify', shape: route.shape, reopened: reopened(column, open, route.shape) });
}

/** Accepts what `open` did, with a CHECK that takes no copy. MySQL's note forbids nothing, so it may stay. */
function reopened(column: ColumnWork, open: Shape, closed: Shape): Shape | undefined {
  if (!canCheckInline(column)) return undefined;
  const { found } = column;
  const accepted = acceptedBy(open);
  const [first] = open.checks;
  if (!accepted || !first) return { ...closed, checks: [] };
  if (open.labels) {
    const dead = without(open.labels, accepted);
    return { ...closed, checks: dead.length > 0 ? [retiringCheck(found, dead)] : [] };
  }
  const isExact = open.checks.some(({ exact }) => exact);
  const check = isExact ? allowingCheck(found, found.kind, accepted, true) : looseCheck(found, first, accepted, true);
  return { ...closed, checks: [check] };
}

/** The CHECKs that an online contraction ends with, or `undefined` where the present ones will do. */
function closingChecks(column: ColumnWork, shape: Shape): MysqlCheck[] | undefined {
  const { found } = column;
  if (shape.labels) {
    const dead = without(changeOf(column, 'retire-labels')?.labels ?? [], column.renamesInPlace.keys());
    return retiring(column, shape, dead);
  }
  const labels = changeOf(column, 'set-check')?.labels;
  if (!labels) return undefined;
  const [allowing, ...others] = shape.checks.filter((check) => !check.forbids);
  if (found.flavour === 'mysql' && allowing && others.length === 0) {
    const note = retiring(column, shape, without(allowing.labels, labels));
    return note && [allowing, ...note];
  }
  const closed = allowingCheck(found, found.kind, labels, canCheckInline(column));
  return allowing?.name === closed.name && others.length === 0 ? undefined : [closed];
}

function retiring({ found }: ColumnWork, shape: Shape, dead: readonly string[]): MysqlCheck[] | undefined {
  const isOpen = among(dead, acceptedBy(shape) ?? []).length > 0;
  return isOpen ? [retiringCheck(found, dead)] : undefined;
}

/**
 * Every conversion leads through text. Straight from an ENUM an integer column would get the positions, and on MariaDB
 * an ENUM would take integers for positions too.
 */
function convert(route: Route): void {
  const { column } = route;
  const { found, target, updates } = column;
  const constant = finalConstant(column);
  const longest = (labels: readonly string[]): number =>
    labels.reduce((most, label) => Math.max(most, [...label].length), 0);
  const length = Math.max(MYSQL_VARCHAR_LENGTH, longest([...target.values, ...updates.keys()]));
  const text = { kind: 'text', type: `varchar(${length})`, labels: undefined } as const;
  const isTooShort = updates.size > 0 && longest(writtenEarly(column)) > (found.maxLength ?? length);
  if (found.kind === 'text' ? isTooShort : updates.size > 0 || target.element !== 'text') {
    route.alter({ ...text, checks: [], constant });
  }
  makeRoom(route);
  route.move(updates);

  const kind = target.element;
  if (kind === 'native') route.alter({ kind, labels: target.values, checks: [], constant });
  else {
    const isSmall = target.values.every((value) => Number(value) === (Number(value) | 0));
    const type = kind === 'text' ? text.type : isSmall ? 'int' : 'bigint';
    const checks = [allowingCheck(found, kind, target.values, false)];
    route.alter({ kind, type, labels: undefined, checks, constant });
  }
}
