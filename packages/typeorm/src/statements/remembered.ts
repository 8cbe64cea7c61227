// An application sends the same few filters again and again, so the rewriting of a SELECT is done once.

import type { Scalar } from '@enumkit/core';
import { BoundCase } from '../bound.ts';
import { isPattern } from '../documents/patterns.ts';
import type { AliasCheck } from './probe.ts';
import type { Parameters } from './statement.ts';

const MAX_STATEMENTS = 512;
const MAX_LENGTH = 8192;

export interface Rewritten {
  readonly sql: string;
  /** The parameters that the rewriting has added, by name. */
  readonly added: Readonly<Record<string, unknown>>;
  readonly aliasChecks: readonly AliasCheck[];
}

export class RememberedSelects {
  readonly #statements = new Map<string, Rewritten>();
  /** A column has one `BoundCase` for each of its cases, so these are few. */
  readonly #numbers = new Map<BoundCase, number>();
  readonly #aliases: ReadonlySet<string>;

  /** A parameter that is one of the `aliases` counts too: a statement that names them all is trusted to handle them. */
  constructor(aliases: readonly Scalar[]) {
    this.#aliases = new Set(aliases.map(String));
  }

  /** Calls `rewrite` unless it has done so for the same SQL with the same cases. */
  get(sql: string, parameters: Parameters, rewrite: () => Rewritten): Rewritten {
    const key = this.#keyOf(sql, parameters);
    if (key === undefined) return rewrite();
    const known = this.#statements.get(key);
    if (known) return known;
    const rewritten = rewrite();
    if (this.#statements.size === MAX_STATEMENTS) this.#statements.clear();
    this.#statements.set(key, rewritten);
    return rewritten;
  }

  clear(): void {
    this.#statements.clear();
  }

  /** Returns `undefined` where the rewriting may depend on other values: in a write, or with a list or a document. */
  #keyOf(sql: string, parameters: Parameters): string | undefined {
    if (!sql.startsWith('SELECT ') || sql.length > MAX_LENGTH) return undefined;
    let key = sql;
    for (const [name, value] of Object.entries(parameters)) {
      const isCase = value instanceof BoundCase;
      const isPlain = value === null || value instanceof Date || (typeof value !== 'object' && !isPattern(value));
      if (!isCase && !isPlain) return undefined;
      const isAlias = typeof value !== 'object' && this.#aliases.has(String(value));
      key += `\0${name}=${isCase ? this.#numberOf(value) : isAlias ? JSON.stringify(String(value)) : ''}`;
    }
    return key;
  }

  #numberOf(bound: BoundCase): number {
    const number = this.#numbers.get(bound) ?? this.#numbers.size;
    this.#numbers.set(bound, number);
    return number;
  }
}
