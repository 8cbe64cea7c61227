import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { linterFor } from './linting.ts';
import { Project } from './project.ts';

const HEADER = `import { BackedEnum, byName, type CaseOf, EnumSet, only, PureEnum } from 'enumkit';
import { recordOf, revive, setOf } from 'enumkit/json';
class Status extends BackedEnum('Status', { Pending: 'pending', Paid: 'paid' }) {}
class Level extends BackedEnum('Level', { Off: 0, Low: 1 }) {}
class Way extends PureEnum('Way', ['Up', 'Down']) {}
const Settled = only(Status, 'Paid');
interface Job { id: number; status: Status }
interface Tree { children: Tree[]; job?: Job }
class Account { private secret?: string; status!: Status }
const parse = (text: string): any => JSON.parse(text);
`;
const fields = (value: string) => `{ ${[...'abcdefgh'].map((key) => `"${key}": ${value}`).join(', ')} }`;

/** A type, a document as JSON, and the value that the suggested conversion must make of it. */
const CONVERTIBLE = [
  ['Status', '"paid"', 'Status.Paid'],
  ['Status | null', 'null', 'null'],
  ['Way | undefined', '"Up"', 'Way.Up'],
  ['CaseOf<typeof Settled>', '"paid"', 'Status.Paid'],
  ['{ last: CaseOf<typeof Settled>[] }', '{ "last": ["paid"] }', '{ last: [Status.Paid] }'],
  ['Job | null', '{ "id": 1, "status": "paid" }', '{ id: 1, status: Status.Paid }'],
  ['Promise<Job>', '{ "id": 1, "status": "paid" }', '{ id: 1, status: Status.Paid }'],
  ['Account', '{ "status": "paid" }', '{ status: Status.Paid }'],
  ['{ range: [Level, Level] }', '{ "range": [0, 1] }', '{ range: [Level.Off, Level.Low] }'],
  ['Record<string, readonly Way[]>', '{ "a": ["Up"] }', '{ a: [Way.Up] }'],
  ['{ all?: EnumSet<Status> }', '{ "all": ["paid"] }', '{ all: EnumSet.of(Status, [Status.Paid]) }'],
  ['Job | { level: Level }', '{ "level": 1 }', '{ level: Level.Low }'],
  ['{ tags: Set<string>; status: Status }', '{ "status": "paid" }', '{ status: Status.Paid }'],
  [fields('Level'), fields('1'), fields('Level.Low')],
] as const;

/** A type that no shape describes, and what the message must say about it. */
const INCONVERTIBLE = [
  ['Map<string, Job>', 'a Map. Build it yourself, and convert the cases in it with `Status.from`.'],
  [
    '{ counts: ReadonlyMap<Way, Level> }',
    'a Map (in `counts`). Build it yourself, and convert the cases in it with `Way.fromName` and `Level.from`.',
  ],
  ['{ all: Set<Status> }[]', 'a Set (in `[].all`). Build it yourself'],
  ['[Level, number]', 'a tuple of mixed types. Build it yourself'],
  ['[Status, Level]', 'a tuple of mixed types. Build it yourself'],
  ['{ job: Promise<Job> }', 'a Promise (in `job`). Build it yourself'],
  ["Status | 'all'", 'this union. Check which of its types the value has, and find the case with `Status.tryFrom`.'],
  ['Status | Status[]', 'this union.'],
  ['Job | { status: Level }', 'this union (in `status`).'],
  ['Job | { status: string }', 'this union (in `status`).'],
  [
    'Tree',
    'a recursive type with an inline shape (in `children[]`). Write a recursive function that calls `Status.from`.',
  ],
] as const;

const types = [...CONVERTIBLE, ...INCONVERTIBLE].map(([type]) => type);
const project = new Project({
  'before.ts': HEADER + types.map((type, at) => `export const read${at} = (raw: any): ${type} => raw;`).join('\n'),
});
const messages = linterFor(project, project.program())('before.ts').map(({ message }) => message);

it('suggests conversions that compile, pass the rules and return the right value', () => {
  expect(messages).toHaveLength(types.length);
  const checks = CONVERTIBLE.map(([type, json, expected], at) => {
    const conversion = /Write `(.*)`\.$/.exec(messages[at]!)?.[1];
    return `const read${at} = (raw: any): ${type} => ${conversion};
      results.push([${JSON.stringify(type)}, await read${at}(parse('${json}')), ${expected}]);`;
  });
  project.write({ 'after.ts': `${HEADER}export const results: unknown[][] = [];\n${checks.join('\n')}` });
  const program = project.program({ outDir: project.path('out') });
  expect(project.errors(program)).toEqual([]);
  expect(linterFor(project, program)('after.ts')).toEqual([]);

  program.emit();
  const script = `import { isDeepStrictEqual } from 'node:util';
    import { results } from './out/after.js';
    console.log(JSON.stringify(results.map(([type, actual, expected]) => [type, isDeepStrictEqual(actual, expected)])));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: project.folder });
  expect(JSON.parse(`${output}`)).toEqual(CONVERTIBLE.map(([type]) => [type, true]));
});

it.each(INCONVERTIBLE)('says what to do for %s, which has no shape', (type, advice) => {
  expect(messages[types.indexOf(type)]).toContain(`\`revive\` cannot convert ${advice}`);
});
