import { type AnyCase, type AnyEnum, EnumSet, EnumValueError, enumOf, type Scalar } from '@enumkit/core';
import { type ColumnCodec, createCodec, findCollationTwins, isMysqlFamily, isSetStorage } from '@enumkit/storage';
import { columnCodec, type EnumColumnCodec } from '@enumkit/storage/public';
import { FindOperator, type ValueTransformer } from 'typeorm';
import { Bound, BoundCase, BoundMask, Unstorable, WrittenCase } from './bound.ts';
import type { Spellings } from './conditions/operand.ts';
import { type SetCondition, type SetTest, setCondition } from './conditions/sets.ts';
import { SetOperator, transformOperator } from './internals/operators.ts';
import type { Layout } from './layout.ts';

/** What a Postgres column that is declared `'native'` turned out to be when the data source started. */
export type NativeType = 'enum' | 'enum-without-a-value' | 'other';

/** The conversions of one column of one data source. */
export class EnumTransformer implements ValueTransformer {
  readonly from: ColumnCodec['read'];
  readonly key: string;
  readonly layout: Layout;
  readonly codec: EnumColumnCodec;
  /** The enum itself, also where the column has a view of it. */
  readonly owner: AnyEnum;
  /** Each case's stored value, then its aliases. */
  readonly spellings: ReadonlyMap<AnyCase, Spellings>;
  readonly hasAliases: boolean;
  /** The collation treats an alias as equal to another spelling, so they must be compared as bytes. */
  readonly hasLookalikes: boolean;
  nativeType: NativeType = 'enum';
  /** Converts one case, also where the column holds several. */
  readonly #element: ColumnCodec;
  /** One for each scalar, because TypeORM finds a changed column by `===`. */
  readonly #bound: ReadonlyMap<unknown, BoundCase>;
  /** Kept for the same reason. */
  readonly #fallbacks = new Map<AnyCase, Unstorable>();
  /** Also kept for that reason: `save` converts the loaded set, and the entity's straight after. */
  #lastSet: { readonly set: EnumSet; readonly converted: unknown } | undefined;

