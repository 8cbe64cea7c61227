import type { Capabilities } from '../model/capabilities.ts';
import type { ColumnDecision } from '../model/decision.ts';
import type { RelationName } from '../model/dependent.ts';
import type { TrackedColumn } from './value.ts';

/** A column as the reader needs to know it. */
export function trackedColumn(
  { key, found, target }: Pick<ColumnDecision, 'key' | 'found' | 'target'>,
  can: Capabilities,
  alsoIn: readonly RelationName[] = [],
): TrackedColumn {
  return {
    key,
    name: found.column,
    tables: [{ schema: found.schema, name: found.table }, ...alsoIn],
    shape: found.array ? 'array' : target.isSet ? 'packed' : 'single',
    hasPositions: can.exposesPositions && found.labels !== undefined,
    ignoresCase: found.ignoresCase,
    enumType: found.enumType,
    labels: [...(found.labels ?? []), ...target.values, ...target.aliases.keys()],
  };
}
