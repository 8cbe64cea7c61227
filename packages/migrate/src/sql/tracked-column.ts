import type { Capabilities } from '../model/capabilities.ts';
import type { ColumnDecision } from '../model/decision.ts';
import type { RelationName } from '../model/dependent.ts';
import type { TrackedColumn } from './value.ts';

/** A column as the reader needs to know it. */
export function trackedColumn(
  { key, found, target, changes = [] }: Pick<ColumnDecision, 'key' | 'found' | 'target'> & Partial<ColumnDecision>,
  can: Capabilities,
  alsoIn: readonly RelationName[] = [],
): TrackedColumn {
  const getsLabels = ['native', 'set'].includes(target.storage) && changes.some(({ kind }) => kind === 'convert');
  return {
    key,
    name: found.column,
    tables: [{ schema: found.schema, name: found.table }, ...alsoIn],
    shape: found.array ? 'array' : target.isSet ? 'packed' : 'single',
    // The numbers beside an integer column are its values, which get quotes when they become labels.
    hasPositions: can.exposesPositions && (found.labels !== undefined || (getsLabels && found.kind !== 'integer')),
    ignoresCase: found.ignoresCase,
    enumType: found.enumType,
    labels: [...(found.labels ?? []), ...target.values, ...target.aliases.keys()],
  };
}
