import { among, without } from '../../../decide/labels.ts';
import { showLabel, showLabels, showMoves } from '../../../wording.ts';
import type { ColumnWork } from './column-work.ts';
import { defaultSql } from './defaults.ts';
import type { Alteration } from './route.ts';
import { acceptedBy, type Shape } from './shape.ts';

/** Such as `Change orders.status: add "shipped", move the default`. */
export function describeAlteration({ key, renamesInPlace }: ColumnWork, { before, after }: Alteration): string {
  if (before.kind !== after.kind || (!after.labels && before.type !== after.type)) {
    return `Convert ${key} to ${after.labels ? 'an ENUM' : after.type}${after.checks.length > 0 ? ' with a CHECK' : ''}`;
  }
  const gone = new Set(without(before.labels ?? [], after.labels ?? []));
  const renamed = [...renamesInPlace].filter(([from]) => gone.has(from));
  const others = (labels: readonly string[]): string[] => without(labels, renamed.flat());
  const [was, is] = [acceptedBy(before), acceptedBy(after)];
  const added = others(was && is ? without(is, was) : []);
  const dropped = others([...gone]);
  const forbidden = without(others(was && is ? without(was, is) : []), dropped);
  const kept = (one: Shape, other: Shape): string => JSON.stringify(among(one.labels ?? [], other.labels ?? []));
  const changes = [
    added.length > 0 && `add ${showLabels(added)}`,
    renamed.length > 0 && `rename ${showMoves(renamed)}`,
    dropped.length > 0 && `drop ${showLabels(dropped)}`,
    forbidden.length > 0 &&
      `${after.checks.every(({ enforced }) => enforced) ? 'forbid' : 'retire'} ${showLabels(forbidden)}`,
    kept(before, after) !== kept(after, before) && 'reorder the labels',
    !was && is && 'add its CHECK',
    was && !is && 'drop its CHECK',
    before.constant !== after.constant &&
      (after.constant === null ? 'drop the default' : `make ${showLabel(after.constant ?? '')} the default`),
  ].filter(Boolean);
  return `Change ${key}: ${changes.join(', ') || (after.labels ? 'restore the declared labels' : 'replace its CHECK')}`;
}

export function warningsOf({ key, found }: ColumnWork, { before, after }: Alteration): string[] {
  const first = after.kind === 'native' ? after.labels?.[0] : undefined;
  const fillsIn =
    !found.nullable && defaultSql(found, after) === undefined && found.definition.generation === undefined;
  const isNote = after.checks.some((check) => !check.enforced && !before.checks.includes(check));
  return [
    fillsIn &&
      first !== undefined &&
      (first !== before.labels?.[0] || before.constant !== after.constant) &&
      `${key} is NOT NULL without a default, so an INSERT that leaves it out will store ${showLabel(first)}.`,
    acceptedBy(before) && !acceptedBy(after) && `${key} accepts any value until a later step closes it again.`,
    isNote && `MySQL enforces a CHECK only after copying the table, so ${key} still accepts its retired labels.`,
  ].filter((warning) => typeof warning === 'string');
}
