// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the samples are source code
import { beforeAll, describe, expect, it } from 'vitest';
import { fixAll, type Problem } from './linting.ts';
import { Project } from './project.ts';
import { LIBRARIES } from './samples.ts';

const IMPORT = "import { BackedEnum } from 'enumkit';";

const CONVERTED: Record<string, [was: string, becomes: string]> = {
  'a file with a byte order mark, CRLF and double quotes': [
    '\uFEFFexport enum A {\r\n\tB = "b",\r\n}\r\n',
    '\uFEFFimport { BackedEnum } from "enumkit";\r\n\r\nexport class A extends BackedEnum("A", {\r\n\tB: "b",\r\n}) {}\r\n',
  ],
  'a file with a shebang and a directive': [
    "#!/usr/bin/env node\n'use strict';\n// About A.\nexport enum A { B }",
    `#!/usr/bin/env node\n'use strict';\n${IMPORT}\n\n// About A.\nexport class A extends BackedEnum('A', { B: 0 }) {}`,
  ],
  'constant expressions, and comments in odd places': [
    "export enum A { B /* one */ = /* two */ 'it\\'s', C = `${B}!` }",
    `${IMPORT}\n\nexport class A extends BackedEnum('A', { B: /* one */ /* two */ 'it\\'s', C: 'it\\'s!' /* \`\${B}!\` */ }) {}`,
  ],
  'an enum in a function, in a file that has its own BackedEnum': [
    'export const BackedEnum = 1;\nfunction f() { enum A { B = 0x10 } return A.B; }',
    "import { BackedEnum as BackedEnum_ } from 'enumkit';\n\nexport const BackedEnum = 1;\nfunction f() { class A extends BackedEnum_('A', { B: 0x10 }) {} return A.B; }",
  ],
  'an enum in a file that imports from enumkit': [
    "import { only } from 'enumkit'; // views\nexport enum A { B = 'b' }",
    "import { BackedEnum, only } from 'enumkit'; // views\nexport class A extends BackedEnum('A', { B: 'b' }) {}",
  ],
};

const LEFT: [source: string, reason: string][] = [
  ['export declare enum A { B }', 'an ambient declaration'],
  ['export declare namespace N { enum A { B } }', 'an ambient declaration'],
  ['export enum A { B } export namespace A { export const c = 1; }', 'merged with another declaration'],
  ['export enum A { B } export enum A { C = 1 }', 'merged with another declaration'],
  ['export enum A {}', 'no members'],
  ["export enum A { B = 'b'.length }", 'B is only known at run time'],
  ['export enum A { B = 0.5 }', 'B is not an integer'],
  ["export enum A { B = 1, C = 'c' }", 'mixes strings and numbers'],
  ['export enum A { B = 1, C = B }', 'B and C have the same value'],
  ["export enum A { name = 'name' }", '`name` cannot name a case'],
  ["export enum A { from = 'from' }", '`from` cannot name a case'],
  ['export enum A { B, C }\ntype T = { kind: A.B } | { kind: A.C };', 'line 2: `A.B` is used as a type'],
  ['export enum A { B, C } type T = typeof A.B;', '`A.B` is used as a type'],
  ['export enum A { B = 1, C = 2, All = B | C }', 'bit operator'],
  ['export enum A { B = 1 } declare const a: { b: A }; a.b & 1;', 'bit operator'],
  ['export enum A { B, C } let a: A = A.B; a++;', 'incremented, decremented'],
  ['export enum A { B = 2, C = 1 } Object.values(A);', 'reverse mappings'],
  ['export enum A { B } for (const key in A) {}', 'reverse mappings'],
  ['export enum A { B } declare const key: any; A[key];', 'a name or a value'],
  ["export enum A { B = 'b' } declare function list(e: object): void; list(A);", 'passed as an object to `list`'],
  ["export enum A { B = 'b' } export const copy = { ...A };", 'used as an object'],
  ['declare const D: PropertyDecorator; export class C { @D a!: A; } enum A { B }', 'above its declaration'],
  ['export const first = A.B; const enum A { B }', 'above its declaration'],
];

