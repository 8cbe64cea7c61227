// Sends a request so that it treats every spelling of a case alike.
//
// Prisma casts each member to its Postgres type, which fails for a label that the type lacks. The SQL cannot be changed
// from here: a client keeps its connected driver adapter in a private field, and under Accelerate it has none. So the
// labels are read first, unless a failure can simply be retried.
import { givenEntries, isEntries } from '../entries.ts';
import type { EnumField } from '../field.ts';
import type { Channel, Session } from '../internals/channel.ts';
import type { ModelRequest } from '../internals/client.ts';
import type { Model } from '../models.ts';
import type { Schema } from '../schema.ts';
import { type Catalogue, createCatalogue } from './catalogue.ts';
import { refuseDuplicateKey, refuseWithoutMember } from './error.ts';
import { type AliasedField, type Form, hasAliases } from './field-aliases.ts';
import { checkChangedKey } from './key-changes.ts';
import { lookUp } from './key-lookup.ts';
import { type KeyLookup, Plan } from './plan.ts';
import { correctResult, rewriteArguments } from './rewrite.ts';
import { verifyRows } from './row-checks.ts';
import { textOf } from './row-identity.ts';

/** `args` hold Prisma's scalars, and so does the result. */
export type Sender = (model: Model, request: ModelRequest, args: unknown, channel: Channel) => Promise<unknown>;

/** A request that has to read before it is sent. */
interface Job {
  readonly catalogue: Catalogue;
  readonly session: Session;
  readonly model: Model;
  readonly request: ModelRequest;
  readonly args: unknown;
  /** The fields whose labels it depends on. */
  readonly nativeFields: readonly AliasedField[];
  readonly hasAllMembers: boolean;
}

/** A contraction moves the rows and then drops the label, and each can overtake one attempt. */
const MAX_ATTEMPTS = 3;

export function createSender(client: unknown, schema: Schema, listed: readonly EnumField[]): Sender {
  if (!listed.some(hasAliases)) return (_model, _request, args, channel) => channel.send(args);
  const catalogue = createCatalogue(client, schema);
  return async (model, request, args, channel) => {
    const plan = new Plan();
    const rewritten = rewriteArguments(plan, model, request, args);
    const nativeFields = [...plan.used.keys()].filter(catalogue.rejectsUnknownLabels);
    const hasAllMembers = usedForms(plan).every(([, { clientValue }]) => clientValue !== undefined);
    if (nativeFields.length > 0 || !hasAllMembers || plan.keys.length + plan.changes.length + plan.checks.length > 0) {
      return channel.withSession((session) =>
        attempt({ catalogue, session, model, request, args, nativeFields, hasAllMembers }, 1),
      );
    }
    return correctResult(plan, request, await sendUntilAnswered(channel, request, rewritten));
  };
}

async function attempt(job: Job, number: number): Promise<unknown> {
  const { catalogue, session, model, request, nativeFields } = job;
  const isLast = number === MAX_ATTEMPTS;
  const skipsRead = nativeFields.length === 0 || (number === 1 && mayAssumeLabels(job));
  const plan = new Plan(skipsRead ? undefined : await catalogue.readLabels(session, nativeFields));
  const args = rewriteArguments(plan, model, request, job.args);
  let found: (string | undefined)[] = [];
  const hasKeyMoved = async (): Promise<boolean> => {
    if (isLast || !found.some(Boolean) || !canRepeat(job)) return false;
    const now = await Promise.all(plan.keys.map((question) => lookUp(session, question))).catch(() => undefined);
    return !now || now.some(([row], index) => row && found[index] && textOf(row) !== found[index]);
  };

  let result: unknown;
  try {
    for (const [field, form] of usedForms(plan)) {
      const mayBeStored = form.clientValue === undefined && plan.exists(field, form);
      if (mayBeStored && (await catalogue.isStored(session, field, form.stored)))
        refuseWithoutMember(field, form.stored);
    }
    found = await Promise.all(plan.keys.map((question) => useStoredKey(session, question)));
    await Promise.all(plan.changes.map((change) => checkChangedKey(session, plan, change)));
    for (const check of plan.checks) await verifyRows(session, check);
    result = await sendUntilAnswered(session, request, args);
  } catch (error) {
    const isStale =
      (!isLast && (await hasLostLabel(job, plan, error))) || (isKeyError(job, error) && (await hasKeyMoved()));
    if (isStale) return attempt(job, number + 1);
    throw error;
  }
  const isEmpty = result === null || (Array.isArray(result) && result.length === 0);
  if (isEmpty && request.operation.startsWith('find') && (await hasKeyMoved())) return attempt(job, number + 1);
  return correctResult(plan, request, result);
}

/**
 * A query that names a dropped label fails outright, so outside a transaction it is safe to try. A `findUnique` may
 * be merged with others into one, though.
 */
function mayAssumeLabels({ catalogue, session, request, nativeFields, hasAllMembers }: Job): boolean {
  return !session.inTransaction && hasAllMembers && !isFindUnique(request) && nativeFields.every(catalogue.wasComplete);
}

/** Puts the spelling of the key's row into the arguments, and gives the row's key, if there is a row. */
async function useStoredKey(session: Session, question: KeyLookup): Promise<string | undefined> {
  const rows = await lookUp(session, question);
  const [row, other] = rows;
  if (!row) return undefined;
  for (const field of question.choices.keys()) {
    if (other && !question.isNew && other[field.name] !== row[field.name]) refuseDuplicateKey(field);
    question.target[field.name] = row[field.name];
  }
  return textOf(row);
}

/** The server's message is in its own language, but it quotes the label. */
async function hasLostLabel({ catalogue, session, nativeFields }: Job, plan: Plan, error: unknown): Promise<boolean> {
  if (session.inTransaction || !(error instanceof Error)) return false;
  const named = usedForms(plan).filter(
    ([field, form]) =>
      nativeFields.includes(field) && plan.exists(field, form) && error.message.includes(String(form.stored)),
  );
  if (named.length === 0) return false;
  const labels = await catalogue.readLabels(session, nativeFields).catch(() => undefined);
  return named.some(([field, { stored }]) => labels?.get(field)?.has(String(stored)) === false);
}

/** A row was not found, or else an upsert met it on inserting, which ends a transaction. */
function isKeyError({ session }: Job, error: unknown): boolean {
  const code = isEntries(error) ? String(error.code) : '';
  return code === 'P2025' || (!session.inTransaction && ['P2002', 'P2017', 'P2018'].includes(code));
}

/** Prisma rolls back a failed request, except inside a transaction, where its nested writes would stay. */
function canRepeat({ session, model, args }: Job): boolean {
  if (!session.inTransaction || !isEntries(args)) return true;
  return ![args.data, args.create, args.update].flatMap(givenEntries).some(([name]) => model.relations.has(name));
}

/**
 * Prisma cannot merge `findUnique`s that filter by a list of spellings, and runs them in a row. Version 7.0 stops at
 * the first that fails, and answers the others with `undefined`.
 */
async function sendUntilAnswered(via: Channel | Session, request: ModelRequest, args: unknown): Promise<unknown> {
  const result = await via.send(args);
  const wasSkipped = result === undefined && isFindUnique(request) && !('inBatch' in via && via.inBatch);
  return wasSkipped ? sendUntilAnswered(via, request, args) : result;
}

function isFindUnique({ operation }: ModelRequest): boolean {
  return operation.startsWith('findUnique');
}

function usedForms({ used }: Plan): [AliasedField, Form][] {
  return [...used].flatMap(([field, forms]) => Array.from(forms, (form): [AliasedField, Form] => [field, form]));
}
