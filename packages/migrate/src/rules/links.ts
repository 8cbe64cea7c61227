import { fits } from '../decide/compare.ts';
import { among, without } from '../decide/labels.ts';
import { groupBy } from '../group-by.ts';
import { type FoundColumn, identityOf } from '../model/catalogue.ts';
import { changeOf, type Moves } from '../model/change.ts';
import type { ColumnDecision } from '../model/decision.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { showLabels } from '../wording.ts';
import { changesPositions, effectsOf } from './effects.ts';
import type { ResolvedLink } from './neighbours.ts';
import { dependentObject, unlessAccepted, warn } from './refusals.ts';
import { plannedMoves } from './rows.ts';
import type { Context } from './rule.ts';

/** What a run does to one column, as far as its counterparts can notice. */
interface Shift {
  readonly moves: Moves;
  readonly added: readonly string[];
  readonly dropped: readonly string[];
  readonly changesPositions: boolean;
}

/** Gives those of the labels that a counterpart could not hold, or nothing where it lists none and takes them all. */
type Rejected = (labels: readonly string[]) => string[] | undefined;

const LIST_IT = 'List that column in the config too';

/** What a dependent compares the column with, copies it into or fills it from must still match it afterwards. */
export function judgeLinks(work: Work, { links, barredInCopies, accepted }: Context): Finding[] {
  const migrated = new Map(work.columns.map((column) => [identityOf(column.found), column]));
  return [...groupBy(links, ({ decided }) => decided)].flatMap(([column, own]) => {
    const shift = shiftOf(work, column);
    return own.flatMap((link) => {
      const { found, isNumber } = link.other;
      const partner = found && migrated.get(identityOf(found));
      if (partner === column) return [];
      const position = link.mayBePosition && shift.changesPositions ? judgePosition(link) : [];
      if ((link.mayBePosition && isNumber) || link.flow === 'computed')
        return position.map((finding) => unlessAccepted(accepted, finding));

      const rejected: Rejected = (labels) => {
        if (!partner) return found && rejectedBy(found, labels, barredInCopies.get(link));
        return without(labels, [...partner.keeps, ...(work.phase === 'expand' ? (partner.accepted ?? labels) : [])]);
      };
      const findings =
        link.flow === 'copied'
          ? judgeCopy(link, shift, rejected, partner !== undefined)
          : link.flow === 'compared' && partner
            ? []
            : judgeSource(link, shift, rejected);
      return [...position, ...findings].map((finding) => unlessAccepted(accepted, finding));
    });
  });
}

function shiftOf(work: Work, column: ColumnDecision): Shift {
  const labelsOf = (kind: 'add-labels' | 'drop-labels' | 'retire-labels'): readonly string[] =>
    changeOf(column, kind)?.labels ?? [];
  return {
    moves: new Map([...column.renames, ...plannedMoves(work, column)]),
    added: labelsOf('add-labels'),
    dropped: [...labelsOf('drop-labels'), ...labelsOf('retire-labels')],
    changesPositions: work.phase !== 'expand' && changesPositions(effectsOf(column, work)),
  };
}

function rejectedBy(
  found: FoundColumn,
  labels: readonly string[],
  barred: readonly string[] = [],
): string[] | undefined {
  const lists = [...(found.labels ? [{ labels: found.labels, forbids: false }] : []), ...found.checks];
  const fold = (label: string): string => (found.ignoresCase ? label.toLowerCase() : label);
  const tests = lists.map(({ labels: listed, forbids }) => ({ listed: new Set(listed.map(fold)), forbids }));
  // A padded column takes shorter text too.
  const type = { ...found, isPadded: false };
  const isBarred = new Set(barred);
  const rejected = labels.filter(
    (label) =>
      isBarred.has(label) ||
      !fits(type, label) ||
      tests.some(({ listed, forbids }) => listed.has(fold(label)) === forbids),
  );
  return lists.length > 0 || rejected.length > 0 ? rejected : undefined;
}

