import { INSPECT, peek } from './brands.ts';
import { encode } from './encoding.ts';
import { EnumValueError } from './errors.ts';
import { casesToMask, maskToCases } from './masks.ts';
import { backedTableOf, tableOf } from './reflection.ts';
import { show } from './show.ts';
import type { AnyCase, AnyEnum, CaseOf, EnumLike, Scalar, Sibling } from './types.ts';

/** Bit `ordinal % 32` of word `ordinal / 32` stands for a case. Ordinals are the enum's, so its views' sets combine. */
type Words = readonly number[];

/** What all sets of one enum or view share. */
interface Universe {
  readonly enumeration: AnyEnum;
  readonly owner: AnyEnum;
  readonly name: string;
  /** The owner's cases, by ordinal. Not frozen, because a frozen array is slower to index. */
  readonly cases: readonly AnyCase[];
  readonly none: Words;
  readonly all: Words;
}

const UNIVERSE = Symbol.for('enumkit.universe');
const universes = new WeakMap<AnyEnum, Universe>();

function universeOf(enumeration: AnyEnum): Universe {
  let universe = universes.get(enumeration);
  if (!universe) {
    const { owner, name } = tableOf(enumeration);
    const cases = [...owner.cases()];
    const none = Array.from({ length: Math.ceil(cases.length / 32) }, () => 0);
    universe = { enumeration, owner, name, cases, none, all: withBits(none, enumeration, enumeration.cases()) };
    universes.set(enumeration, universe);
  }
  return universe;
}

function refuseMember(allowed: AnyEnum, given: unknown): never {
  // Calling a good value "not a valid backing value" would send the reader the wrong way.
  const meant = (allowed as Partial<EnumLike>).tryFrom?.(given) ?? allowed.tryFromName(given);
  if (meant) throw new TypeError(`An EnumSet holds cases, but got ${show(given)}. Did you mean ${show(meant)}?`);
  throw new EnumValueError(allowed, given);
}

function withBits(words: Words, allowed: AnyEnum, members: Iterable<unknown>): number[] {
  const result = [...words];
  for (const member of members) {
    if (!allowed.is(member)) refuseMember(allowed, member);
    (result[member.ordinal >>> 5] as number) |= 1 << member.ordinal;
  }
  return result;
}

function listOf<T>(given: Iterable<T>): Iterable<T> {
  // A string is iterable too, and 'HS' would quietly become two suits.
  if (typeof given === 'object' && peek(given, Symbol.iterator)) return given;
  throw new TypeError(`An EnumSet is made from a list, but got ${show(given)}.`);
}

/**
 * An immutable set of cases of one enum, of any width. It iterates in declaration order, and its JSON is an array.
 *
 * @example
 * const red = EnumSet.of(Suit, [Suit.Hearts, Suit.Diamonds]);
 * red.has(Suit.Hearts); // true
 * [...red.complement()]; // [Suit.Clubs, Suit.Spades]
 */
export class EnumSet<C extends AnyCase = AnyCase> implements Iterable<C> {
  // These two are own and enumerable, so that deep equality tells sets apart.
  declare readonly enumName: C['enumName'];
  declare private readonly words: Words;
  readonly #universe: Universe;
  /** The same words, unfrozen: `has` indexes them faster. */
  readonly #words: Words;

  private constructor(universe: Universe, words: Words) {
    if (!words) throw new TypeError('Make an EnumSet with of, all, none, fromValues or fromMask.');
    this.#universe = universe;
    this.#words = words;
    this.enumName = universe.name;
    this.words = Object.freeze(words.slice());
    Object.freeze(this);
  }

  /** Makes the set of these cases. */
  static of<E extends AnyEnum>(enumeration: E, cases: Iterable<Sibling<CaseOf<E>>>): EnumSet<CaseOf<E>> {
    const universe = universeOf(enumeration);
    return new EnumSet(universe, withBits(universe.none, enumeration, listOf(cases)));
  }

  /** Makes the set of every case of an enum or view. */
  static all<E extends AnyEnum>(enumeration: E): EnumSet<CaseOf<E>> {
    const universe = universeOf(enumeration);
    return new EnumSet(universe, universe.all);
  }

  /** Makes the empty set. */
  static none<E extends AnyEnum>(enumeration: E): EnumSet<CaseOf<E>> {
    return EnumSet.of(enumeration, []);
  }

  /** Makes the set of the cases with exactly these values. An unknown one throws `EnumValueError`. */
  static fromValues<E extends EnumLike>(enumeration: E, values: Iterable<unknown>): EnumSet<CaseOf<E>> {
    backedTableOf(enumeration);
    return EnumSet.of(enumeration, Array.from(listOf(values), enumeration.from) as CaseOf<E>[]);
  }

  /**
   * Reads flags. The values must be powers of two, up to 2^52; an unknown bit throws `EnumValueError`.
   *
   * @example
   * EnumSet.fromMask(Permission, 3); // Read and Write
   */
  static fromMask<E extends EnumLike>(enumeration: E, mask: number | bigint): EnumSet<CaseOf<E>> {
    return EnumSet.of(enumeration, maskToCases(enumeration, mask) as CaseOf<E>[]);
  }

