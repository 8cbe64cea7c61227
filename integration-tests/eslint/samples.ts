// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the samples are source code

/** Declares everything that the samples use, so that each of them can be one line. */
export const PRELUDE = `
import { BackedEnum, type CaseOf, type EnumSet, PureEnum } from 'enumkit';
import type { DataSource, Repository } from 'typeorm';
export * from 'enumkit';
export class Status extends BackedEnum('Status', { Pending: 'pending', Paid: 'paid' }) {}
export class Level extends BackedEnum('Level', { Off: 0, Low: 1, High: 2 }) {}
export class Stage extends BackedEnum('Stage', { New: 'new', Shipped: { value: 'shipped', aliases: ['sent'] } }) {}
export class Way extends PureEnum('Way', ['Up', 'Down']) {}
export class Plan extends BackedEnum<Plan>()('Plan', { Team: { value: 'team', aliases: ['group'] } }) {}
export interface Job { id: number; status: Status }
export interface Tree { children: Tree[]; parent?: Tree; job?: Job }
export interface Loop { next: Loop[]; label: string }
export interface Endless<T> { value: T; next: Endless<T[]> }
export class Order { id!: number; status!: Status; stage!: Stage }
export declare const raw: any, mystery: unknown, text: string, job: Job, status: Status, stage: Stage, way: Way;
export declare const level: Level, maybeLevel: Level | undefined, statuses: Status[], set: EnumSet<Status>;
export declare const db: DataSource, orders: Repository<Order>;
`;

const decorators = (...names: string[]) =>
  names.map((name) => `export declare function ${name}(options?: object): PropertyDecorator;`).join('');

/** The rules know these libraries by the names of their packages and members, so a declaration stands in for each. */
export const LIBRARIES = Object.fromEntries(
  Object.entries({
    '@mikro-orm/core': decorators('Property', 'Index'),
    '@nestjs/mongoose': decorators('Prop'),
    'sequelize-typescript': decorators('Column'),
    '@nestjs/cqrs': 'export declare class QueryBus { execute<Query, Result = any>(query: Query): Promise<Result> }',
    joi: 'declare const Joi: { valid(...values: any[]): void }; export = Joi;',
  }).flatMap(([name, declaration]) => [
    [`node_modules/${name}/package.json`, '{}'],
    [`node_modules/${name}/index.d.ts`, declaration],
  ]),
);

/** Each name that a sample mentions is imported from here. */
const IMPORTS: Record<string, string> = {
  './prelude.js': `Status Level Stage Way Plan Job Tree Loop Endless Order raw mystery text job status stage way level
    maybeLevel statuses set db orders EnumSet only encode spellings isCase options EnumLike AnyCase CaseOf byName`,
  '@nestjs/common': `Body Query Param Headers Req ParseEnumPipe ValidationPipe ClassSerializerInterceptor PipeTransform
    SetMetadata ExecutionContext createParamDecorator`,
  '@nestjs/core': 'Reflector ModuleRef',
  '@nestjs/swagger': 'ApiProperty ApiQuery PartialType',
  '@nestjs/typeorm': 'TypeOrmModule',
  'class-transformer': 'Transform Type plainToInstance instanceToPlain',
  'class-validator': 'IsEnum IsIn IsString IsOptional ValidateIf ValidateNested',
  'drizzle-orm': 'eq ne inArray notInArray sql',
  'drizzle-orm/pg-core': 'pgTable varchar',
  'enumkit/class-transformer': 'EnumType',
  'enumkit/class-validator': 'IsEnumCase',
  'enumkit/drizzle': 'pgEnumType oneOf',
  'enumkit/json': 'revive parseJson setOf recordOf maybe Shape',
  'enumkit/nest': 'EnumField EnumQuery',
  'enumkit/typeorm': 'EnumColumn EnumJsonColumn enumColumn withEnums',
  'enumkit/zod': 'zEnum',
  pg: 'Pool',
  typeorm: 'Column PrimaryColumn DataSource EntitySchema In Raw ValueTransformer DeepPartial Repository',
  zod: 'z',
};

