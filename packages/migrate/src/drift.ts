import type { Comparison } from './compare.ts';
import type { Drift, DriftCode } from './model/drift.ts';
import { showLabels, showMoves } from './wording.ts';

const BLOCKING: readonly DriftCode[] = ['incompatible-type', 'value-does-not-fit', 'missing-label'];

export function driftOf(comparison: Comparison): Drift[] {
  const { key, found, target, accepted, folded, unfit, retired } = comparison;
  const { enumName } = target;
  const drift: Drift[] = [];
  const add = (code: DriftCode, labels: readonly string[], message: string): void => {
    const lists = { labels, expected: target.values, found: accepted ?? null };
    drift.push({ code, column: key, enumName, blocking: BLOCKING.includes(code), message, ...lists });
  };
  if (comparison.incompatible) {
    add('incompatible-type', [], `${key} is ${found.type}, which cannot hold ${describeStorage(comparison)}.`);
    return drift;
  }

  const moves = [...comparison.moves].filter(([alias]) => accepted?.includes(alias));
  const aliases = moves.map(([alias]) => alias);
  const extra = comparison.extra.filter((label) => accepted?.includes(label));
  if (unfit.length > 0) {
    add('value-does-not-fit', unfit, `${key} is ${found.type}, which cannot hold ${showLabels(unfit)}.`);
  }
  const missing = comparison.missing.filter((value) => !folded.includes(value));
  if (missing.length > 0) {
    add('missing-label', missing, `${key} refuses ${showLabels(missing)}, which ${enumName} has.`);
  }
  for (const { check, labels } of comparison.barred) {
    add('missing-label', labels, `The CHECK ${check} on ${key} refuses ${showLabels(labels)}, which ${enumName} has.`);
  }
  if (moves.length > 0) add('stored-alias', aliases, `${key} still accepts an alias: ${showMoves(moves)}.`);
  if (extra.length > 0) add('extra-label', extra, `${key} accepts ${showLabels(extra)}, which ${enumName} lacks.`);
  // An online contraction cannot reorder, and the labels that it retired show that one was chosen.
  if (comparison.misordered && retired.length === 0) {
    add('order', [], `${key} has its labels in another order than ${enumName}.`);
  }
  const unvalidated = found.checks.find((check) => !check.validated);
  if (comparison.converts) {
    add('storage', [], `${key} is ${found.type}, but is declared with storage '${target.storage}'.`);
  } else if (unvalidated) {
    add('check', [], `${key} has the CHECK ${unvalidated.name}, which older rows may break.`);
  } else if (comparison.needsCheck && found.checks.length === 0 && unfit.length === 0) {
    // A CHECK with the right labels under another name is no drift, though a contraction renames it for TypeORM.
    add('check', [], `${key} has no CHECK.`);
  }
  return drift;
}

/** Such as `a set of Role as 'bitmask'`. */
export function describeStorage({ declared, target }: Comparison): string {
  const shape = target.isSet ? 'a set of ' : declared.array ? 'an array of ' : '';
  return `${shape}${target.enumName}${declared.storage ? ` as '${declared.storage}'` : ''}`;
}