  /** Also recognises the sets of the other build, ESM or CommonJS. */
  static [Symbol.hasInstance](candidate: unknown): candidate is EnumSet {
    return peek(candidate, UNIVERSE) !== undefined;
  }

  static {
    Object.defineProperties(EnumSet.prototype, {
      [UNIVERSE]: {
        get(this: EnumSet): Universe {
          return this.#universe;
        },
      },
      [INSPECT]: {
        value(this: EnumSet): string {
          return this.toString();
        },
      },
      toString: {
        value(this: EnumSet): string {
          return `EnumSet<${this.enumName}> {${Array.from(this, (member) => ` ${member.name}`).join(',')} }`;
        },
      },
      // A tag that copiers such as lodash's `cloneDeep` do not know makes them keep the set.
      [Symbol.toStringTag]: { value: 'EnumSet' },
    });
  }

  get size(): number {
    let size = 0;
    for (let word of this.#words) for (; word; word &= word - 1) size++;
    return size;
  }

  /** Throws for anything but a case of the set's enum, so that a mix-up is not read as "no". */
  has(member: Sibling<C>): boolean {
    const ordinal = member?.ordinal;
    if (this.#universe.cases[ordinal] !== member || !member) refuseMember(this.#universe.owner, member);
    return ((this.#words[ordinal >>> 5] as number) & (1 << ordinal)) !== 0;
  }

  /** Gives a set that also has these cases. */
  with(...cases: C[]): EnumSet<C> {
    return new EnumSet(this.#universe, withBits(this.#words, this.#universe.enumeration, cases));
  }

  /** Gives a set that lacks these cases. */
  without(...cases: Sibling<C>[]): EnumSet<C> {
    return this.difference(EnumSet.of(this.#universe.owner, cases));
  }

  /** Gives the other cases of the enum or view that the set was made from. */
  complement(): EnumSet<C> {
    return new EnumSet<C>(this.#universe, this.#universe.all).difference(this);
  }

  union(other: EnumSet<C>): EnumSet<C> {
    return this.#combine(other, (mine, theirs) => mine | theirs);
  }

  intersection(other: EnumSet<Sibling<C>>): EnumSet<C> {
    return this.#combine(other, (mine, theirs) => mine & theirs);
  }

  difference(other: EnumSet<Sibling<C>>): EnumSet<C> {
    return this.#combine(other, (mine, theirs) => mine & ~theirs);
  }

  symmetricDifference(other: EnumSet<C>): EnumSet<C> {
    return this.#combine(other, (mine, theirs) => mine ^ theirs);
  }

  isSubsetOf(other: EnumSet<Sibling<C>>): boolean {
    return this.#isEmpty(other, (mine, theirs) => mine & ~theirs);
  }

  isSupersetOf(other: EnumSet<Sibling<C>>): boolean {
    return this.#isEmpty(other, (mine, theirs) => theirs & ~mine);
  }

  isDisjointFrom(other: EnumSet<Sibling<C>>): boolean {
    return this.#isEmpty(other, (mine, theirs) => mine & theirs);
  }

  /** Tells whether both have the same cases. Sets are values: `===` does not compare them. */
  equals(other: EnumSet<Sibling<C>>): boolean {
    return this.#isEmpty(other, (mine, theirs) => mine ^ theirs);
  }

  *[Symbol.iterator](): IterableIterator<C> {
    for (const [index, word] of this.#words.entries()) {
      for (let rest = word; rest; rest &= rest - 1) {
        yield this.#universe.cases[index * 32 + 31 - Math.clz32(rest & -rest)] as C;
      }
    }
  }

  /** Adds up the values, which must be powers of two. */
  toMask(): number {
    return casesToMask(this.#universe.enumeration as EnumLike, this);
  }

  /** Gives the scalars, as the enum or view that the set was made from spells them. */
  toJSON(): Scalar[] {
    const enumeration = this.#universe.enumeration as EnumLike;
    backedTableOf(enumeration);
    return Array.from(this, (member) => encode(enumeration, member));
  }

  #wordsOf(other: EnumSet): Words {
    if (typeof other === 'object' && other && #universe in other && other.#universe === this.#universe)
      return other.#words;
    const theirs = peek(other, UNIVERSE) as Universe | undefined;
    if (theirs?.owner === this.#universe.owner) return (other as EnumSet).words;
    const copy = theirs?.name === this.enumName ? 'another copy of ' : '';
    const given = theirs ? `a set of ${copy}${theirs.name}` : show(other);
    throw new TypeError(`A set of ${this.enumName} cannot be combined with ${given}.`);
  }

  #combine(other: EnumSet, operate: (mine: number, theirs: number) => number): EnumSet<C> {
    const theirs = this.#wordsOf(other);
    const { all, enumeration } = this.#universe;
    const words = this.#words.map((mine, index) => operate(mine, theirs[index] as number));
    const result = new EnumSet<C>(this.#universe, words);
    if (words.some((word, index) => word & ~(all[index] as number))) {
      throw new EnumValueError(
        enumeration,
        [...result].find((member) => !enumeration.is(member)),
      );
    }
    return result;
  }

  #isEmpty(other: EnumSet, operate: (mine: number, theirs: number) => number): boolean {
    const theirs = this.#wordsOf(other);
    return this.#words.every((mine, index) => operate(mine, theirs[index] as number) === 0);
  }
}
