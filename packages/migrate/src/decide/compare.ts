import type { DeclaredColumn } from '@enumkit/storage';
import type { Capabilities } from '../model/capabilities.ts';
import type { FoundColumn, TypeName } from '../model/catalogue.ts';
import type { Ignored } from '../model/drift.ts';
import { isIntegerText, type Target } from '../model/target.ts';
import { among, inPresentOrder, isSameSet, withKept, without } from './labels.ts';
import { targetOf } from './target.ts';
import { declaredType } from './type-name.ts';

/** One listed column beside what the catalogue has. It does not depend on the phase. */
export interface Comparison<Found extends FoundColumn = FoundColumn> {
  readonly key: string;
  readonly declared: DeclaredColumn;
  readonly found: Found;
  readonly target: Target;
  /** What can be written now, by the type's labels and the CHECKs. Absent where nothing lists labels. */
  readonly accepted: readonly string[] | undefined;
  /** Labels that the enum lacks and that stay all the same, because the run ignores that drift. */
  readonly kept: readonly string[];
  /** Values that the column's type cannot hold at all: too long, out of range, or text for an integer. */
  readonly unfit: readonly string[];
  /** No change in place leads from the column's type to the declared storage. */
  readonly isIncompatible: boolean;
  /** A contraction changes the column between native, text and integer. */
  readonly converts: boolean;
  /** A contraction gives it enumkit's CHECK, in place of any that it has. */
  readonly needsCheck: boolean;
}

export interface Listed<Found extends FoundColumn> {
  readonly declared: DeclaredColumn;
  readonly found: Found;
}

export function compare<Found extends FoundColumn>(
  listed: readonly Listed<Found>[],
  can: Capabilities,
  ignored: Ignored,
): Comparison<Found>[] {
  const listedTypes = new Map<string, TypeName>();
  for (const { found } of listed) if (found.enumType) listedTypes.set(found.enumType.name, found.enumType);

  return listed.flatMap(({ declared, found }) => {
    const wanted = targetOf(declared, found, can, ignored);
    const isIncompatible = !isCompatible(declared, found, wanted);
    if (isIncompatible && ignored.has('incompatible-type')) return [];
    const accepted = acceptedBy(found);
    const { target, kept } = lessIgnored(wanted, found, accepted, ignored);
    const converts = !isIncompatible && !target.isSet && found.kind !== target.element;
    const hasType = can.namesTypes && target.element === 'native' && !isIncompatible;
    const enumName = ignored.has('type-name') && found.enumType ? undefined : declared.enumName;
    const needsCheck =
      target.hasCheck && !isIncompatible && (converts || !hasRightCheck(found, accepted, target, ignored));
    return {
      key: declared.key,
      declared,
      found,
      target: { ...target, type: hasType ? declaredType(enumName, found, listedTypes) : undefined },
      accepted,
      kept,
      unfit: target.storage === 'json' ? [] : target.values.filter((value) => !fits(found, value)),
      isIncompatible,
      converts,
      needsCheck,
    };
  });
}

export function acceptedBy({ labels, checks }: FoundColumn): string[] | undefined {
  const listed = labels ?? checks.find((check) => !check.forbids)?.labels;
  if (!listed) return undefined;
  return checks.reduce((left, check) => (check.forbids ? without : among)(left, check.labels), [...listed]);
}

export function fits({ kind, maxLength, isPadded, range }: FoundColumn, label: string): boolean {
  if (kind === 'integer')
    return isIntegerText(label) && (!range || (Number(label) >= range[0] && Number(label) <= range[1]));
  if (kind !== 'text' || maxLength === undefined) return true;
  return isPadded ? [...label].length === maxLength : [...label].length <= maxLength;
}

/** An ignored difference is taken out of the target, so that nothing after this has to know of it. */
function lessIgnored(
  wanted: Target,
  found: FoundColumn,
  accepted: readonly string[] | undefined,
  ignored: Ignored,
): { target: Target; kept: string[] } {
  if (ignored.size === 0) return { target: wanted, kept: [] };
  let { values } = wanted;
  if (ignored.has('missing-label') && accepted) values = among(values, accepted);
  if (ignored.has('value-does-not-fit') && wanted.storage !== 'json')
    values = values.filter((value) => fits(found, value));
  const isValue = new Set(values);
  // An alias whose value is not to be added has nowhere to go.
  const aliases = new Map(
    [...wanted.aliases].filter(([, value]) => isValue.has(value) && !ignored.has('stored-alias')),
  );
  const present = found.labels ?? accepted;
  const staying = without([...wanted.aliases.keys()], aliases.keys());
  const kept = [
    ...(accepted ? among(staying, accepted) : staying.filter((alias) => fits(found, alias))),
    ...(ignored.has('extra-label') ? without(accepted ?? [], [...wanted.values, ...wanted.aliases.keys()]) : []),
  ];
  // The labels of a named type are settled for all of its columns at once.
  if (!found.enumType || wanted.element !== 'native') {
    if (ignored.has('order') && present) values = inPresentOrder(values, present, aliases);
    values = withKept(values, kept, present ?? []);
  }
  const hasCheck =
    wanted.hasCheck && !(ignored.has('check') && found.checks.length === 0 && found.kind === wanted.element);
  const isWritable = wanted.default?.every((label) => isValue.has(label)) ?? true;
  return { target: { ...wanted, values, aliases, hasCheck, default: isWritable ? wanted.default : undefined }, kept };
}

function isCompatible(declared: DeclaredColumn, found: FoundColumn, target: Target): boolean {
  const isScalarKind = found.kind === 'native' || found.kind === 'text' || found.kind === 'integer';
  switch (target.storage) {
    case 'array':
      return found.array && isScalarKind;
    case 'set':
      return found.kind === 'set';
    case 'bitmask':
      return found.kind === 'integer' && !found.array;
    case 'json':
      return (found.kind === 'json' || found.kind === 'text') && !found.array;
    default:
      return isScalarKind && found.array === (declared.array ?? found.array);
  }
}

/** A CHECK with the right labels stays whoever made it, as replacing it could rewrite the table for nothing. */
function hasRightCheck(
  found: FoundColumn,
  accepted: readonly string[] | undefined,
  target: Target,
  ignored: Ignored,
): boolean {
  if (!accepted || !isSameSet(accepted, target.values) || found.checks.some(({ forbids }) => forbids)) return false;
  return ignored.has('check') || faultyCheckOf(found) === undefined;
}

/** One that lists labels but does not hold the rows to them. */
export function faultyCheckOf({ checks }: FoundColumn): FoundColumn['checks'][number] | undefined {
  return checks.find(({ validated, isLoose, isUnnamed }) => !validated || (isLoose && !isUnnamed));
}
