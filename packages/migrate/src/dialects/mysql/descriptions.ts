import { showLabel, showLabels, showMoves } from '../../wording.ts';
import { type Alteration, respellingsOf } from './route.ts';
import { acceptedBy, type Shape } from './shape.ts';
import type { Subject } from './survey.ts';

/** Such as `Change orders.status: add "shipped", move the default`. */
export function describeAlteration(subject: Subject, { before, after }: Alteration): string {
  const { key } = subject;
  if (before.kind !== after.kind || (!after.labels && before.type !== after.type)) {
    return `Convert ${key} to ${after.labels ? 'an ENUM' : after.type}${after.checks.length > 0 ? ' with a CHECK' : ''}`;
  }
  const respelt = new Map(
    [...respellingsOf(subject)].filter(([from]) => onlyIn(before.labels, after.labels).includes(from)),
  );
  const others = (labels: readonly string[]): string[] =>
    labels.filter((label) => ![...respelt].flat().includes(label));
  const [was, is] = [acceptedBy(before), acceptedBy(after)];
  const added = others(was && is ? onlyIn(is, was) : []);
  const dropped = others(onlyIn(before.labels, after.labels));
  const forbidden = onlyIn(others(was && is ? onlyIn(was, is) : []), dropped);
  const kept = (one: Shape, other: Shape): string =>
    JSON.stringify(one.labels?.filter((label) => other.labels?.includes(label)));
  const changes = [
    added.length > 0 && `add ${showLabels(added)}`,
    respelt.size > 0 && `respell ${showMoves(respelt)}`,
    dropped.length > 0 && `drop ${showLabels(dropped)}`,
    forbidden.length > 0 &&
      `${after.checks.every(({ enforced }) => enforced) ? 'forbid' : 'retire'} ${showLabels(forbidden)}`,
    kept(before, after) !== kept(after, before) && 'reorder the labels',
    !was && is && 'add its CHECK',
    was && !is && 'drop its CHECK',
    before.constant !== after.constant && `make ${showLabel(after.constant ?? '')} the default`,
  ].filter(Boolean);
  return `Change ${key}: ${changes.join(', ') || (after.labels ? 'restore the declared labels' : 'replace its CHECK')}`;
}

export function warningsOf({ key, found }: Subject, { before, after }: Alteration): string[] {
  const first = after.kind === 'native' ? after.labels?.[0] : undefined;
  const fillsIn = !found.nullable && found.definition.default === undefined && !found.generated;
  const isNote = after.checks.some((check) => !check.enforced && !before.checks.includes(check));
  return [
    fillsIn &&
      first !== undefined &&
      first !== before.labels?.[0] &&
      `${key} is NOT NULL without a default, so an INSERT that leaves it out will store ${showLabel(first)}.`,
    acceptedBy(before) && !acceptedBy(after) && `${key} accepts any value until a later step closes it again.`,
    isNote && `MySQL enforces a CHECK only after copying the table, so ${key} still accepts its retired labels.`,
  ].filter((warning) => typeof warning === 'string');
}

function onlyIn(labels: readonly string[] = [], others: readonly string[] = []): string[] {
  return labels.filter((label) => !others.includes(label));
}
