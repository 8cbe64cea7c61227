// A subquery that is built from the Kysely instance passes through the plugins twice: alone, and again inside its
// query. Plugins keep a value's node as it is, so the node tells the second pass what the first has done.

import { EnumSet, isCase } from '@enumkit/core';
import type { OperationNode, ValueNode } from 'kysely';
import type { Column } from './catalogue.ts';
import { value } from './nodes.ts';

interface Origin {
  readonly value: unknown;
  readonly immediate?: boolean | undefined;
  /** Present once the value is written for this column, which is final. */
  readonly column?: Column | undefined;
}

const origins = new WeakMap<OperationNode, Origin>();

export function originOf(node: ValueNode): Origin {
  return origins.get(node) ?? node;
}

export function holdsCases(given: unknown): boolean {
  if (typeof given !== 'object' || given === null) return false;
  return isCase(given) || given instanceof EnumSet || (Array.isArray(given) && given.some(isCase));
}

/** Without a column it is a guess, which a second pass makes again. */
export function bound(origin: Origin, stored: unknown, column?: Column): ValueNode {
  const node = value(stored, origin.immediate);
  origins.set(node, { value: origin.value, immediate: origin.immediate, column });
  return node;
}

/**
 * A value that fails when the query is compiled, unless a second pass has found its column by then. Kysely rejects an
 * object as a literal, and asks for its text to say so.
 */
export function refused(origin: Origin, message: string): ValueNode {
  const failing = {
    toString(): never {
      throw new TypeError(message);
    },
  };
  const node = value(failing, true);
  origins.set(node, origin);
  return node;
}
