import { readFileSync } from 'node:fs';
import { DataSource } from 'typeorm';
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

it('loads the first TypeORM of each supported line in a run of its own', () => {
  const folder = { oldest: 'oldest', 'typeorm-1': 'typeorm-1' }[process.env.ENUMKIT_PEERS!] ?? '.';
  // TypeORM does not tell its version, but the path in an error's stack does.
  let stack = '';
  try {
    new DataSource({ type: 'unknown' } as never);
  } catch (error) {
    stack = (error as Error).stack!;
  }
  expect(stack).toContain(`typeorm@${read(`${folder}/node_modules/typeorm/package.json`).version}`);
  const firsts = [oldest.typeorm, read('typeorm-1/package.json').devDependencies.typeorm];
  expect(read('../package.json').peerDependencies.typeorm).toBe(firsts.map((first) => `^${first}`).join(' || '));
});

it('claims no peer version older than the one that is tested', () => {
  // The ESLint plugin checks the versions of its own peers, which take any.
  const ranges = Object.entries<string>(read('../package.json').peerDependencies).filter(([, range]) => range !== '*');
  const lowest = ranges.map(([name, range]) => [name, /\d[\d.]*/.exec(range)![0]]);
  expect(lowest).toEqual(ranges.map(([name]) => [name, oldest[name]?.replace('^', '')]));
});
