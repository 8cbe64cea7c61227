import fc from 'fast-check';
import { activeCases, type Case, type Design } from './design.ts';

export type Pick = <T>(choices: readonly T[]) => T | undefined;

export function seededPick(seed: number, count = 20_000): Pick {
  const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: count });
  return (choices) => choices[(draws.pop() as number) % choices.length];
}

/** Gives the next release, or nothing where the edit does not apply. */
type Edit = (design: Design) => Design | undefined;

/**
 * The edits that lead from a release to the next. A careful one follows the manual. A careless one skips a release
 * or takes a value that is not free, which is harmless only by luck.
 */
export function editsOf(shipped: readonly Design[], pick: Pick): Record<'careful' | 'careless', Record<string, Edit>> {
  const earlier = shipped.flatMap(({ cases }) => cases);
  const current = (shipped.at(-1) as Design).cases;
  const fresh = 1 + Math.max(...earlier.flatMap(({ spellings, meanings }) => [...spellings, ...meanings]));
  const freshName = `Case${1 + Math.max(...earlier.map(({ name }) => Number(name.slice('Case'.length))))}`;
  const created = (value: number, stage?: Case['stage']): Case => {
    return { name: freshName, meanings: [fresh], spellings: [value], stage };
  };
  const isLive = (spelling: number) => current.some(({ spellings }) => spellings.includes(spelling));
  const retired = pick(earlier.flatMap(({ spellings }) => spellings).filter((each) => !isLive(each)));

  /** Replaces a random case of those that fit. `other` is another active case, so one always stays. */
  const onCase =
    (fits: (one: Case) => boolean, change: (one: Case, other: Case) => Case[], replacesOther = false): Edit =>
    (design) => {
      const one = pick(design.cases.filter(fits));
      const other = pick(activeCases(design).filter((each) => each !== one));
      if (!one || !other) return undefined;
      const kept = design.cases.filter((each) => !(replacesOther && each === other));
      return { ...design, cases: kept.flatMap((each) => (each === one ? change(one, other) : each)) };
    };
  const adding =
    (added: Case | undefined): Edit =>
    (design) =>
      added && { ...design, cases: design.cases.toSpliced(pick([...design.cases.keys()]) as number, 0, added) };

  const any = () => true;
  const isActive = ({ stage }: Case) => !stage;
  const hasAlias = ({ spellings }: Case) => spellings.length > 1;
  const isRenaming = (one: Case) => isActive(one) && hasAlias(one);
  const joined = (one: Case, other: Case, spellings: number[]): Case[] => {
    return [{ ...other, meanings: [...other.meanings, ...one.meanings], spellings }];
  };

  return {
    careful: {
      announce: adding(created(fresh, 'upcoming')),
      activate: onCase(
        ({ stage }) => stage !== undefined,
        (one) => [{ ...one, stage: undefined }],
      ),
      deprecate: onCase(isActive, (one) => [{ ...one, stage: 'deprecated' }]),
      remove: onCase(
        ({ stage }) => stage !== undefined,
        () => [],
      ),
      'learn a spelling': onCase(any, (one) => [{ ...one, spellings: [...one.spellings, fresh] }]),
      'write the new spelling': onCase(hasAlias, (one) => [{ ...one, spellings: one.spellings.toReversed() }]),
      'drop the aliases': onCase(hasAlias, (one) => [{ ...one, spellings: one.spellings.slice(0, 1) }]),
      'rename a case': onCase(any, (one) => [{ ...one, name: freshName }]),
      merge: onCase(any, (one, other) => joined(one, other, [...other.spellings, ...one.spellings]), true),
      reorder: (design) => ({ ...design, cases: design.cases.toReversed() }),
    },
    careless: {
      add: adding(created(fresh)),
      'add as deprecated': adding(created(fresh, 'deprecated')),
      'reuse a retired value': adding(retired === undefined ? undefined : created(retired, 'upcoming')),
      drop: onCase(isActive, () => []),
      'replace a deprecated case': onCase(
        ({ stage }) => stage === 'deprecated',
        (one) => [created(one.spellings[0] as number)],
      ),
      'change a value': onCase(any, (one) => [{ ...one, spellings: [fresh] }]),
      'rename in one release': onCase(any, (one) => [{ ...one, spellings: [fresh, ...one.spellings] }]),
      'rename as upcoming': onCase(isActive, (one) => [
        { ...one, spellings: [fresh, ...one.spellings], stage: 'upcoming' },
      ]),
      'drop the old spelling early': onCase(hasAlias, (one) => [{ ...one, spellings: one.spellings.slice(1) }]),
      swap: onCase(
        any,
        (one, other) => [
          { ...one, spellings: other.spellings },
          { ...other, spellings: one.spellings },
        ],
        true,
      ),
      split: onCase(isRenaming, (one) => [
        { ...one, spellings: one.spellings.slice(0, 1) },
        created(one.spellings[1] as number),
      ]),
      'merge into a new value': onCase(
        any,
        (one, other) => joined(one, other, [fresh, ...other.spellings, ...one.spellings]),
        true,
      ),
      'change the storage': (design) => {
        const next = { native: 'text', text: 'native', integer: 'text', json: 'bitmask', bitmask: 'json' } as const;
        const storage = next[design.storage as keyof typeof next];
        return storage && { ...design, storage };
      },
      'rename the type': (design) =>
        design.storage === 'native' ? { ...design, typeName: freshName.toLowerCase() } : undefined,
    },
  };
}
