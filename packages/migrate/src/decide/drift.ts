import type { Capabilities } from '../model/capabilities.ts';
import type { Change, Move } from '../model/change.ts';
import type { ColumnDecision } from '../model/decision.ts';
import { type Drift, type DriftCode, IGNORE_CODES } from '../model/drift.ts';
import { showLabels, showMoves } from '../wording.ts';
import { type Comparison, faultyCheckOf } from './compare.ts';
import type { DecideOptions } from './decide.ts';
import { isSameDefault, movedDefault, presentDefault } from './defaults.ts';
import { describeDefault, describeStorage } from './describe.ts';
import { among, without } from './labels.ts';
import type { Barred } from './user-checks.ts';

const BLOCKING: readonly DriftCode[] = ['incompatible-type', 'value-does-not-fit', 'missing-label'];

type Difference = readonly [code: DriftCode, labels: readonly string[], message: string];

/**
 * Says how a column differs from the code, from the changes that a contraction would make. Two kinds of change are no
 * drift: a move that only the rows could call for, and the removal of what an online contraction has retired.
 */
export function driftOf(
  comparison: Comparison,
  decision: ColumnDecision | undefined,
  barred: readonly Barred[],
  { capabilities: can, ignored }: Omit<DecideOptions, 'phase'>,
): Drift[] {
  const { key, found, target, accepted, unfit } = comparison;
  const { enumName } = target;
  const differences: Difference[] = [];
  if (!decision) {
    differences.push([
      'incompatible-type',
      [],
      `${key} is ${found.type}, which cannot hold ${describeStorage(comparison)}.`,
    ]);
  } else {
    if (unfit.length > 0) {
      differences.push([
        'value-does-not-fit',
        unfit,
        `${key} is ${found.type}, which cannot hold ${showLabels(unfit)}.`,
      ]);
    }
    differences.push(...differencesInLabels(decision, barred, can));
    const others = decision.changes.flatMap((change) => differenceOf(change, decision, comparison));
    // An online contraction that stopped before it validated its CHECK may have left rows behind.
    if (found.labels && !comparison.converts && !ignored.has('check'))
      others.push(...differenceInChecks(decision, unfit, true));
    differences.push(...others.sort(([one], [other]) => IGNORE_CODES.indexOf(one) - IGNORE_CODES.indexOf(other)));
  }
  return differences.map(([code, labels, message]) => ({
    code,
    column: key,
    enumName,
    blocking: BLOCKING.includes(code),
    message,
    labels,
    expected: target.values,
    found: accepted ?? null,
  }));
}

/** Several kinds of change add a label or take an alias away, and each of the two is one drift. */
function differencesInLabels(column: ColumnDecision, barred: readonly Barred[], can: Capabilities): Difference[] {
  const { key, changes, target, accepted = [] } = column;
  const { enumName } = target;
  const added = changes.flatMap((change) =>
    change.kind === 'add-labels'
      ? change.labels
      : change.kind === 'rename-labels'
        ? change.moves.map(([, to]) => to)
        : [],
  );
  const isAccepted = new Set(accepted);
  const moves = changes
    .flatMap((change) => ('moves' in change ? change.moves : []))
    .filter(([alias]) => isAccepted.has(alias));
  const missing = without(among(target.values, added), can.foldsLabels ? foldedValues(column, moves) : []);
  const refusing = (subject: string, labels: readonly string[]): Difference[] =>
    labels.length > 0
      ? [['missing-label', labels, `${subject} refuses ${showLabels(labels)}, which ${enumName} has.`]]
      : [];
  const aliases = moves.map(([alias]) => alias);
  return [
    ...refusing(key, missing),
    ...barred.flatMap(({ check, values }) => refusing(`On ${key}, ${check.object}`, values)),
    ...(moves.length > 0
      ? [['stored-alias', aliases, `${key} still accepts an alias: ${showMoves(moves)}.`] as const]
      : []),
  ];
}

/**
 * The values that can be written though the type lacks them, as each is stored as its alias in another letter case.
 * Only for ASCII, which all such collations fold alike, apart from the Turkish ones with their two I's.
 */
function foldedValues({ found }: ColumnDecision, moves: readonly Move[]): string[] {
  if (!found.labels || !/^(?!.*_(tr|turkish)_).*_ci$/.test(found.collation ?? '')) return [];
  const fold = (label: string): string => label.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return moves.flatMap(([alias, value]) => (fold(alias) === fold(value) ? [value] : []));
}

function differenceOf(change: Change, column: ColumnDecision, { converts, unfit }: Comparison): Difference[] {
  const { key, found, target, accepted = [] } = column;
  // An online contraction cannot reorder or replace every CHECK, and what it retired shows that one was chosen.
  const wasOnline = found.checks.some(({ forbids, labels }) => forbids && without(labels, target.values).length > 0);
  switch (change.kind) {
    case 'drop-labels': {
      const extra = among(change.labels, accepted);
      return extra.length > 0
        ? [['extra-label', extra, `${key} accepts ${showLabels(extra)}, which ${target.enumName} lacks.`]]
        : [];
    }
    case 'reorder':
      return wasOnline ? [] : [['order', [], `${key} has its labels in another order than ${target.enumName}.`]];
    case 'convert':
      return [['storage', [], `${key} is ${found.type}, but is declared with storage '${target.storage}'.`]];
    case 'set-type': {
      const [present, declared] = [found.enumType, change.type].map((type) => `${type?.schema}.${type?.name}`);
      return [['type-name', [], `${key} has the type ${present}, but is declared with ${declared}.`]];
    }
    case 'set-default': {
      const present = presentDefault(found, target);
      if (isSameDefault(movedDefault(present, target.aliases, target), change.labels, target)) return [];
      const message = `${key} has ${describeDefault(present)}, but is declared with ${describeDefault(change.labels)}.`;
      return [['default', change.labels ?? [], message]];
    }
    case 'set-check':
      return converts ? [] : differenceInChecks(column, unfit, wasOnline);
    default:
      return [];
  }
}

function differenceInChecks(
  { key, found, target }: ColumnDecision,
  unfit: readonly string[],
  wasOnline: boolean,
): Difference[] {
  const faulty = faultyCheckOf(found);
  if (faulty && !faulty.validated)
    return [['check', [], `${key} has the CHECK ${faulty.name}, which older rows may break.`]];
  if (faulty && !wasOnline) return [['check', [], `${key} has the CHECK ${faulty.name}, which ignores letter case.`]];
  return target.hasCheck && found.checks.length === 0 && unfit.length === 0
    ? [['check', [], `${key} has no CHECK.`]]
    : [];
}
