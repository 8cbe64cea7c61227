import type { Change } from '../model/change.ts';
import { showLabels, showMoves } from '../wording.ts';
import type { Comparison } from './compare.ts';
import type { DefaultLabels } from './defaults.ts';

/** Such as `a set of Role as 'bitmask'`. */
export function describeStorage({ declared, target }: Comparison): string {
  const shape = target.isSet ? 'a set of ' : declared.array ? 'an array of ' : '';
  return `${shape}${target.enumName}${declared.storage ? ` as '${declared.storage}'` : ''}`;
}

export function describeDefault(labels: DefaultLabels): string {
  if (labels === undefined) return 'an expression as its default';
  return labels === null
    ? 'no default'
    : labels.length === 0
      ? 'an empty default'
      : `the default ${showLabels(labels)}`;
}

/** One change as part of a sentence, such as `add "refunded"`. */
export function describeChange(change: Change): string {
  switch (change.kind) {
    case 'add-labels':
      return `add ${showLabels(change.labels)}`;
    case 'drop-labels':
      return `drop ${showLabels(change.labels)}`;
    case 'retire-labels':
      return `forbid ${showLabels(change.labels)}`;
    case 'reorder':
      return 'reorder the labels';
    case 'set-check':
      return `allow only ${showLabels(change.labels)}`;
    case 'move-rows':
      return `move ${showMoves(change.moves)}`;
    case 'rename-labels':
      return `rename ${showMoves(change.moves)}`;
    case 'set-default':
      return change.labels === null ? 'drop the default' : `set ${describeDefault(change.labels)}`;
    case 'set-type':
      return `use the type ${change.type.schema}.${change.type.name}`;
    case 'convert':
      return `convert to ${change.to}`;
  }
}

/**
 * A step's one line, from the changes that it makes to a column or a type.
 *
 * @example
 * describeChanges('orders.status', [add]); // 'Add "refunded" to orders.status'
 * describeChanges('orders.status', [move, drop]); // 'In orders.status, move "sent" to "shipped", drop "lost"'
 */
export function describeChanges(where: string, changes: readonly Change[]): string {
  const [only, ...others] = changes;
  if (!only || others.length > 0) return `In ${where}, ${changes.map(describeChange).join(', ')}`;
  if (only.kind === 'convert') return `Convert ${where} to ${only.to}`;
  const preposition = { 'add-labels': 'to', 'drop-labels': 'from', 'set-type': 'for' }[only.kind as string] ?? 'in';
  return `${describeChange(only).replace(/^./, (first) => first.toUpperCase())} ${preposition} ${where}`;
}
