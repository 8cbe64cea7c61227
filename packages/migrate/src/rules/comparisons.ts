import type { TextEdit } from '@enumkit/sql';
import { moved } from '../decide/labels.ts';
import { groupBy } from '../group-by.ts';
import type { Use } from '../model/dependent.ts';
import { isIntegerText } from '../model/target.ts';
import { type LabelWriter, replaceLabels, writeComparison } from '../sql/edits.ts';
import { showLabel, showLabels } from '../wording.ts';
import { type Effects, follows, movesSeenBy } from './effects.ts';
import { loosely } from './mentions.ts';
import { mergeWarning, namesAlias, type Objection, type Setting } from './uses.ts';

/** How the comparisons of one definition with one column's labels follow the rows. */
export interface Outcome {
  readonly objection?: Objection | undefined;
  readonly warnings: readonly string[];
  readonly widening: readonly TextEdit[];
  readonly replacing: readonly TextEdit[];
  readonly isNeeded: boolean;
}

export interface ComparisonSetting extends Setting {
  readonly writer: LabelWriter;
  /** The definition is edited in the transaction that moves the rows. */
  readonly editsWithRows: boolean;
  /** Aliases that a comparison names beside their values may be taken out. */
  readonly tidies: boolean;
  /** Tells whether the server found that an expression around the use gives the same as it stands. */
  isRightAsItIs(use: Use): boolean;
}

/** `uses` are of the kinds `equals` and `writes`, less those inside an expression that has to stay as it is. */
export function judgeComparisons(uses: readonly Use[], setting: ComparisonSetting): Outcome {
  const { effects, definition } = setting;
  const settled = new Set(uses.filter((use) => isRenamedInPlace(use, effects) && setting.isRightAsItIs(use)));
  const unsettled = (): Use[] => uses.filter((use) => !settled.has(use));
  const isStuck = (use: Use): boolean => aliasesToEdit(use, setting).length > 0 && !canEdit(use, setting);

  // An edit is better than leaving an alias behind, so the server is asked only where none will do.
  const doubtful = [...unsettled().filter(isStuck), ...(findConflict(unsettled(), setting)?.uses ?? [])];
  for (const use of doubtful) if (setting.isRightAsItIs(use)) settled.add(use);
  const open = unsettled();
  const [stuck] = open.filter(isStuck).flatMap((use) => aliasesToEdit(use, setting));
  const conflict = findConflict(open, setting);
  const unquoted = open.find((use) => needsQuotes(use, effects) && !canEdit(use, setting));
  const objection =
    stuck !== undefined
      ? namesAlias(stuck, effects)
      : (conflict?.objection ??
        (unquoted && {
          problem: 'compares it with a number, which its new type would misread',
          fix: 'Put the number in quotes.',
        }));
  if (objection) return { objection, warnings: [], widening: [], replacing: [], isNeeded: false };

  const needed = open.filter((use) => aliasesToEdit(use, setting).length > 0 || needsQuotes(use, effects));
  const isNeeded = new Set(needed);
  const optional = groupBy(
    uses.filter((use) => !isNeeded.has(use)),
    (use) => setting.tidies && canTidy(use, setting),
  );
  const [tidied, left] = [optional.get(true) ?? [], optional.get(false) ?? []];
  const stale = new Set(
    left.flatMap((use) =>
      use.labels.filter((label) => effects.moves.has(label) && !follows(effects, definition, use, label)),
    ),
  );
  const merges = open
    .flatMap((use) => partlyNamed(use, setting))
    .filter(({ value, named }) => effects.merged.has(value) || named.includes(value));
  return {
    warnings: [
      ...[...new Set(merges.map(({ value }) => value))].map((value) => mergeWarning(definition, effects, value)),
      ...(stale.size > 0
        ? [
            `Afterwards ${definition.id} still names ${showLabels(stale)}, which no row of ${effects.column.key} will hold.`,
          ]
        : []),
    ],
    widening: needed.flatMap((use) => widen(use, setting)),
    replacing: [...needed, ...tidied].flatMap((use) => replace(use, setting)),
    isNeeded: needed.length > 0,
  };
}

const labelSets = new WeakMap<Use, ReadonlySet<string>>();

/** A CHECK may list every label of a large enum, so this does not search the list. */
function names(use: Use, label: string): boolean {
  if (!labelSets.has(use)) labelSets.set(use, new Set(use.labels));
  return labelSets.get(use)?.has(label) === true;
}

/** The collation may take the new spelling for the old one already. */
function isRenamedInPlace({ labels }: Use, { moves, column }: Effects): boolean {
  return (
    column.found.ignoresCase === true &&
    labels.some((label) => moves.has(label) && loosely(label) === loosely(moves.get(label) ?? ''))
  );
}

/** The aliases in a use that would match no row afterwards. A comparison that names the value too needs nothing. */
function aliasesToEdit(use: Use, { effects, definition }: Setting): string[] {
  return use.labels.filter((label) => {
    const value = effects.moves.get(label);
    return value !== undefined && !follows(effects, definition, use, label) && !(use.comparison && names(use, value));
  });
}

