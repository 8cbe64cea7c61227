// A document in a condition, where a case has several spellings or none. It travels as marked text, because TypeORM
// compares converted values by `===`, and turns any object under `JsonContains` into JSON.

import { randomUUID } from 'node:crypto';
import type { Scalar } from '@enumkit/core';

/** Random, so that no text of a user's can pass for a mark. */
const MARK = `enumkit-${randomUUID()}`;
const CHOICE = new RegExp(`"${MARK}:(\\d+)"`, 'g');

/** Each is a condition of its own. */
const MAX_ALTERNATIVES = 64;

interface Pattern {
  readonly column: string;
  readonly text: string;
  readonly choices: readonly (readonly Scalar[])[];
}

/** Stands in a document for the choice at this index. */
export function choiceAt(index: number): string {
  return `${MARK}:${index}`;
}

export function toPattern(pattern: Pattern): string {
  return pattern.choices.length === 0 ? pattern.text : MARK + JSON.stringify(pattern);
}

export function isPattern(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith(MARK);
}

/** Lists the JSON texts as which the document may be stored. */
export function alternativesOf(marked: string): string[] {
  const { column, text, choices }: Pattern = JSON.parse(marked.slice(MARK.length));
  const count = choices.reduce((product, { length }) => product * length, 1);
  if (count === 0) throw new TypeError(`Column ${column} cannot store a case of this document, so no row has it.`);
  if (count > MAX_ALTERNATIVES) refusePattern(marked);
  const picks = choices.reduce<Scalar[][]>(
    (all, spellings) => all.flatMap((pick) => spellings.map((spelling) => [...pick, spelling])),
    [[]],
  );
  return picks.map((pick) => text.replace(CHOICE, (_, index) => JSON.stringify(pick[Number(index)])));
}

export function refusePattern(marked: string): never {
  const { column }: Pattern = JSON.parse(marked.slice(MARK.length));
  throw new TypeError(
    `This condition on ${column} would miss the documents that hold an alias. Use Equal or JsonContains, with up to ` +
      `${MAX_ALTERNATIVES} combinations of spellings, or compare the field with spellings(E, case) in SQL.`,
  );
}