export function withImports(sample: string): string {
  const code = sample.replace(/^(import .*?; )+/, '');
  const uses = (name: string) =>
    new RegExp(`(?<!'|[^.]\\.)\\b${name}\\b`).test(code) && !code.includes(`function ${name}(`);
  const imports = Object.entries(IMPORTS).flatMap(([module, names]) => {
    const used = names.split(/\s+/).filter(uses);
    return used.length ? `import { ${used.join(', ')} } from '${module}';` : [];
  });
  return `${imports.join(' ')}\n${sample}\nexport {};`;
}

const DRIZZLE = "const t = pgTable('t', { s: pgEnumType('stage', Stage)() });";
const CONFIG =
  'declare class Config<K> { get<P extends keyof K, R = K[P]>(path: P): K extends object ? R : R | undefined }';
const PG = "import { withEnums as wrap } from 'enumkit/pg';";
const MYSQL = "import { withEnums as wrap, type Rows } from 'enumkit/mysql2'; import mysql from 'mysql2/promise';";

interface Samples {
  readonly right: string[];
  /** By the id of the one message that each gets. All of them compile. */
  readonly wrong: Record<string, string[]>;
}

export const SAMPLES: Record<string, Samples> = {
  'no-unconverted-value': {
    right: [
      'const a: Job = revive(JSON.parse(text) as Job, { status: Status }); const b: Job[] = revive(await db.query<Job[]>(text), [{ status: Status }]);',
      'interface Doc { at: Date; all: EnumSet<Status>; by: Record<string, Job>; last?: Level } const a: Doc = revive(raw as Doc, { all: setOf(Status), by: recordOf({ status: Status }), last: maybe(Level) });',
      'const a: Job = { ...raw, status: Status.from(raw.status) }; const b = { ...(raw as Job), status } as Job;',
      'const a: Status[] = raw.map(Status.from); const b: Job[] = raw.map((row: any) => ({ ...row, status: Status.from(row.status) }));',
      'const a: Record<string, Job> = Object.create(null); const b: Job[] = new Array(3).fill(job);',
      'const listOf = (x: Status | readonly Status[]): readonly Status[] => (Array.isArray(x) ? x : [x as Status]);',
      'Object.assign(job, { id: raw, status }); Object.assign({}, raw); (job as any).status = status; (job as any).id = 1;',
      'const idOf = (each: Job) => each.id; [job].map(idOf); const parse: (given: string) => unknown = JSON.parse;',
      'class A { @Transform(({ value }: { value: Status }) => value.name, { toPlainOnly: true }) a!: Status; }',
      "SetMetadata('cases', statuses); const a = new Reflector().getAllAndOverride<Status[]>('cases', []); const b: Status[] = Reflect.getMetadata('cases', Order);",
      "SetMetadata('values', [text]); new Reflector().get<string[]>('values', Order);",
      'declare const context: ExecutionContext, request: any; request.job = job; context.switchToHttp().getRequest<{ job: Job }>();',
      "declare const providers: ModuleRef; providers.get<Order>('order');",
      "import { QueryBus } from '@nestjs/cqrs'; await new QueryBus().execute<object, Job>({});",
      "import superjson from 'superjson'; import { isEnum } from 'enumkit'; superjson.registerCustom; superjson.parse<Job>(text);",

      'const a: Status = Status.from(raw); const b: Status[] = revive(raw, [Status], { strict: true });',
      'const a = parseJson(text, { status: Status }); const b: Status | null = Status.tryFrom(mystery);',
      'const a = new Map<string, Job>(); const b: Job[] = []; const c: Set<Status> = new Set(); const d = Array<Job>(3);',
      'const a: Map<string, Job> = new Map(); const b: Job[] = new Array(3);',
      'const a: Order[] = await orders.find(); const b = await orders.createQueryBuilder().getRawAndEntities();',
      'await orders.findBy({ status: raw }); await orders.findBy({ status: In([Status.Paid]) });',
      'const rows = await db.query<{ status: string }[]>(text); rows.map((row) => Status.from(row.status));',
      'const a: Loop = raw; const b: Endless<string> = raw; const c: typeof orders = raw;',
      'const a: Job = { id: raw, status }; const b = { ...job, id: raw }; const c: Job = b;',
      'const a = job as unknown as Job; const b = {} as Job; const c = [status] as const; const d: Job = job as any;',
      'declare const some: Job | null; const a = some as Job; const b = [] as Job[]; const c = { id: 1 } as Job;',
      'const a = await Promise.all<Job>([job]); const b: Promise<Job> = Promise.reject(new Error());',
      'declare function useState<T>(): [T | undefined]; const [a] = useState<Status>();',
      'declare function first<T, L extends T[]>(list: L): T; first<Status, Status[]>(statuses);',
      'declare function get<I, R = I>(type: new () => I): R; const a: Order = get(Order);',
      `${CONFIG} const a: Status = new Config<Job>().get('status');`,
      'Column({ transformer: { to: (each: Status) => each.value, from: Status.from } });',
      'declare const jobs: { find<A>(args?: A): Promise<A extends { id: true } ? number : Job> }; const a: Job = await jobs.find();',
      'const a: Promise<Loop[]> = db.query<Loop[]>(text);',
      'const { id } = raw as Job; (mystery as Job).id;',
      'const isStatus = (x: unknown): x is Status => Status.is(x);',
      'declare function config<T, F = () => T>(make: F): T; config<Job>(() => job);',
      'class A { a!: Status; @ValidateIf((dto: A) => !!dto) @ValidateIf((dto) => statuses.includes(dto.a)) b!: string; }',
      'const isThere = (x: Status | null): x is Status => x !== null;',
      'function encodeAll<C extends AnyCase>(e: EnumLike<C>, x: unknown): C { return e.from(x); }',
      'const a = z.object({ status: zEnum(Status) }).parse(raw); const b: Status = a.status;',
      `${PG} const pool = wrap(new Pool(), { 't.s': Status }); const { rows } = await pool.query<Job>(text);`,
      `${PG} const pool = new Pool(); wrap(pool, {}); await pool.query<Job>(text);`,
      `${PG} async function load(pool: Pool) { return (await (await pool.connect()).query<Job>(text)).rows; }`,
      `${MYSQL} const pool = wrap(mysql.createPool(text), { 't.s': { enum: Status } }); await pool.query<Rows<Job>>(text);`,
      'sql<Status>`max(status)`.mapWith(Status.from);',
    ],
    wrong: {
      fromAny: [
        'const a: Job = { status, ...raw };',
        'const a: Order = { ...raw, status };',
        'const a: Job[] = raw.map((row: any) => ({ id: 1, status: row.status }));',
        'const parse: (given: string) => Job = JSON.parse;',

        'const a: Job = JSON.parse(text);',
        'statuses.includes(JSON.parse(text).role);',
        'set.has(raw);',
        'const a: Way = raw;',
        'interface Own { status: Status } const a: Iterator<Own> = raw; const b: Own = raw;',
        'const a: EnumSet<Status> = raw;',
        'const a: Tree = raw;',
        'const a: Endless<Status> = raw;',
        'const a: Record<string, { jobs: Job[] } | null> = raw;',
        'const a: Map<string, Status> = new Map<string, any>(raw);',
        'const a: [number, Status] = raw;',
        'const a: Partial<Job> = raw;',
        'const a: Job[] = [text].map((each) => ({ id: 1, status: JSON.parse(each) }));',
        'declare const rows: any[]; const a: readonly Job[] = rows;',
        'declare const rows: any[]; const a: Job[] = [...rows];',
        'declare const row: { id: number; status: any }; const a: Job = row;',
        'declare const pending: Promise<any>; async function load(): Promise<Job> { return pending; }',
        'async function load(): Promise<Job> { return JSON.parse(text); }',
        'const load = (): Status => raw;',
        'function* load(): Generator<Status> { yield raw; }',
        'function load(a: Status = raw) {}',
        'class A { status: Status = raw; }',
        'job.status = raw ?? Status.Paid;',
        'const a: Job = { ...raw };',
        'function load(status: any): Job { return { id: 1, status }; }',
        "job.status = 'paid' as any;",
        'orders.create({ status: raw });',
      ],
      asserted: [
        'const a = raw as Status;',
        '(raw as Status).name;',
        'const { id, status: a } = raw as Job;',
        '(raw as Job[]).map((each) => each.status);',
        'const a = (process.env.STATUS as Status | undefined) ?? Status.Paid;',
        'const a = <Job[]>mystery;',
        'const a = text as unknown as Status;',
        'const a = JSON.parse(text) as Job | null;',
        'declare const row: Record<string, unknown>; const a = row as unknown as Job;',
        'declare const row: object; const a = row as Job;',
        'interface User {} declare const user: User; const a = user as Job;',
        'declare const either: Status | string; const a = either as Status;',
        "const a = { id: 1, status: 'paid' } as unknown as Job;",
      ],
      assertedToScalar: ['const a = status as unknown as string;', 'const a = statuses as unknown as string[];'],
      claimed: [
        `${PG} await wrap(new Pool(), { 't.s': Status }).query<{ level: Level }>(text);`,
        `${PG} await wrap(new Pool(), { 't.s': Status }).query<{ jobs: Job[] }>(text);`,
        "SetMetadata('texts', [text]); new Reflector().get<Status[]>('texts', Order);",
        'declare const context: ExecutionContext; context.switchToHttp().getRequest<{ body: Job }>();',
        'declare const context: ExecutionContext, request: any; request.claims = raw; context.switchToHttp().getRequest<{ claims: Job }>();',

        'await db.query<{ status: Status }[]>(text);',
        'await orders.createQueryBuilder().getRawMany<Job>();',
        'const a: Job[] = await db.query(text);',
        'const a: Job[] = await orders.createQueryBuilder().getRawMany();',
        'declare const cache: { get<T>(key: string, fallback?: T): Promise<T | undefined> }; await cache.get<Job>(text);',
        'declare function get<T = any, R = { data: T }>(url: string): Promise<R>; await get<Job>(text);',
        'declare function on<T>(topic: string, handle: (message: T) => void): void; on<Job>(text, () => {});',
        'declare function readBody<T>(): Promise<T>; await readBody<Job>();',
        `${CONFIG} const a = new Config<{ status: string }>().get('status') as Status;`,
        'const a = (await db.query(text)) as Job[];',
        'const bare = new Pool(); await bare.query<Job>(text);',
        'sql<Status>`max(status)`;',
        'varchar().$type<Status>();',
      ],
      parameter: [
        'declare function PassportStrategy(): new () => object; class A extends PassportStrategy() { validate(claims: Job) {} }',

        'raw.map((each: Job) => each);',
        'declare const rows: any[]; rows.forEach(function (each: Job) {});',
        'declare function on(handle: (...args: any[]) => void): void; on((id: number, each: Job) => {});',
      ],
      predicate: [
        'const isStatus = (x: unknown): x is Status => Status.tryFrom(x) !== null;',
        'function assertJob(x: any): asserts x is Job { if (!x.status) throw new Error(); }',
      ],
      callback: [
        "const idOf = (each: Job) => each.id; raw.on('job', idOf);",
        'const idOf = (each: Job) => each.id; Promise.resolve(raw).then(idOf);',
        'new Promise<Job>((resolve) => raw.get(text, resolve));',
      ],
      assigned: [
        'Object.assign(job, raw);',
        'const a: Job = Object.assign(job, { status: text });',
        'class A { a!: Status; constructor(given: any) { Object.assign(this, given); } }',
        "(job as any).status = 'paid';",
      ],
      shape: [
        'revive(raw as Order, { status: Status });',
        'revive(await db.query<Job[]>(text), { status: Status });',
        'revive(raw as Job, { status: Stage });',
      ],
      metadata: [
        "SetMetadata('roles', statuses); new Reflector().get<string[]>('roles', Order);",
        'const KEY = Symbol(); Reflect.defineMetadata(KEY, level, Order); const a: number = Reflect.getMetadata(KEY, Order);',
      ],
    },
  },

  'no-untyped-comparison': {
    right: [
      "raw.status === 'paid'; raw.order.status === 'lost'; raw.order.id === 0; raw.body.order.status === 'paid';",
      "const parsed = JSON.parse(text); parsed.order.status === 'paid'; [text].includes(parsed.order.status);",
      'Object.is(status, job.status); Number.isInteger(level.value);',
      "import Joi from 'joi'; Joi.valid(...Status.values());",

      'status === Status.Paid; Status.tryFrom(raw) === Status.Paid; raw === Status.Paid.value; status !== undefined;',
      'raw == Status.Paid;',
      "declare const a: Status | 'all', b: Status | string; a === Status.Paid; a === 'all'; b === 'all';",
      'class A { a!: Level; @ValidateIf((dto) => dto.a === Level.Off) b!: string; }',
      'statuses.includes(status); raw.includes(status.value);',
      "declare const either: Status | string; typeof either === 'string'; typeof status === 'object';",
    ],
    wrong: {
      compared: [
        '(statuses as unknown[]).includes(text);',
        'const allowed: any = statuses; allowed.includes(raw);',
        'Object.is(raw, status);',
        "import _ from 'lodash'; _.isEqual(status, 'paid');",

        'raw.role === Status.Paid;',
        'status !== mystery;',
        'raw === Way.Up;',
        'declare const either: Status | string; either === Status.Paid;',
        'class A { a!: Level; @ValidateIf((dto) => dto.a !== 0) b!: string; }',
        "(status as any) === 'paid';",
        'switch (raw) { case Status.Paid: case Status.Pending: }',
        'switch (status) { case raw: }',
      ],
      either: [
        "(job as any).status === 'paid';",
        "const hidden: any = job; switch (hidden.status) { case 'paid': case 'pending': }",
        "raw.order?.status !== 'paid';",
        "const role = raw.order.status; ['paid'].includes(role);",
        "declare const either: Status | string; either === 'paid';",
      ],
      searched: [
        'new Map<string, number>().has(status as any);',

        'class A { a!: Level; @ValidateIf((dto) => [0, 1].includes(dto.a)) b!: string; }',
        'raw.roles.includes(Status.Paid);',
        'new Set<unknown>().has(status);',
        '[text].includes(status as any);',
      ],
      typeOf: [
        "switch (typeof status) { case 'string': }",
        'Number.isInteger(level);',
        "import _ from 'lodash'; _.isString(status);",

        "declare const either: Status | Job; typeof either === 'string';",
        "typeof status === 'string';",
        "'number' != typeof maybeLevel;",
      ],
      validated: ["import Joi from 'joi'; Joi.valid(...Status.cases());"],
    },
  },

  'no-enum-object': {
    right: [
      'Status.cases(); Object.values(job); only(Status, "Paid"); zEnum(Status); options(Status); console.log(Status);',
      'const name = status.name; Status[name]; const { Paid } = Status; status instanceof Status;',
      "const columns = { 'orders.status': { enum: Status, storage: 'text' } };",
      `${PG} wrap(new Pool(), { 'orders.status': { enum: Status, array: true } });`,
      'declare function list(e: EnumLike): void; list(Status); revive(raw, { enum: Status }); new Map([[1, Status]]);',
      'class A { @ApiProperty({ enum: Status.values() }) a!: string; }',
    ],
    wrong: {
      object: [
        'Status.hasOwnProperty(text);',
        'Object.prototype.hasOwnProperty.call(Status, text);',
        'Reflect.ownKeys(Status);',

        'Object.values(Status);',
        'Object.keys(Level);',
        "Object.entries(only(Status, 'Paid'));",
        "import * as all from './prelude.js'; Object.values(all.Status);",
        'for (const name in Status) {}',
        'text in Status;',
        'Status[text as keyof typeof Status];',
        'const a = { ...Status };',
        'JSON.stringify(Status);',
        'z.enum(Status as any);',
        'new ParseEnumPipe(Status);',
        'class A { @IsEnum(Status) a!: string; }',
        'class A { @ApiProperty({ enum: Status }) a!: string; }',
        "class A { @ApiQuery({ name: 'a', enum: Status as any }) list() {} }",
        "class A { @Column({ type: 'enum', enum: Status }) a!: string; }",
        'class A { @Type(() => Status) a!: string; }',
        "const column = { type: 'enum', enum: Status };",
        'function labels<E extends object>(e: E) {} labels(Status);',
        'function labels(e: any) {} labels(Status);',
        'function field(e: () => object) {} field(() => Status);',
      ],
    },
  },

  'require-converting-decorator': {
    right: [
      'class A { @EnumJsonColumn([{ status: Status }]) a!: Job[] | null; @EnumJsonColumn(raw) b!: Job; }',
      "new EntitySchema<Job>({ name: 'a', columns: { id: { type: Number }, status: enumColumn(Status) } });",
      'declare const req: any; req.current = job; class A { add(@Req() request: { current: Job }) {} }',
      "import { Prop } from '@nestjs/mongoose'; class A { @Prop({ get: Status.from }) a!: Status; @Prop() b!: string; }",
      "import { Property } from '@mikro-orm/core'; class Own {} class A { @Property({ type: Own }) a!: Status; }",

      'class A { @EnumColumn(Status) @EnumField(Status) @ApiProperty() a!: Status; @Column() b!: string; }',
      'class A { @Column(() => Order) a!: Order; }',
      "class A { @Column('jsonb', { transformer: { to: (x) => x, from: (x) => revive(x, { status: Status }) } }) a!: Job; }",
      'class A { @EnumType(Status) @IsEnumCase(Status) @IsOptional() @IsIn([Status.Paid]) a?: Status; }',
      'class A { @Transform(({ value }) => Status.tryFrom(value)) @IsEnumCase(Status) a!: Status; }',
      'class A { @EnumType(Status) a!: Status; } class B extends A { @IsOptional() declare a: Status; }',
      'const Own = () => EnumField(Status); class A { @Own() @IsOptional() a!: Status; }',
      'class A { @ApiProperty({ enum: Status.values() }) a!: Status; }',
      "class A { list(@EnumQuery('a', Status) a: Status, @Query('b') b: string) {} }",
      "declare const pipe: PipeTransform; class A { list(@Query('a', pipe) a: Status, @Body(pipe) b: Job) {} }",
      'class D { @EnumField(Status) a!: Status; } class P extends PartialType(D) {} class A { add(@Body() d: P) {} }',
      'class D { @EnumField(Status) a!: Status; @Type(() => D) d!: D[]; } plainToInstance(D, raw);',
      'const D = z.object({ a: zEnum(Status) }); class A { add(@Body() d: z.infer<typeof D>) {} }',
    ],
    wrong: {
      column: [
        "class A { @Column('varchar') a!: Status; }",
        'class A { @Column() a!: Level; }',
        "class A { @Column('jsonb') a!: { jobs: Job[]; extras: EnumSet<Status> }; }",
        "class A { @Column('simple-array') a!: Status[]; }",
        "class A { @Column({ type: 'enum', enum: Level.values(), nullable: true }) a!: Level | null; }",
        "class A { @Column({ type: 'enum', enum: Status.values(), array: true }) a!: Status[]; }",
        'class A { @PrimaryColumn() a!: Way; }',
        "import { Column as Col } from 'typeorm'; class A { @Col('text') a!: Status; }",
      ],
      field: [
        'class A { @Transform(({ value }) => Array.from(value)) @IsOptional() a!: Status[]; }',

        'class A { @IsIn([Status.Paid]) a!: Status; }',
        'class A { @IsEnumCase(Status, { each: true }) a!: Status[]; }',
        'class A { @Transform(({ value }) => value.trim()) @IsOptional() a?: EnumSet<Status>; }',
      ],
      validator: [
        'class A { @EnumField(Status) @IsString() a!: Status; }',
        "class A { @EnumType(Status) @IsIn(['paid']) a!: Status; }",
      ],
      plainField: ['class A { @IsIn([Status.Paid]) a!: string; }'],
      swagger: ['class A { @ApiProperty() a!: Status; }'],
      parameter: [
        "class A { list(@Query('status') a: Status) {} }",
        "class A { list(@Query('status') a?: Status[]) {} }",
        "class A { list(@Param('status', new ParseEnumPipe(Status.values())) a: Status) {} }",
        "class A { add(@Body('status') a: Status) {} }",
        "class A { add(@Headers('x-level') a: Level) {} }",
      ],
      dto: [
        'class A { add(@Body() a: Job) {} }',
        'class D { @ValidateNested() @Type(() => Order) all!: Order[]; } class A { add(@Query() d: D) {} }',
        'class E { @EnumField(Status) a!: Status; } class D { all!: E[]; } class A { add(@Body() d: D) {} }',
        'plainToInstance(Order, raw);',
      ],
      otherOrm: [
        "import { Prop } from '@nestjs/mongoose'; class A { @Prop({ type: String }) a!: Status; }",
        "import { Index, Property } from '@mikro-orm/core'; class A { @Index() @Property({ type: 'text' }) a!: Status; }",
        "import * as orm from 'sequelize-typescript'; class A { @orm.Column({}) a!: Status[]; }",
      ],
      shape: [
        'class A { @EnumJsonColumn({ status: Status }) a!: Order; }',
        'class A { @EnumJsonColumn({ status: Status }) a!: Job[]; }',
        'class A { @EnumJsonColumn([Status]) a!: EnumSet<Status>; }',
      ],
      schemaColumn: ["new EntitySchema<Job>({ name: 'a', columns: { status: { type: 'varchar' } } });"],
      request: ['class A { add(@Req() request: { body: Job }) {} }'],
    },
  },

  'exhaustive-switch': {
    right: [
      'switch (status) { case Status.Paid: case Status.Pending: }',
      'switch (level) { case Level.Off: default: }',
      "switch (only(Level, 'Low').from(1)) { case Level.Low: }",
      'function f(l: Level) { if (l === Level.Off || l === Level.Low) return; switch (l) { case Level.High: } }',
      'switch (level) { case maybeLevel: }',
    ],
    wrong: {
      missing: [
        'switch (level) { case Level.Low: }',
        "switch (maybeLevel) { case undefined: case Level['Off']: case Level.Low: }",
        'switch (way) { case Way.Up: }',
      ],
    },
  },

  'no-case-truthiness': {
    right: [
      'declare const some: Status | undefined; if (some) {} [some].filter(Boolean);',
      'if (maybeLevel?.value) {} if (maybeLevel !== undefined) {} maybeLevel ?? Level.Low;',
      'const a = maybeLevel || Level.Off; const b = maybeLevel && maybeLevel.value; const c = text && level;',
    ],
    wrong: {
      tested: [
        '!!level;',
        'if (maybeLevel) {}',
        'while (text && (level)) {}',
        'maybeLevel ? 1 : 2;',
        'Boolean(level);',
        'const a = maybeLevel || Level.High;',
        '[level].filter(Boolean);',
        '[{ level }].some((each) => each.level);',
        "import { BackedEnum } from 'enumkit'; class Unit extends BackedEnum('Unit', { None: '' }) {} !Unit.None;",
      ],
    },
  },

  'no-case-copy': {
    right: [
      'const a = { ...job }; const b = [...statuses]; structuredClone({ text }); const { name, value } = status;',
      "import _ from 'lodash'; _.cloneDeep(job); Object.assign({}, job);",
    ],
    wrong: {
      copied: [
        'const a = { ...Status.Paid };',
        'const { name, ...rest } = status;',
        'Object.assign({}, status);',
        "import _ from 'lodash'; _.cloneDeep(status);",
      ],
      cloned: [
        'structuredClone([job]);',
        "import { parentPort } from 'node:worker_threads'; parentPort?.postMessage({ job });",
        "import { serialize } from 'node:v8'; serialize(set);",
      ],
    },
  },

  'require-spellings': {
    right: [
      "db.query('SELECT 1 FROM t WHERE s = $1 AND t = $2', [status, Stage.New]);",
      "db.query('SELECT 1 FROM t WHERE s::text = ANY ($1)', [spellings(Stage, stage)]);",
      "db.query('INSERT INTO t (a, s) VALUES (?, ?)', [1, stage]);",
      "db.query(`UPDATE t SET note = 'where a = ?', s = ? WHERE id = ?`, [stage, 1]);",
      'orders.findBy({ stage }); orders.createQueryBuilder().where({ stage });',
      'sql`UPDATE t SET s = ${stage} WHERE id = ${1}`;',
      `${DRIZZLE} eq(t.s, Stage.New); eq(t.s, t.s); oneOf(t.s, Stage.Shipped);`,
      'declare function eq(a: unknown, b: unknown): boolean; eq(stage, Stage.Shipped);',
    ],
    wrong: {
      bound: [
        "db.query('SELECT 1 FROM t WHERE s = $1', [Stage.Shipped]);",
        "db.query('UPDATE t SET s = $1 WHERE s <> $2', [stage, stage.value]);",
        "const SQL = 'DELETE FROM t WHERE id = ? AND s NOT IN (?, ?)'; db.query(SQL, [1, Stage.New, Stage.Shipped]);",
        "new Pool().query({ text: 'SELECT 1 FROM t WHERE s = ANY ($1)', values: [[stage]] });",
        "db.query('SELECT 1 FROM t WHERE p = $1', [encode(Plan, Plan.Team)]);",
        "orders.createQueryBuilder('o').where('o.stage = :stage', { stage });",
        "orders.createQueryBuilder('o').andWhere('o.stage IN (:...all)', { all: Stage.cases() });",
        "orders.createQueryBuilder('o').where('o.stage != :s').setParameter('s', stage);",
        "orders.createQueryBuilder('o').innerJoin('o.a', 'a', 'a.stage = :stage', { stage });",
        'Raw((column) => `${column} = :stage`, { stage });',
        'sql`SELECT 1 FROM t WHERE s = ${stage}`;',
      ],
      drizzle: [
        `${DRIZZLE} eq(t.s, Stage.Shipped);`,
        `${DRIZZLE} ne(t.s, stage);`,
        `${DRIZZLE} inArray(t.s, [Stage.New, Stage.Shipped]);`,
        `${DRIZZLE} notInArray(t.s, [stage]);`,
      ],
    },
  },

  'require-setup': {
    right: [
      "withEnums(new DataSource({ type: 'postgres' })); const a = new DataSource({ type: 'postgres' }); withEnums(a);",
      'TypeOrmModule.forRootAsync({ dataSourceFactory: async (given) => withEnums(new DataSource(given!)) });',
      'new ValidationPipe({ transform: true }); instanceToPlain({ text });',
    ],
    wrong: {
      dataSource: ["export default new DataSource({ type: 'postgres' });"],
      forRoot: ['TypeOrmModule.forRoot();'],
      forRootAsync: ['TypeOrmModule.forRootAsync({ useFactory: () => ({}) });'],
      transform: ['new ValidationPipe();', 'new ValidationPipe({ whitelist: true, transform: false });'],
      serializer: ['const interceptors = [ClassSerializerInterceptor];', 'instanceToPlain(job);'],
    },
  },
};