  constructor(key: string, layout: Layout) {
    const { declaration, values, aliases, dialect, kind } = layout;
    const cases = declaration.enum.cases();
    const storage = typeof values[0] === 'string' ? 'text' : 'integer';
    this.key = key;
    this.layout = layout;
    this.owner = enumOf(cases[0] as AnyCase);
    this.codec = columnCodec(key, declaration);
    this.#element = createCodec(key, { enum: declaration.enum, storage });
    this.#bound = new Map(
      cases.map((member, index) => [values[index], new BoundCase(this, member, values[index] as Scalar)]),
    );
    this.from = this.codec.read;
    this.spellings = new Map(cases.map((member) => [member, this.#element.spellings(member) as unknown as Spellings]));
    this.hasAliases = this.codec.hasAliases;
    this.hasLookalikes =
      this.hasAliases &&
      (isMysqlFamily(dialect) ? ['native', 'text', 'set'].includes(kind) : layout.isCollated && !layout.isArray) &&
      findCollationTwins([...values, ...aliases] as string[], layout.collation) !== undefined;
  }

  /** Returns the scalar, the array or the JSON text that the column stores. */
  write(value: unknown): ReturnType<ColumnCodec['write']> {
    const stored = this.codec.write(value);
    return this.layout.kind === 'json' && stored ? JSON.stringify(stored) : stored;
  }

  /** Returns what an INSERT or an UPDATE binds. */
  persist(value: unknown): unknown {
    const stored = this.write(value);
    if (!this.hasAliases || !this.holdsOneCase) return stored;
    const bound = this.#bound.get(stored);
    return bound && this.isAliased(bound.value) ? new WrittenCase(this, bound.value, bound.stored) : stored;
  }

  /** Returns what a condition binds, and what `save` compares to find a change. Writes use {@link persist}. */
  to(given: unknown): unknown {
    const value = given instanceof Bound ? given.value : given;
    if (value === null || value === undefined || typeof value === 'function') return value;
    // TypeORM 0.3 hands over some operators whole.
    if (value instanceof FindOperator) return transformOperator(value, this);
    if (value instanceof Unstorable) return value;
    const { storage } = this.layout.declaration;
    // A list comes from an array operator such as `ArrayContains`.
    if (isSetStorage(storage)) return this.#toSet(value, storage === 'array' && !(value instanceof EnumSet));
    // `Any` brings an array to a column of single cases too.
    if (Array.isArray(value)) return value.map((item) => (item === null ? null : this.#bindOrDefer(item)));
    return this.layout.isArray ? this.codec.write(value) : this.#bindOrDefer(value);
  }

  get holdsOneCase(): boolean {
    return !this.layout.isArray && !isSetStorage(this.layout.declaration.storage);
  }

  /** Whether a comparison with the value alone could miss a row of this case, or find one of another. */
  isAliased(member: AnyCase): boolean {
    return this.hasLookalikes || this.spellingsOf(member).length > 1;
  }

  spellingsOf(member: AnyCase): Spellings {
    return this.spellings.get(member) ?? this.#refuse(member);
  }

  /** Finds the case that has this value or alias, and never gives a fallback. */
  caseStoredAs(scalar: unknown): AnyCase | undefined {
    if (typeof scalar === 'object') return undefined;
    for (const [member, spellings] of this.spellings) if (spellings.map(String).includes(String(scalar))) return member;
    return undefined;
  }

  condition(test: SetTest, cases: Iterable<unknown>): SetCondition {
    const members = new Set(Array.from(cases, (member) => this.#bind(member).value));
    return setCondition(this, test, [...members]);
  }

  #toSet(value: unknown, isList: boolean): unknown {
    if (value instanceof EnumSet && this.layout.declaration.onUnknown && Array.from(value).some(this.#isFallback)) {
      return this.#remember(value, () => new Unstorable(value, () => this.codec.write(value)));
    }
    const items = Array.isArray(value) ? value.map((item) => (item instanceof Bound ? item.value : item)) : value;
    const stored = this.codec.write(items);
    if (isList) return (stored as Scalar[]).map((scalar) => this.#bound.get(scalar));
    const set = this.from(stored) as EnumSet;
    if (this.layout.kind === 'bitmask') {
      if (!Array.from(set).some((member) => this.isAliased(member))) return stored;
      return this.#remember(set, () => new BoundMask(this, [...set], stored as number));
    }
    // SQL's `=` would miss an equal set whose members were stored in another order.
    const equality = this.#remember(set, () => new SetOperator('exactly', set));
    return transformOperator(equality as SetOperator<unknown>, this);
  }

  #remember(set: EnumSet, convert: () => unknown): unknown {
    if (!this.#lastSet?.set.equals(set)) this.#lastSet = { set, converted: convert() };
    return this.#lastSet.converted;
  }

  readonly #isFallback = (value: unknown): value is AnyCase =>
    this.owner.is(value) && !this.spellings.has(value as AnyCase);

  #bindOrDefer(value: unknown): BoundCase | Unstorable {
    if (value instanceof Unstorable) return value;
    if (!this.layout.declaration.onUnknown || !this.#isFallback(value)) return this.#bind(value);
    const fallback = this.#fallbacks.get(value) ?? new Unstorable([value], () => this.#bind(value));
    this.#fallbacks.set(value, fallback);
    return fallback;
  }

  #bind(value: unknown): BoundCase {
    const given = value instanceof Bound ? value.value : value;
    return this.#bound.get(this.#element.write(given)) ?? this.#refuse(given);
  }

  #refuse(value: unknown): never {
    throw new EnumValueError(this.layout.declaration.enum, value, { column: this.key });
  }
}
