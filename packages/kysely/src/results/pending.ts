import type { QueryId, UnknownRow } from 'kysely';
import { fold } from '../tree/names.ts';
import { type Query, selectionsOf } from '../tree/nodes.ts';
import type { Scope } from '../tree/scope.ts';
import { hasEnums, outputNamed, type Row, signatureOf } from '../tree/shape.ts';
import { withMarker } from './added-columns.ts';
import { type Plan, planFor } from './plan.ts';
import { convertResult } from './rows.ts';

/**
 * All that is known of a result is its query's id, and builders that grow from one builder share that id. Most such
 * queries agree on what each name means, and share one plan. One that does not selects a marker, which names its plan.
 */
interface Family {
  common?: Plan;
  /** By signature. A plan's position is the number in its marker. */
  variants?: Map<string, Plan>;
  isExplained?: boolean;
}

/** A column that only the answer to EXPLAIN has, on each server. */
const EXPLAIN_COLUMNS = ['query plan', 'selecttype', 'explain', 'notused', 'opcode'];

/** The queries that have been compiled, for as long as they can be run. */
export class PendingResults {
  readonly #families = new WeakMap<QueryId, Family>();

  /** Notes how to read the rows of this query, and gives the query to send. */
  expect(queryId: QueryId, given: Query, scope: Scope): Query {
    if (selectionsOf(given).length === 0) return given;
    const family: Family = this.#families.get(queryId) ?? {};
    this.#families.set(queryId, family);
    if ('explain' in given && given.explain) {
      family.isExplained = true;
      return given;
    }
    const { query, plan } = planFor(given, scope);
    const common = family.common ? commonPlan(family.common, plan) : plan;
    if (common) {
      family.common = common;
      return query;
    }
    const signature = planSignature(plan);
    family.variants ??= new Map();
    family.variants.set(signature, plan);
    return withMarker(query, `enumkit_variant_${[...family.variants.keys()].indexOf(signature)}`);
  }

  convert(queryId: QueryId, rows: UnknownRow[] | undefined): void {
    const family = this.#families.get(queryId);
    const first = rows?.[0];
    if (!family || !first) return;
    if (family.isExplained && Object.keys(first).some((key) => EXPLAIN_COLUMNS.includes(fold(key)))) return;
    const marker = family.variants && Object.keys(first).find((key) => /^enumkitvariant\d+$/.test(fold(key)));
    if (marker) for (const row of rows) delete row[marker];
    const plan = marker ? [...(family.variants?.values() ?? [])][Number(marker.replace(/\D/g, ''))] : family.common;
    if (plan) convertResult(rows, plan);
  }
}

function planSignature({ outputs, isOpen, copies }: Plan): string {
  return JSON.stringify([outputs.map(({ name, shape }) => [name, signatureOf(shape)]), isOpen, copies]);
}

/** A plan that reads the rows of both, if there is one. */
function commonPlan(one: Plan, other: Plan): Plan | undefined {
  if (planSignature(one) === planSignature(other)) return one;
  if ([one, other].some(({ copies }) => copies.length > 0)) return undefined;
  if (!agrees(one, other) || !agrees(other, one)) return undefined;
  const added = other.outputs.filter(({ name }) => !one.outputs.some((output) => output.name === name));
  const outputs = [...one.outputs, ...added].map((output) => ({ ...output, isImplied: true }));
  return { outputs, isOpen: one.isOpen || other.isOpen, copies: [] };
}

function agrees(one: Row, other: Row): boolean {
  return one.outputs.every(({ name, shape }) => {
    if (!hasEnums(shape)) return true;
    const namesake = outputNamed(other, name);
    return namesake ? signatureOf(namesake.shape) === signatureOf(shape) : !other.isOpen;
  });
}
