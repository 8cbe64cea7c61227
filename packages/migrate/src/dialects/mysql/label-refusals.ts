import { defaultInUse, labelInUse, type Refusal, uniqueCollision } from '../../refusals.ts';
import { showLabel } from '../../wording.ts';
import { labelsIn } from './defaults.ts';
import { respellingsOf, type Stage } from './route.ts';
import { twinOf } from './spellings.ts';
import type { Subject } from './survey.ts';

const MAX_SET_MEMBERS = 64;

/** Rows and defaults that a contraction would leave without a label, or make equal. */
export function refuseLosses({ key, found, target, phase, counts, moves, collisions }: Subject): Refusal[] {
  if (phase === 'expand') return [];
  const isUnknown = (label: string): boolean => !target.values.includes(label) && !target.aliases.has(label);
  const inDefault = found.constant === undefined ? [] : (labelsIn(found.constant, target.storage) ?? []);
  return [
    ...[...counts].filter(([label]) => isUnknown(label)).map(([label, rows]) => labelInUse(key, { label, rows })),
    ...inDefault.filter(isUnknown).map((label) => defaultInUse(key, label)),
    ...[...collisions]
      .filter(([, rows]) => rows > 0)
      .map(([index, rows]) => uniqueCollision(key, `index ${index}`, moves, rows)),
  ];
}

/** Values that the column would not keep exactly. */
export function refuseLabels(subject: Subject, stages: readonly Stage[]): Refusal[] {
  const { key: column, found, target, phase, spellings } = subject;
  const refusals: Refusal[] = [];
  const refuse = (label: string | undefined, problem: string, fix: string): unknown =>
    refusals.push({ code: 'unsupported-label', column, message: `Cannot change ${column}: ${problem}.`, fix, label });
  const cannotTell = (one: string, other: string): string =>
    `its collation ${found.collation} cannot tell ${showLabel(one)} from ${showLabel(other)}`;
  const shapes = stages.flatMap((stage) => (stage.action === 'alter' ? [stage.after] : []));
  const last = shapes.at(-1) ?? found;

  for (const [at, value] of target.values.entries()) {
    const twin = last.labels && twinOf(spellings, value, target.values.slice(0, at));
    if (spellings.unstorable.has(value)) {
      refuse(value, `its character set ${found.charset} has no ${showLabel(value)}`, 'Convert the column to utf8mb4.');
    } else if (twin !== undefined) {
      refuse(value, cannotTell(value, twin), 'Give the column a binary collation, such as utf8mb4_bin.');
    } else if (last.kind === 'text' && last.type.startsWith('char') && value.endsWith(' ')) {
      refuse(value, `${found.type} cuts the space off ${showLabel(value)}`, 'Make the column a varchar.');
    }
  }
  for (const [label, value] of last.labels && found.labels ? respellingsOf(subject) : []) {
    const heir = target.aliases.get(label);
    if (target.values.includes(label)) continue;
    if (heir !== undefined && heir !== value) {
      const fix = `First contract without ${showLabel(value)}, which moves ${showLabel(label)} out of the way.`;
      refuse(value, cannotTell(value, label), fix);
    } else if (phase === 'expand') {
      const fix = `Once all running code reads both spellings, contract with ${showLabel(label)} as an alias: that is instant.`;
      refuse(value, `${cannotTell(value, label)}, so it cannot list both`, fix);
    }
  }
  if (shapes.some(({ kind, labels = [] }) => kind === 'set' && labels.length > MAX_SET_MEMBERS)) {
    const problem = `old and new members together are more than the ${MAX_SET_MEMBERS} that a SET holds`;
    refuse(undefined, problem, 'Drop unused members first, or rename fewer at a time.');
  }
  return refusals;
}
