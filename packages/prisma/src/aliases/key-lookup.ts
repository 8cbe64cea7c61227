// Finds the spelling with which each key is stored. Keys that are asked for in one tick share a query, so that the
// requests go on together, and Prisma can still merge their `findUnique`s.
import type { Entries } from '../entries.ts';
import type { Session } from '../internals/channel.ts';
import type { KeyLookup } from './plan.ts';
import { textOf } from './row-identity.ts';

/** Keeps a query under SQLite's limits on parameters and on the depth of an expression. */
const KEYS_PER_QUERY = 100;

interface Waiting {
  readonly question: KeyLookup;
  resolve(rows: Entries[] | Promise<Entries[]>): void;
}

/** For each scope of a session, the questions that wait, by their model and fields. */
const queues = new WeakMap<object, Map<string, Waiting[]>>();

/** Returns the key's fields of each row that has the key, under any spelling. */
export function lookUp(session: Session, question: KeyLookup): Promise<Entries[]> {
  const queue = queues.get(session.scope) ?? new Map<string, Waiting[]>();
  if (!queues.has(session.scope)) {
    queues.set(session.scope, queue);
    afterThisTick(() => {
      queues.delete(session.scope);
      void answerAll(session, [...queue.values()]);
    });
  }
  const kind = [question.model.name, ...Object.keys(question.values).sort()].join();
  const waiting = queue.get(kind) ?? [];
  queue.set(kind, waiting);
  return new Promise((resolve) => waiting.push({ question, resolve }));
}

function afterThisTick(callback: () => void): void {
  queueMicrotask(() => (globalThis.process?.nextTick ?? queueMicrotask)(callback));
}

/** One query at a time, so that a large `createMany` does not take the whole pool. */
async function answerAll(session: Session, groups: readonly Waiting[][]): Promise<void> {
  for (const group of groups) {
    for (let start = 0; start < group.length; start += KEYS_PER_QUERY) {
      const chunk = group.slice(start, start + KEYS_PER_QUERY);
      const answers = await answer(
        session,
        chunk.map(({ question }) => question),
      );
      for (const [index, { resolve }] of chunk.entries()) resolve(answers[index] as Entries[] | Promise<Entries[]>);
    }
  }
}

async function answer(session: Session, questions: readonly KeyLookup[]): Promise<(Entries[] | Promise<Entries[]>)[]> {
  const oneByOne = (): Promise<Entries[]>[] => questions.map((question) => readRows(session, [question]));
  if (questions.length === 1) return oneByOne();
  const reading = readRows(session, questions);
  try {
    const rows = await reading;
    const answers = questions.map((question) => rows.filter((row) => hasKey(row, question)));
    // The server may match more loosely than this does, as under a collation that ignores letter case.
    return new Set(answers.flat()).size === rows.length ? answers : oneByOne();
  } catch (error) {
    // A malformed key must fail only its own request. Prisma refuses it before the server sees it.
    return (error as Error).name === 'PrismaClientValidationError' ? oneByOne() : questions.map(() => reading);
  }
}

function readRows(session: Session, questions: readonly KeyLookup[]): Promise<Entries[]> {
  const { model, values } = questions[0] as KeyLookup;
  return session.read(model.name, 'findMany', {
    where: { OR: questions.map(whereOf) },
    select: Object.fromEntries(Object.keys(values).map((name) => [name, true])),
  });
}

function whereOf({ values, choices }: KeyLookup): Entries {
  const where: Entries = Object.fromEntries(Object.entries(values).map(([name, equals]) => [name, { equals }]));
  for (const [{ name }, spellings] of choices) where[name] = { in: spellings };
  return where;
}

function hasKey(row: Entries, { model, values, choices }: KeyLookup): boolean {
  return Object.entries(values).every(([name, value]) => {
    const allowed: readonly unknown[] = choices.get(model.enumFields.get(name) as never) ?? [value];
    return allowed.some((each) => textOf(each) === textOf(row[name]));
  });
}
