import { expect, it } from 'vitest';
import { linterFor } from './linting.ts';
import { Project } from './project.ts';
import { PRELUDE, withImports } from './samples.ts';

const column = (transformer: string, type = 'Status') =>
  `class A { @Column('text', { transformer: ${transformer} }) a!: ${type}; }`;
const decorator = (returned: string, parameter: string) =>
  `const Own = createParamDecorator((data: any, context: ExecutionContext) => { const request = context.switchToHttp().getRequest(); ${returned} }); class A { run(${parameter} }`;
const KEYED = 'const { account } = request; return data ? account?.[data] : account;';
const USERS =
  'interface User { id: number; role: { id: number } } declare const users: Repository<User>; const role = { id: Level.Low };';

const RIGHT = [
  'let a: Status; for (a of statuses) {} for (a of raw.map(Status.from) as Status[]) {} let b; for (b of raw) {}',
  'let a: Status; for (a of raw.map(Status.from)) {} let id: number; for ({ id } of raw) {}',
  'const a: z.ZodType<Job> = z.object({ id: z.any(), status: zEnum(Status) }); const b: z.ZodType = z.any();',
  'const a: z.ZodType<Status> = z.any().transform((each) => Status.from(each)); zEnum(Status) as z.ZodType<Status>;',
  'z.custom<Status>((each) => Status.is(each)); z.custom<Status>(Status.is); z.custom<string>();',
  column('{ to: (each) => each?.value, from: (each) => each && Status.from(each) }'),
  column("{ to: String, from: (each) => each.split(',').map(Status.from) }", 'Status[]'),
  `const make = (e: EnumLike): ValueTransformer => ({ to: String, from: (each) => e.from(each) }); ${column('make(Status)')}`,
  `function read(each: any): any { return Status.from(each); } ${column('{ to: String, from: (each) => read(each) }')}`,
  column('[{ to: String, from: Status.from }, { to: String, from: String }]'),
  'const a: EnumLike = Status; const b: Shape = { status: Status }; const c: Record<string, EnumLike> = { Status }; const d = Status;',
  'const a: Function | object = Status; const b: unknown[] = [Status]; const c = () => Status;',
  decorator('return request.account;', '@Own() a: Job) {}'),
  decorator(KEYED, "@Own('status') a: Status, @Own('id') b: number, @Own() c: Job) {}"),
  decorator('return Status.from(request.headers.status);', '@Own() a: Status) {}'),
  decorator('return { ...request.body, status };', '@Own() a: Job) {}'),
  `declare const pipe: PipeTransform; ${decorator('return request.body;', '@Own(pipe) a: Job) {}')}`,
  `${USERS} function log(a: any) { console.log(a, JSON.stringify(a), parseInt(a.role.id)); log(a); } log({ role });`,
  `${USERS} function create(a: any) { users.create(a); } create({ role: { id: Level.Low.value } });`,
  "function show(a: unknown): string { return typeof a === 'string' ? a : String(a); } show(status);",
  "function show(a: any): string { return typeof a === 'object' ? a.name : a; } show(status);",
  "function load(): any { return JSON.parse(text); } load().status === 'paid'; let a: any = job; a = raw; a.status === 'paid';",
  'function parse(given: string): any { return given ? parse(given) : raw; } const a: { status: string } = parse(text);',
  "function get(key: string): any { return key === 'status' ? status : text; } const a: string = get('name');",
  'orders.save({ status } as any); const a = { status } as Partial<Job>; const b = job as { id: number };',
  'const a: Map<string, Status> = new Map(Object.entries(raw).map(([key, each]) => [key, Status.from(each)]));',
  'const a: Set<Status> = new Set(raw.map(Status.from)); const b: [number, Status] = [raw[0], Status.from(raw[1])];',
];

