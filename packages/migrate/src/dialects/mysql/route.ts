import { allowingCheck, looseCheck, retiringCheck } from './checks.ts';
import type { MysqlCheck } from './column.ts';
import { moveDefault } from './defaults.ts';
import type { Moves } from './rows.ts';
import { acceptedBy, alterSql, type Shape, shapeOf } from './shape.ts';
import { twinOf } from './spellings.ts';
import type { Subject } from './survey.ts';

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
}

/** One statement's worth of change. After any stage the column is usable, and planning again gives the rest. */
export type Stage = Alteration | Move | Verification;

export function alterationsOf(stages: readonly Stage[]): Alteration[] {
  return stages.filter((stage) => stage.action === 'alter');
}

/** Where a column stands, and how it got there. */
class Route {
  readonly stages: Stage[] = [];
  readonly subject: Subject;
  shape: Shape;

  constructor(subject: Subject) {
    this.subject = subject;
    this.shape = shapeOf(subject.found);
  }

  /** Tells whether that changed anything. */
  alter(changes: Partial<Shape>): boolean {
    const [before, after] = [this.shape, { ...this.shape, ...changes }];
    if (alterSql(this.subject.found, before, after) === undefined) return false;
    this.stages.push({ action: 'alter', before, after });
    this.shape = after;
    return true;
  }

  move(moves: Moves, isSweep = false): void {
    if (moves.size > 0) this.stages.push({ action: 'move', shape: this.shape, moves, isSweep });
  }
}

/** The stages that lead a column to its target. The refusals say whether they may run. */
export function routeOf(subject: Subject): Stage[] {
  const route = new Route(subject);
  const { phase, converts, found, target } = subject;
  if (phase === 'expand') route.alter(admitting(subject, route.shape, new Map()));
  else if (converts) convert(route);
  else if (target.storage === 'json' || target.storage === 'bitmask') contractUnlisted(route);
  else if (phase === 'online') contractOnline(route);
  else if (found.labels) contractNative(route);
  else contractChecked(route);
  return route.stages;
}

/** From each label to the value that takes its position, because the collation would not let both be listed. */
export function respellingsOf({ found, target, spellings }: Subject): Moves {
  const labels = found.labels ?? [];
  return new Map(
    target.values.flatMap((value) => {
      const twin = labels.includes(value) ? undefined : twinOf(spellings, value, labels);
      return twin === undefined ? [] : [[twin, value]];
    }),
  );
}

export function canCheckInline({ found }: Subject): boolean {
  return found.flavour === 'mariadb' && found.definition.check === undefined;
}

/** The labels and CHECKs that let every value in, and all that was accepted before. */
function admitting(subject: Subject, { kind, labels, checks }: Shape, respellings: Moves): Partial<Shape> {
  const { found, target } = subject;
  const kept = labels?.map((label) => respellings.get(label) ?? label);
  const forbidding = checks
    .filter((check) => check.forbids)
    .flatMap((check) => {
      const dead = check.labels.filter((label) => !target.values.includes(label) && !respellings.has(label));
      return dead.length === check.labels.length ? [check] : dead.length > 0 ? [retiringCheck(found, dead)] : [];
    });

  const widened = (allowing: readonly MysqlCheck[]): readonly MysqlCheck[] => {
    const [first] = allowing;
    if (!first || allowing.every((check) => target.values.every((value) => check.labels.includes(value))))
      return allowing;
    if (labels) return [];
    const common = first.labels.filter((label) => allowing.every((check) => check.labels.includes(label)));
    const list = [...new Set([...common, ...target.values])];
    const inline = canCheckInline(subject);
    const isExact = allowing.some(({ exact }) => exact);
    return [isExact ? allowingCheck(found, kind, list, inline) : looseCheck(found, first.name, list, inline)];
  };
  return {
    labels: kept && [...new Set([...kept, ...target.values])],
    checks: [...widened(checks.filter((check) => !check.forbids)), ...forbidding],
  };
}

function movedDefault({ found, target }: Subject): string | undefined {
  const { storage, element, aliases } = target;
  return found.constant === undefined
    ? undefined
    : moveDefault(found.constant, storage, element === 'integer', aliases);
}

export function hasRowsToMove({ counts }: Subject, moves: Moves): boolean {
  return [...moves.keys()].some((alias) => counts.has(alias));
}

/**
 * An UPDATE is planned even if no row needs it, since a migration file may run on other rows. Not so where it would
 * have side effects, or where nothing would show that it has run.
 */
function plannedMoves(subject: Subject, moves: Moves, isFollowedUp: boolean): Moves {
  const { found, updateTriggers, foreignKeys } = subject;
  const isHarmless = updateTriggers.length === 0 && foreignKeys.length === 0 && !found.generated;
  return subject.movesJointly || hasRowsToMove(subject, moves) || (isFollowedUp && isHarmless) ? moves : new Map();
}

function withoutRespellings(subject: Subject): Moves {
  const respellings = respellingsOf(subject);
  return new Map([...subject.moves].filter(([alias]) => !respellings.has(alias)));
}