function phraseOf({ flow, other }: ResolvedLink, subject: string): string {
  if (flow === 'compared') return `compares ${subject} with ${other.name}`;
  return flow === 'filled' ? `fills ${subject} from ${other.name}` : `copies ${subject} into ${other.name}`;
}

function judgePosition(link: ResolvedLink): Finding[] {
  const { column, object, other } = link;
  if (other.isNumber) {
    const problem = `${phraseOf(link, 'it')}, and so uses the positions of its labels, which would change`;
    return [dependentObject(column, object, problem, 'Make it map labels to numbers itself, as with CASE.')];
  }
  if (other.kind !== 'unknown') return [];
  const consequence = 'check that this is text: a number stands for a position, and the positions change';
  return [warn(column, `Since ${object} ${phraseOf(link, column)}, ${consequence}.`)];
}

function judgeCopy(link: ResolvedLink, { moves, added }: Shift, rejected: Rejected, isMigrated: boolean): Finding[] {
  const { column, object, decided, other, isExact } = link;
  const since = `Since ${object} ${phraseOf(link, column)}`;
  const written = [...new Set([...added, ...moves.values()])];
  if (written.length === 0) return [];
  if (!isExact || decided.target.isEncoded) {
    const isListed = !isMigrated && rejected([]) !== undefined;
    return isListed ? [warn(column, `${since} in another form, check that it takes ${showLabels(written)}.`)] : [];
  }

  const refused = rejected(written) ?? [];
  // A case that could be written before would start to fail. A new case may never be meant for the copy.
  const aliases = [...decided.target.aliases.keys()];
  const copied = without(among(aliases, decided.accepted ?? aliases), rejected(aliases) ?? []);
  const broken = among(
    refused,
    copied.flatMap((alias) => decided.target.aliases.get(alias) ?? []),
  );
  const fix = isMigrated ? 'Give that column the same cases.' : `${LIST_IT}, or make it accept the label first.`;
  if (broken.length > 0) {
    const problem = `${phraseOf(link, 'it')}, which would reject ${showLabels(broken)}`;
    return [dependentObject(column, object, problem, fix, { label: broken[0] })];
  }
  if (refused.length > 0)
    return [warn(column, `${since}, which rejects ${showLabels(refused)}, such a write may fail. ${fix}`)];
  if (isMigrated || moves.size === 0) return [];
  const [old, values] = [showLabels(moves.keys()), showLabels(new Set(moves.values()))];
  return other.kind === 'routine'
    ? [warn(column, `${since}, check that the routine treats ${values} as it does ${old}.`)]
    : [warn(column, `${since}, that will get ${values}, while its older rows keep ${old}.`)];
}

/** A join with a column is refused by its use already, unless the column's own type hides the labels that move. */
function judgeSource(link: ResolvedLink, { moves, dropped }: Shift, rejected: Rejected): Finding[] {
  const { column, object, other, flow, counterpart } = link;
  const lost = [...new Set([...moves.keys(), ...(flow === 'filled' ? dropped : [])])];
  // A built-in function only reshapes what it is given.
  const isBuiltIn = other.kind === 'unknown' && counterpart.kind === 'routine';
  if (lost.length === 0 || isBuiltIn || other.kind === 'number') return [];
  const impossible = counterpart.asText && !other.found?.labels ? undefined : rejected(lost);
  const possible = without(lost, impossible ?? []);
  if (possible.length === 0) return [];
  if (impossible && flow === 'filled') {
    const problem = `${phraseOf(link, 'it')}, which can still hold ${showLabels(possible)}`;
    const fix = `${LIST_IT}, or take the label out of it first.`;
    return [dependentObject(column, object, problem, fix, { label: possible[0] })];
  }
  const consequence = `check that this is never ${showLabels(possible)}, which ${column} will no longer hold`;
  return [warn(column, `Since ${object} ${phraseOf(link, column)}, ${consequence}.`)];
}
