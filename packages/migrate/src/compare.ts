import { type DeclaredColumn, type Dialect, isMysqlFamily } from '@enumkit/storage';
import { type FoundColumn, lets } from './found.ts';
import { checkAllowing, type Target, targetOf } from './target.ts';

/** One column of the map beside what the catalogue has, and how they differ. */
export interface Comparison<Found extends FoundColumn = FoundColumn> {
  /** As the user wrote it, for messages. */
  readonly key: string;
  readonly declared: DeclaredColumn;
  readonly found: Found;
  readonly target: Target;
  /** The labels that a native type ends with: the values, and those of other listed columns that share the type. */
  readonly finalLabels: readonly string[];
  /** What can be written now, by the type's labels and the CHECKs. `undefined` where nothing lists labels. */
  readonly accepted: readonly string[] | undefined;
  /** Values that are not accepted: the type lacks them, or a CHECK is in the way. Expanding adds them. */
  readonly missing: readonly string[];
  /** Missing values that can be written all the same: MySQL stores each as its alias in another letter case. */
  readonly folded: readonly string[];
  /** For each of the user's own CHECKs that refuses values, those values. */
  readonly barred: readonly { readonly check: string; readonly labels: readonly string[] }[];
  /** Values that the column's type cannot hold at all: too long, out of range, or text for an integer. */
  readonly unfit: readonly string[];
  /** From alias to value, for each alias that the type has or that a row may hold. */
  readonly moves: ReadonlyMap<string, string>;
  /** Labels of the type, or else of the CHECK, that are neither value nor alias. Contracting drops them. */
  readonly extra: readonly string[];
  /** Labels that the type has, that a CHECK forbids and that the code does not write: an online contraction's. */
  readonly retired: readonly string[];
  /** The type has its values in another order than declared. */
  readonly misordered: boolean;
  /** Contracting changes the column between native, text and integer. */
  readonly converts: boolean;
  /** The target has a CHECK, and the column has not exactly that one, by name, validated. */
  readonly needsCheck: boolean;
  /** No change in place leads from the column's type to the declared storage. */
  readonly incompatible: boolean;
}

/** `found[i]` is the column that `declared[i]` names. Does no I/O. */
export function compare<Found extends FoundColumn>(
  dialect: Dialect,
  declared: readonly DeclaredColumn[],
  found: readonly Found[],
): Comparison<Found>[] {
  const columns = declared.map((column, index) => {
    const itsFound = found[index] as Found;
    return { key: column.key, declared: column, found: itsFound, target: targetOf(dialect, column, itsFound) };
  });
  return columns.map((column) => {
    const { found, target } = column;
    const sharers = columns.filter((other) => other.target.element === 'native' && sharesType(other.found, found));
    const shared = target.element === 'native' && sharers.length > 0;
    const finalLabels = shared ? unionOf(sharers.map((other) => other.target.values)) : target.values;
    const accepted = acceptedBy(found);
    const isChecked = found.checks.every((check) => check.validated);
    const mayHold = found.labels ?? (isChecked ? accepted : undefined);
    const incompatible = !isCompatible(dialect, column.declared, found, target);
    const converts = !incompatible && !target.isSet && found.kind !== target.element;
    const present = found.labels?.filter((label) => finalLabels.includes(label)) ?? [];
    const inOrder = finalLabels.filter((label) => present.includes(label));
    const missing = target.values.filter((value) => accepted !== undefined && !accepted.includes(value));
    return {
      ...column,
      finalLabels,
      accepted,
      missing,
      folded: isMysqlFamily(dialect) ? missing.filter((value) => foldsToAlias(found, target, value)) : [],
      barred: (target.isEncoded ? [] : (found.ownChecks ?? []))
        .map((check) => ({ check: check.name, labels: target.values.filter((value) => !lets(check, value)) }))
        .filter(({ labels }) => labels.length > 0),
      unfit: target.storage === 'json' ? [] : target.values.filter((value) => !fits(found, value)),
      moves: new Map([...target.aliases].filter(([alias]) => mayHold?.includes(alias) ?? fits(found, alias))),
      extra: (found.labels ?? accepted ?? []).filter(
        (label) => !finalLabels.includes(label) && !target.aliases.has(label),
      ),
      retired: found.labels?.filter((label) => !accepted?.includes(label) && !target.values.includes(label)) ?? [],
      misordered: !converts && present.some((label, index) => label !== inOrder[index]),
      converts,
      needsCheck: target.hasCheck && !incompatible && (converts || !hasExactCheck(dialect, found, target)),
      incompatible,
    };
  });
}

export function sharesType({ enumType: one }: FoundColumn, { enumType: other }: FoundColumn): boolean {
  return one !== undefined && one.schema === other?.schema && one.name === other.name;
}

/** The longest list gives the order, so that a subset of an enum follows the whole. */
export function unionOf(lists: readonly (readonly string[])[]): string[] {
  return [...new Set(lists.toSorted((a, b) => b.length - a.length).flat())];
}

function acceptedBy({ labels, checks }: FoundColumn): string[] | undefined {
  const listed = labels ?? checks.find((check) => !check.forbids)?.labels;
  return listed?.filter((label) => checks.every((check) => lets(check, label)));
}

/** Only for ASCII, which all such collations fold alike, apart from the Turkish ones with their two I's. */
function foldsToAlias(found: FoundColumn, { aliases }: Target, value: string): boolean {
  if (!found.labels || !/^(?!.*_(tr|turkish)_).*_ci$/.test(found.collation ?? '')) return false;
  const fold = (label: string): string => label.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return (acceptedBy(found) ?? []).some((label) => aliases.get(label) === value && fold(label) === fold(value));
}

function fits({ kind, maxLength, range }: FoundColumn, label: string): boolean {
  if (kind !== 'integer') return kind !== 'text' || maxLength === undefined || [...label].length <= maxLength;
  if (!/^(0|-?[1-9]\d*)$/.test(label)) return false;
  return range === undefined || (Number(label) >= range[0] && Number(label) <= range[1]);
}

function isCompatible(dialect: Dialect, declared: DeclaredColumn, found: FoundColumn, target: Target): boolean {
  const isScalarKind = found.kind === 'native' || found.kind === 'text' || found.kind === 'integer';
  switch (target.storage) {
    case 'array':
      return found.array && isScalarKind;
    case 'set':
      return found.kind === 'set' && isMysqlFamily(dialect);
    case 'bitmask':
      return found.kind === 'integer' && !found.array;
    case 'json':
      return (found.kind === 'json' || found.kind === 'text') && !found.array;
    default:
      return isScalarKind && found.array === (declared.array ?? found.array);
  }
}

function hasExactCheck(dialect: Dialect, found: FoundColumn, { element, values }: Target): boolean {
  const [check, ...others] = found.checks;
  return (
    check?.name === checkAllowing(dialect, found, element, values).name &&
    check.validated &&
    others.length === 0 &&
    check.labels.length === values.length &&
    values.every((value) => check.labels.includes(value))
  );
}