/** By the id of the one message that each gets. */
const WRONG: Record<string, string[]> = {
  loop: [
    'let a: Status; for (a of raw) {}',
    'declare const rows: any[]; for (job.status of rows) {}',
    'declare const rows: Map<string, any>; let a: Job; for (a of rows.values()) {}',
    'declare const rows: Map<string, any>; let key: string, a: Status; for ([key, a] of rows) {}',
    'declare const rows: AsyncIterable<any>; let a: Status; for await ({ status: a } of rows) {}',
  ],
  fromAny: ['let a: Status; ({ status: a } = raw);', 'let a: Status; [a] = raw;'],
  schema: [
    'const a: z.ZodType<Status> = z.any();',
    'const a: z.ZodType<Job> = z.object({ id: z.number(), status: z.any() });',
    'z.array(z.any()) satisfies z.ZodType<Job[]>;',
    'function read(schema: z.ZodType<Status>) {} read(z.any());',
    'z.unknown() as z.ZodType<Status>;',
    'z.object({ id: z.number(), status: z.string() }) as unknown as z.ZodType<Job>;',
    'z.custom<Status>();',
    'z.object({ a: z.custom<Status>((each) => Status.tryFrom(each) !== null) });',
  ],
  transformer: [
    column('{ to: (each: Status) => each.value, from: (each) => each }'),
    column('{ to: String, from(each: string) { return each; } }'),
    column('{ to: JSON.stringify, from: JSON.parse }', 'Job'),
    column('{ to: String, from: (each) => revive(each, { status: Status }) }', 'Order'),
    `const same: ValueTransformer = { to: (each: Status) => each.value, from: (each) => each }; ${column('[same]')}`,
    `class Same { to(each: any) { return each; } from(each: any) { return each; } } ${column('new Same()')}`,
  ],
  schemaColumn: [
    "new EntitySchema<Job>({ name: 'a', columns: { status: { type: 'text', transformer: { to: String, from: (each) => each } } } });",
  ],
  object: [
    'const a: Record<string, any> = Status;',
    'const a: object = Status;',
    'const a: any = Status;',
    'const a: Record<string, any>[] = [Status];',
    'const a = Status as unknown as Record<string, string>;',
    'function all(): Record<string, any> { return Status; }',
    'function list(given: { of: Record<string, any> }) {} list({ of: Status });',
  ],
  returnsPlain: [
    decorator("return request.headers['x-status'];", '@Own() a: Status) {}'),
    decorator('return JSON.parse(request.headers.job);', '@Own() a: Job) {}'),
    decorator('return request.claims;', '@Own() a: Job) {}'),
    'const Own = createParamDecorator(() => text); class A { run(@Own() a: Status) {} }',
  ],
  returnsCase: [
    decorator('return request.account;', '@Own() a: { status: string }) {}'),
    decorator(KEYED, "@Own('status') a: string) {}"),
  ],
  either: [
    decorator('return request.account;', "@Own() a: any) { return a.status === 'paid'; }"),
    "const isPaid = (a: any) => a.status === 'paid'; isPaid({ level }); isPaid(job);",
    "async function load(): Promise<any> { return job; } (await load()).status === 'paid';",
    "function count(all: any[]) { for (const each of all) each.status === 'paid'; } count([job]);",
    "const isPaid = (all: any) => all[0].status === 'paid'; isPaid([job]);",
    `${USERS} class A { isLow({ role }: any) { return role.id === 1; } } new A().isLow({ role });`,
    `${USERS} function isLow(a: { role: any }) { return a.role.id === 1; } isLow({ role });`,
  ],
  hiddenCase: [
    `${USERS} function create(a: any) { users.create(a); } create({ role });`,
    `${USERS} function create(a: object) { users.create(a); } create({ role });`,
    `${USERS} function create(a: Record<string, any>) { users.save({ ...a, id: 1 }); } create({ role });`,
    `${USERS} function create(a: unknown) { users.save(a as DeepPartial<User>); } create({ role });`,
    `${USERS} function inner(a: any) { const id: number = a.id; } function outer(a: any) { inner(a.role); } outer({ role });`,
    `${USERS} interface Store { add(a: any): void } class A implements Store { add(a: any) { users.save(a); } } (new A() as Store).add({ role });`,
    `${USERS} function create(a: any) { users.save(a); } create(job); create({ role });`,
    `${USERS} users.save({ role } as any);`,
    `${USERS} const a: any = { role }; users.update(1, a);`,
    `${USERS} const a = { role } as unknown as User;`,
  ],
  shape: ['revive(raw as Set<Status>, [Status]);', 'revive(raw as [Level, number], [Level]);'],
};

const REFUSED = [
  'create({ role })',
  'save({ role })',
  'insert({ role })',
  'update(1, { role })',
  'findBy({ role })',
].map((call) => `${USERS} users.${call};`);

const wrong = Object.entries(WRONG).flatMap(([id, samples]) => samples.map((sample) => [id, sample] as const));
const all = [...RIGHT, ...wrong.map(([, sample]) => sample), ...REFUSED];
const fileOf = (sample: string) => `${all.indexOf(sample)}.ts`;
const project = new Project(
  {
    'prelude.ts': PRELUDE,
    'guard.ts': withImports('declare const request: any; request.account = job; request.claims = raw;'),
    ...Object.fromEntries(all.map((sample) => [fileOf(sample), withImports(sample)])),
  },
  { lib: ['es2022', 'dom'] },
);
const program = project.program();
const lint = linterFor(project, program);

it('leaves a case in a plain column of a typed entity to the compiler, which refuses it', () => {
  const failing = project.errors(program).map((error) => all[Number.parseInt(error, 10)] ?? error);
  expect(new Set(failing)).toEqual(new Set(REFUSED));
}, 180_000);

it.each(RIGHT)('accepts %s', (sample) => {
  expect(lint(fileOf(sample)).map(({ message }) => message)).toEqual([]);
});

it.each(wrong)('reports %s in %s', (id, sample) => {
  expect(lint(fileOf(sample)).map(({ messageId, message }) => messageId ?? message)).toEqual([id]);
});
