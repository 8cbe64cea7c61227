import type { Capabilities } from '../model/capabilities.ts';
import { becomesNative, type Undecided } from '../model/decision.ts';
import type { RelationName } from '../model/dependent.ts';
import type { TrackedColumn } from './value.ts';

/** A column as the reader needs to know it. */
export function trackedColumn(
  column: Undecided,
  can: Capabilities,
  alsoIn: readonly RelationName[] = [],
): TrackedColumn {
  const { key, found, target } = column;
  // The numbers beside an integer column are its values, which get quotes when they become labels.
  const getsPositions = becomesNative(column) && found.kind !== 'integer';
  return {
    key,
    name: found.column,
    tables: [{ schema: found.schema, name: found.table }, ...alsoIn],
    shape: found.array ? 'array' : target.isSet ? 'packed' : 'single',
    hasPositions: can.exposesPositions && (found.labels !== undefined || getsPositions),
    ignoresCase: found.ignoresCase,
    enumType: found.enumType,
    labels: [...(found.labels ?? []), ...target.values, ...target.aliases.keys()],
  };
}