/** Append, move the rows, drop the rest. */
function contractNative(route: Route): void {
  const { subject } = route;
  const aliases = withoutRespellings(subject);
  const isListed = [...aliases.keys()].some((alias) => route.shape.labels?.includes(alias));
  const moves = plannedMoves(subject, aliases, isListed);
  const constant = movedDefault(subject);
  if (moves.size > 0) route.alter({ ...admitting(subject, route.shape, respellingsOf(subject)), constant });
  route.move(moves);
  route.alter({ labels: subject.target.values, checks: [], constant });
}

/** Open the CHECK, move the rows, add the final CHECK. */
function contractChecked(route: Route): void {
  const { subject } = route;
  const { found, target } = subject;
  const replacesCheck = subject.needsCheck || found.constraints.some((check) => check.forbids);
  const moves = plannedMoves(subject, subject.moves, replacesCheck);
  const constant = movedDefault(subject);
  makeRoom(route, moves);
  route.move(moves);
  const checks = replacesCheck ? [allowingCheck(found, found.kind, target.values, false)] : route.shape.checks;
  route.alter({ checks, constant });
}

/** Lets a text or integer column take the rows that are about to move, and stops its default from adding more. */
function makeRoom(route: Route, moves: Moves): void {
  if (moves.size === 0) return;
  const { subject, shape } = route;
  const accepted = acceptedBy(shape);
  const isInTheWay = accepted !== undefined && [...moves.values()].some((value) => !accepted.includes(value));
  // A wider CHECK would cost a second copy of the table, so without MariaDB's shortcut there is none for a while.
  const opened = canCheckInline(subject) ? admitting(subject, shape, new Map()) : { checks: [] };
  route.alter({ ...(isInTheWay && opened), constant: movedDefault(subject) });
}

/** A bitmask or JSON lists its labels nowhere. */
function contractUnlisted(route: Route): void {
  const { subject } = route;
  route.alter({ constant: movedDefault(subject) });
  route.move(plannedMoves(subject, subject.moves, false));
}

/** Append, move the rows in batches, forbid the rest, and move what was written meanwhile. */
function contractOnline(route: Route): void {
  const { subject } = route;
  route.alter({ ...admitting(subject, route.shape, respellingsOf(subject)), constant: movedDefault(subject) });
  const checks = closingChecks(subject, route.shape);
  const moves = plannedMoves(subject, withoutRespellings(subject), checks !== undefined);
  route.move(moves);
  if (!checks || !route.alter({ checks })) return;
  route.move(moves, true);
  route.stages.push({ action: 'verify', shape: route.shape });
}

/** The CHECKs that an online contraction ends with, or `undefined` where the present ones will do. */
function closingChecks(subject: Subject, shape: Shape): MysqlCheck[] | undefined {
  const { found, target } = subject;
  const allowing = shape.checks.filter((check) => !check.forbids);
  const dead = (shape.labels ?? allowing[0]?.labels ?? []).filter((label) => !target.values.includes(label));
  const isOpen = acceptedBy(shape)?.some((label) => dead.includes(label));
  if (shape.labels) return isOpen ? [retiringCheck(found, dead)] : undefined;
  if (found.flavour === 'mysql' && allowing.length === 1) {
    return isOpen ? [...allowing, retiringCheck(found, dead)] : undefined;
  }
  const closed = allowingCheck(found, found.kind, target.values, canCheckInline(subject));
  return !isOpen && allowing.length === 1 && allowing[0]?.name === closed.name ? undefined : [closed];
}

/** TypeORM's length for a varchar, so that its diff is empty afterwards. */
const TEXT_LENGTH = 255;

/**
 * Every conversion leads through text. Straight from an ENUM an integer column would get the positions, and on MariaDB
 * an ENUM would take integers for positions too.
 */
function convert(route: Route): void {
  const { subject } = route;
  const { found, target } = subject;
  const moves = plannedMoves(subject, subject.moves, true);
  const constant = movedDefault(subject);
  const length = Math.max(TEXT_LENGTH, ...[...target.values, ...moves.keys()].map((label) => [...label].length));
  const text = { kind: 'text', type: `varchar(${length})`, labels: undefined } as const;
  const isTooShort = [...moves.values()].some((value) => subject.unfit.includes(value));
  if (found.kind === 'text' ? isTooShort : moves.size > 0 || target.element !== 'text') {
    route.alter({ ...text, checks: [], constant });
  }
  makeRoom(route, moves);
  route.move(moves);

  const kind = target.element;
  if (kind === 'native') route.alter({ kind, labels: target.values, checks: [], constant });
  else {
    const isSmall = target.values.every((value) => Number(value) === (Number(value) | 0));
    const type = kind === 'text' ? text.type : isSmall ? 'int' : 'bigint';
    route.alter({
      kind,
      type,
      labels: undefined,
      checks: [allowingCheck(found, kind, target.values, false)],
      constant,
    });
  }
}
