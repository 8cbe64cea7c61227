import { moved } from '../decide/labels.ts';
import type { ColumnDecision } from '../model/decision.ts';
import type { Answer, Probe, Question } from '../model/dependent.ts';
import { changesOrder, type Effects } from './effects.ts';
import { mentionedIn } from './mentions.ts';

/** Tells whether the server found that the expression gives the same for every row before and after the change. */
export type Agrees = (effects: Effects, probe: Probe) => boolean | undefined;

/** Every combination of this many other members is tried beside each alias of a set. */
const MAX_COMBINED = 7;

/** The questions for some probes, and then what their answers say. */
export class Probes {
  readonly questions: Question<ColumnDecision>[] = [];
  /** For each column and expression, where its two questions are. */
  private readonly places = new Map<string, number | undefined>();

  /** An `Agrees` that only collects the questions, and knows no answer. */
  readonly collect: Agrees = (effects, probe) => {
    const { column, converts } = effects;
    const id = idOf(effects, probe);
    if (this.places.has(id)) return undefined;
    const before = samplesFor(effects, probe);
    this.places.set(id, before && this.questions.length);
    if (!before) return undefined;
    this.questions.push(
      { column, probe, values: before, as: 'found' },
      { column, probe, values: before.map((labels) => afterwards(effects, labels)), as: converts ? 'target' : 'found' },
    );
    return undefined;
  };

  answered(answers: readonly Answer[]): Agrees {
    return (effects, probe) => {
      const at = this.places.get(idOf(effects, probe));
      const [before, after] = at === undefined ? [] : [answers[at], answers[at + 1]];
      return before && after && before.every((result, place) => result === after[place]);
    };
  }
}

function idOf({ column }: Effects, { pieces }: Probe): string {
  return JSON.stringify([column.key, pieces]);
}

function afterwards({ column, moves, places }: Effects, labels: readonly string[]): string[] {
  const members = column.target.isSet ? [...new Set(moved(labels, moves))] : moved(labels, moves);
  // A MySQL SET prints its members in the order of its type.
  const placeOf = (label: string): number => places.after.get(label) ?? 0;
  return column.target.storage === 'set' ? members.sort((one, other) => placeOf(one) - placeOf(other)) : members;
}

/** What a row may hold that the change would affect. Absent where there are too many combinations to try. */
function samplesFor(effects: Effects, { pieces }: Probe): string[][] | undefined {
  const { column, held, moves, converts } = effects;
  const affectsAll = converts || (column.target.storage === 'set' && changesOrder(effects));
  const affected = affectsAll ? held : held.filter((label) => moves.has(label));
  if (affected.length === 0) return undefined;
  if (!column.target.isSet && !column.found.array) return affected.map((label) => [label]);

  const text = pieces.join(' ');
  const named =
    column.target.storage === 'bitmask'
      ? mentionedIn(text.match(/-?\d+/g) ?? [], held, column.target)
      : held.filter((label) => text.toLowerCase().includes(label.toLowerCase()));
  const others = held.length <= MAX_COMBINED ? held : named;
  if (others.length > MAX_COMBINED) return undefined;
  const combinations = others.reduce<string[][]>((all, label) => all.flatMap((some) => [some, [...some, label]]), [[]]);
  const places = new Map(held.map((label, at) => [label, at]));
  const inOrder = (labels: readonly string[]): string[] =>
    [...new Set(labels)].sort((one, other) => (places.get(one) ?? 0) - (places.get(other) ?? 0));
  const samples = affected.flatMap((label) => combinations.map((some) => inOrder([...some, label])));
  return [...new Map([...samples, [...held]].map((sample) => [JSON.stringify(sample), sample])).values()];
}