const ELSEWHERE = {
  'renamed.ts': 'export enum A { B, C }',
  'barrel.ts': "export { A as Other } from './renamed.js';",
  'tagged.ts': "import * as all from './barrel.js';\nexport type T = { kind: all.Other.B };",
  'default.ts': 'enum A { B, C }\nexport default A;',
  'defaulted.ts': "import Kind from './default.js';\nexport type T = Kind.C;",
};

const project = new Project({
  ...Object.fromEntries(Object.values(CONVERTED).map(([was], position) => [`converted-${position}.ts`, was])),
  ...Object.fromEntries(LEFT.map(([source], position) => [`left-${position}.ts`, source])),
  ...ELSEWHERE,
  ...LIBRARIES,
  'validated.ts': `import Joi from 'joi';
export enum A { B = 'b' }
Joi.valid(...Object.values(A));
Joi.valid(A.B);`,
  'transport.ts': `${IMPORT} import superjson from 'superjson';
class A extends BackedEnum('A', ['b']) {}
superjson.parse<A>('');`,
  'disabled.ts': `${IMPORT}
class A extends BackedEnum('A', ['b']) {}
// eslint-disable-next-line enumkit/rewrite-uses, enumkit/no-enum-object -- its constants are meant
Object.keys(A);
Object.keys(A);`,
  'by-hand.ts': `${IMPORT}
class A extends BackedEnum('A', { Off: { value: 0, label: 'off' } }) {}
export const isThere = (a?: A) => !!a;`,
});
let problems: Problem[];
const messagesIn = (name: string) => problems.filter(({ file }) => file === name).map(({ message }) => message);
beforeAll(async () => {
  problems = await fixAll(project);
}, 180_000);

it.each(Object.entries(CONVERTED).map(([name, [, becomes]], position) => ({ name, becomes, position })))(
  'converts $name',
  ({ becomes, position }) => {
    expect(project.read(`converted-${position}.ts`)).toBe(becomes);
    expect(messagesIn(`converted-${position}.ts`)).toEqual([]);
  },
);

it.each(LEFT.map(([source, reason], position) => ({ source, reason, position })))(
  'leaves $source, with the reason',
  ({ source, reason, position }) => {
    expect(project.read(`left-${position}.ts`)).toBe(source);
    expect(messagesIn(`left-${position}.ts`)[0]).toContain(reason);
  },
);

it('finds what stands in the way in other files, under other names', () => {
  expect(messagesIn('renamed.ts')).toEqual([expect.stringContaining('tagged.ts:2: `all.Other.B` is used as a type')]);
  expect(messagesIn('default.ts')).toEqual([expect.stringContaining('defaulted.ts:2: `Kind.C` is used as a type')]);
});

it('does not fix a line on which the rule is turned off', () => {
  expect(project.read('disabled.ts')).toContain('meant\nObject.keys(A);\n[...A.names()];');
});

it('only reports a truth test on an enum that was written for enumkit', () => {
  expect(project.read('by-hand.ts')).toContain('!!a;');
  expect(messagesIn('by-hand.ts')).toEqual([expect.stringContaining('always truthy')]);
});

it('gives values to a validator that takes anything', () => {
  expect(project.read('validated.ts')).toContain('Joi.valid(...A.values());\nJoi.valid(A.B.value);');
});

it('does not trust superjson in a project that has not registered its cases', () => {
  expect(messagesIn('transport.ts')).toEqual([expect.stringContaining('nothing turns its plain values into cases')]);
});

describe('the options', () => {
  const other = "export enum C { D = 'd' }\nObject.keys(C);";
  const chosen = new Project({ 'a.ts': "export enum A { B = 'b' }\nexport const copy = { ...A };", 'c.ts': other });

  it('convert only the enums that are named, and with force one whose use is left to do by hand', async () => {
    const left = await fixAll(chosen, { rules: { 'enumkit/convert-enums': ['error', { enums: ['A'], force: true }] } });
    expect(chosen.read('a.ts')).toContain('class A extends');
    expect(chosen.read('c.ts')).toBe(other);
    expect(left).toMatchObject([{ file: 'a.ts', line: 4, rule: 'no-enum-object' }]);
  });
});
