import { type AnyCase, EnumSet } from 'enumkit';
import { compare } from '../measure.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

useManyEnums();

const Feature = enumWith('Feature', stringValues(32));
const picks = draw(Feature.cases(), 16 * 64);
const lists = Array.from({ length: 64 }, (_, index) => picks.slice(index * 16, index * 16 + 16));
const enumSets = lists.map((list) => EnumSet.of(Feature, list));
const plainSets = lists.map((list) => new Set(list.map(String)));

/** Node 20 has no `Set.prototype.union`; this is the quickest way without it. */
function unionOf(first: Set<string>, second: Set<string>): Set<string> {
  const union = new Set(first);
  for (const value of second) union.add(value);
  return union;
}

await compare({
  work: '`EnumSet` union, 32 cases',
  against: '`Set`',
  target: 0.25,
  ours: { run: () => enumSets.map((first) => enumSets.map((second) => first.union(second))) },
  theirs: { run: () => plainSets.map((first) => plainSets.map((second) => unionOf(first, second))) },
});

const cases: AnyCase[] = draw(Feature.cases(), 1000);
const strings: string[] = cases.map(String);

await compare({
  work: '`EnumSet` `has`, 32 cases',
  against: '`Set`',
  target: 1,
  ours: {
    run() {
      let found = 0;
      for (const set of enumSets) for (const member of cases) found += Number(set.has(member));
      return found;
    },
  },
  theirs: {
    run() {
      let found = 0;
      for (const set of plainSets) for (const value of strings) found += Number(set.has(value));
      return found;
    },
  },
});
