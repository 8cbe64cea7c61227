import type { Scalar } from '@enumkit/core';
import type { Rows } from '../arguments.ts';
import type { Entries } from '../entries.ts';
import type { Model } from '../models.ts';
import type { AliasedField, Form } from './field-aliases.ts';

/** The labels that the Postgres type of each field has. A field that is absent is taken to have them all. */
export type Labels = ReadonlyMap<AliasedField, ReadonlySet<string>>;

/** A key that a row may hold under several spellings. Prisma takes only one, so the row has to be looked up. */
export interface KeyLookup {
  readonly model: Model;
  /** The value of each field of the key. */
  readonly values: Entries;
  /** The spellings to try, for the fields that have several. */
  readonly choices: ReadonlyMap<AliasedField, readonly Scalar[]>;
  /** The part of the arguments that gets the spellings of the row. */
  readonly target: Entries;
  /** The key of a row to insert, as opposed to one to find. */
  readonly isNew: boolean;
}

/** A key that a write makes of its own values and those of stored rows. */
export interface KeyChange {
  readonly model: Model;
  readonly key: readonly string[];
  /** The fields of the key that the write sets. */
  readonly given: Entries;
  /** The data of the write. */
  readonly target: Entries;
  /** The rows that give the rest: those that are updated, or the parent of a new row. */
  readonly source: Rows;
  readonly fields: readonly (readonly [own: string, from: string])[];
  readonly isUpdate: boolean;
}

/** Something that must be true of the stored rows for the answer to be exact. */
export interface RowCheck {
  readonly field: AliasedField;
  /** In order: no row has an alias, no case is stored in two ways, or the spellings sort as their cases do. */
  readonly needs: 'no-alias' | 'one-spelling' | 'same-order';
  /** The rows that matter, if not all. */
  readonly where?: unknown;
  /** What the query asks for, for the error. */
  readonly feature: string;
  /** The aliases to look for, as Prisma's client names them. */
  readonly aliases: readonly Scalar[];
}

/** Corrects each list of rows that these relations lead to. */
export interface Correction {
  readonly path: readonly string[];
  correct(rows: Entries[]): Entries[];
}

/** Collects, while the arguments of one request are rewritten, what has to happen before and after it is sent. */
export class Plan {
  /** The spellings of each field that the request depends on. */
  readonly used: Map<AliasedField, Set<Form>> = new Map();
  readonly keys: KeyLookup[] = [];
  readonly changes: KeyChange[] = [];
  readonly checks: RowCheck[] = [];
  readonly corrections: Correction[] = [];
  readonly #labels: Labels | undefined;

  constructor(labels?: Labels) {
    this.#labels = labels;
  }

  /** Whether a query may name this spelling. Postgres refuses a label that its type lacks. */
  exists(field: AliasedField, { stored }: Form): boolean {
    return this.#labels?.get(field)?.has(String(stored)) ?? true;
  }

  /** What to search for in place of one case's value. Anything else comes back alone. */
  spellingsOf(field: AliasedField, value: unknown): unknown[] {
    const forms = field.aliases.forms.get(value);
    if (!forms) return [value];
    const usable = this.#use(field, forms);
    // With none in the type, the server's error about the value is the right one.
    return usable.length > 0 ? usable : [value];
  }

  check(field: AliasedField, needs: RowCheck['needs'], feature: string, where?: unknown): void {
    const all = this.#use(field, [...field.aliases.forms.values()].flat());
    const aliases = all.filter((clientValue) => field.aliases.values.has(clientValue));
    if (aliases.length > 0) this.checks.push({ field, needs, where, feature, aliases });
  }

  #use(field: AliasedField, forms: readonly Form[]): Scalar[] {
    const used = this.used.get(field) ?? new Set();
    this.used.set(field, used);
    for (const form of forms) used.add(form);
    return forms.flatMap((form) =>
      form.clientValue !== undefined && this.exists(field, form) ? [form.clientValue] : [],
    );
  }
}
