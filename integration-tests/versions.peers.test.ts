import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { core } from 'zod';

const read = (path: string) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const oldest: Record<string, string> = {
  ...read('oldest/package.json').devDependencies,
  ...read('prisma-oldest/package.json').devDependencies,
};

it('loads the oldest peers exactly when asked to', () => {
  const { major, minor, patch } = core.version;
  expect(`${major}.${minor}.${patch}` === oldest.zod).toBe(process.env.ENUMKIT_PEERS === 'oldest');
});

it('claims no peer version older than the one that is tested', () => {
  // The ESLint plugin checks the versions of its own peers, which take any.
  const ranges = Object.entries<string>(read('../package.json').peerDependencies).filter(([, range]) => range !== '*');
  const lowest = ranges.map(([name, range]) => [name, /\d[\d.]*/.exec(range)![0]]);
  expect(lowest).toEqual(ranges.map(([name]) => [name, oldest[name]?.replace('^', '')]));
});
