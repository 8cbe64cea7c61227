import { findLabelLimit } from '@enumkit/storage';
import type { Comparison } from '../decide/compare.ts';
import { describeStorage } from '../decide/describe.ts';
import { among } from '../decide/labels.ts';
import type { Capabilities } from '../model/capabilities.ts';
import type { Phase } from '../model/change.ts';
import type { Finding } from '../model/refusal.ts';
import { MAX_ARRAY_MOVES } from '../size-limits.ts';
import { showCount, showLabels } from '../wording.ts';
import { refuse } from './refusals.ts';

/** What stands against a column before anything is decided for it. A column with such a refusal is not planned. */
export function judgeDeclaration(comparison: Comparison, phase: Phase, can: Capabilities): Finding[] {
  const { key: column, found, target, unfit, converts } = comparison;
  if (comparison.isIncompatible) {
    const message = `${column} is ${found.type}, which cannot hold ${describeStorage(comparison)}.`;
    const fix = 'Declare the storage that the column has, or copy the data to a new column.';
    return [refuse({ code: 'incompatible-type', column, message, fix })];
  }

  const findings: Finding[] = [];
  if (unfit.length > 0 && !(converts && phase !== 'expand')) {
    const padding = found.isPadded ? ' The server pads a shorter value with spaces.' : '';
    const message = `${column} is ${found.type}, which cannot hold ${showLabels(unfit)}.${padding}`;
    const fix = converts ? 'Contract, which converts the column.' : 'Give the column a type that holds every value.';
    findings.push(refuse({ code: 'value-does-not-fit', column, message, fix, label: unfit[0] }));
  }
  const element = phase === 'expand' && found.kind === 'native' ? 'native' : target.element;
  const limit = findLabelLimit(can.dialect, target.storage === 'set' ? 'set' : element, target.values);
  if (limit) {
    const message = `Cannot change ${column}: ${limit.problem}`;
    findings.push(refuse({ code: 'unsupported-label', column, message, fix: limit.fix }));
  }
  const misread = findMisreadLabels(comparison, phase);
  if (misread.length > 0) {
    const message = `Cannot add ${showLabels(misread)} to ${column}: U+FFFD stands for a character that was misread.`;
    const fix = 'Save the file that declares the enum as UTF-8, and type that character again.';
    findings.push(refuse({ code: 'unsupported-label', column, message, fix, label: misread[0] }));
  }
  const moving =
    phase === 'expand' || !found.array
      ? 0
      : among([...target.aliases.keys()], found.holds ?? target.aliases.keys()).length;
  if (moving > MAX_ARRAY_MOVES) {
    const message = `Cannot change ${column}: it would move ${showCount(moving)} aliases in an array, and the limit is ${showCount(MAX_ARRAY_MOVES)} in one run.`;
    const fix = 'Contract with fewer aliases at a time, passing --ignore extra-label.';
    findings.push(refuse({ code: 'unsupported-label', column, message, fix }));
  }
  return findings;
}

/** One that the column has already may stay, so that it can be made an alias. */
function findMisreadLabels({ target, accepted }: Comparison, phase: Phase): string[] {
  if (!accepted && phase === 'expand') return [];
  return target.values.filter((value) => value.includes('\ufffd') && !accepted?.includes(value));
}