/** Beside text or a native column, a number is an error or a position. */
function needsQuotes({ constants }: Use, { changesKind, column }: Effects): boolean {
  return changesKind && column.found.kind === 'integer' && constants.some(({ form }) => form === 'number');
}

function canEdit(use: Use, setting: ComparisonSetting): boolean {
  const { effects, definition, editsWithRows } = setting;
  if (!definition.editable || !use.isCertain) return false;
  if (editsWithRows) return true;
  // While it is still an integer, the column would take any other text for 0.
  const values = aliasesToEdit(use, setting).map((alias) => effects.moves.get(alias) as string);
  if (effects.column.found.kind === 'integer' && !values.every(isIntegerText)) return false;
  return use.comparison !== undefined || use.kind === 'writes' || values.length === 0;
}

function canTidy(use: Use, { effects, definition }: Setting): boolean {
  const { aliases } = effects.column.target;
  const isRedundant = (label: string): boolean => names(use, aliases.get(label) ?? label) && aliases.has(label);
  const isReplacedAnyway = use.labels.some((label) => aliases.has(label) && follows(effects, definition, use, label));
  return (
    definition.editable &&
    use.isCertain &&
    use.comparison !== undefined &&
    use.labels.some(isRedundant) &&
    !isReplacedAnyway
  );
}

/** The values of which the comparison names some spellings and not others, so that it tells their rows apart today. */
function partlyNamed(use: Use, { effects, definition }: Setting): { value: string; named: string[] }[] {
  if (use.kind !== 'equals') return [];
  const seen = movesSeenBy(effects, definition, use);
  return [...new Set(moved(use.labels, effects.moves))].flatMap((value) => {
    const all = effects.spellings.get(value) ?? [];
    if (!all.some((label) => seen.has(label))) return [];
    const named = all.filter((label) => names(use, label));
    // `@>` asks for each label that it names, so naming them all does not treat them alike.
    return named.length < all.length || !use.comparison ? [{ value, named }] : [];
  });
}

/** Where one comparison singles out an alias and another its value, the definition has no one meaning once they merge. */
function findConflict(uses: readonly Use[], setting: Setting): { objection: Objection; uses: Use[] } | undefined {
  if (uses.length < 2) return undefined;
  const partly = uses.flatMap((use) => partlyNamed(use, setting).map((each) => ({ ...each, use })));
  const byValue = groupBy(partly, ({ value }) => value);
  const conflicts = [...byValue].filter(([, all]) => new Set(all.map(({ named }) => JSON.stringify(named))).size > 1);
  const [value, all] = conflicts[0] ?? [];
  if (value === undefined || !all) return undefined;
  const labels = [...new Set(all.flatMap(({ named }) => named))];
  const objection = {
    problem: `tells ${showLabels(labels)} apart, which all become ${showLabel(value)}`,
    fix: 'Make it treat them alike.',
    label: labels.find((label) => label !== value),
  };
  return { objection, uses: conflicts.flatMap(([, each]) => each.map(({ use }) => use)) };
}

function writerFor({ asText }: Use, { writer, effects }: ComparisonSetting): LabelWriter {
  return { ...writer, asNumbers: effects.column.found.kind === 'integer' && !effects.changesKind && !asText };
}

function widen(use: Use, setting: ComparisonSetting): TextEdit[] {
  if (!use.comparison) return replace(use, setting);
  const edited = new Set(aliasesToEdit(use, setting));
  const { effects, definition } = setting;
  const labels = use.labels.flatMap((label) => {
    const value = effects.moves.get(label) as string;
    // Written without its cast, a constant would not follow the rename that comes with the edit.
    return edited.has(label)
      ? [label, value]
      : effects.moves.has(label) && follows(effects, definition, use, label)
        ? value
        : label;
  });
  return [{ ...use.span, text: writeComparison(use.comparison, labels, writerFor(use, setting)) }];
}

function replace(use: Use, setting: ComparisonSetting): TextEdit[] {
  const { effects, definition } = setting;
  const { aliases } = effects.column.target;
  const moves = new Map(
    use.labels.flatMap((label): [string, string][] => {
      const value =
        effects.moves.get(label) ?? (names(use, aliases.get(label) ?? label) ? aliases.get(label) : undefined);
      return value === undefined || follows(effects, definition, use, label) ? [] : [[label, value]];
    }),
  );
  const labels = use.labels.map((label) => moves.get(label) ?? label);
  if (use.comparison && new Set(labels).size < labels.length) {
    return [{ ...use.span, text: writeComparison(use.comparison, labels, writerFor(use, setting)) }];
  }
  // A number that was compared after a cast between integer types stays a number.
  const asNumbers =
    effects.column.found.kind === 'integer'
      ? !effects.changesKind
      : use.constants.some(({ form }) => form === 'number');
  return replaceLabels(use.constants, moves, { ...setting.writer, asNumbers }, definition.sql);
}
