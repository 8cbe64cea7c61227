import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { createProject } from './project.ts';

const STATUS = `
  import { BackedEnum } from 'enumkit';
  export class Status extends BackedEnum('Status', { Pending: 'pending', Paid: 'paid' }) {}`;

const CONFIG = `
  import { defineConfig } from 'enumkit/migrate';
  import { Status } from './status.js';
  const url: string | undefined = process.env.DATABASE_URL;
  export default defineConfig({ url, columns: { 'orders.status': Status } });`;

const PLAIN = `
  const { BackedEnum } = require('enumkit');
  const Status = BackedEnum('Status', ['pending', 'paid']);
  const config = { url: process.env.DATABASE_URL, columns: { 'orders.status': Status } };`;

/** As applications write them: definite fields, inferred column types, a base class, a cycle and path aliases. */
const ENTITIES = {
  'tsconfig.json': `\uFEFF{
    // With a comment.
    "extends": "./tsconfig.base.json",
    "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true, },
  }`,
  'tsconfig.base.json': '{ "compilerOptions": { "baseUrl": ".", "paths": { "@app/*": ["src/*"] } } }',
  'src/status.ts': `${STATUS}\nexport enum Kind { A = 'a' }`,
  'src/base.ts': `
    import { PrimaryGeneratedColumn } from 'typeorm';
    export abstract class Base { @PrimaryGeneratedColumn() id!: number; }`,
  'src/order.entity.ts': `
    import { Column, Entity, ManyToOne, Relation } from 'typeorm';
    import { EnumColumn } from 'enumkit/typeorm';
    import { Kind, Status } from '@app/status';
    import { Base } from 'src/base';
    import { User } from './user.entity.js';
    @Entity('orders')
    export class Order extends Base {
      @EnumColumn(Status) status: Status = Status.Pending;
      @Column() kind!: Kind;
      @Column() placedAt?: Date;
      @ManyToOne(() => User, (user) => user.orders) user!: Relation<User>;
    }`,
  'src/user.entity.ts': `
    import { Column, Entity, OneToMany } from 'typeorm';
    import { Base } from './base';
    import { Order } from './order.entity';
    @Entity()
    export class User extends Base {
      @Column() declare name: string;
      @OneToMany(() => Order, (order) => order.user) orders: Order[];
    }`,
};

const typeormConfig = (imports: string, entities: string, columns: string) => `
  import 'reflect-metadata';
  import { DataSource } from 'typeorm';
  import { typeormColumns, withEnums } from 'enumkit/typeorm';
  ${imports}
  const source = withEnums(new DataSource({ type: 'better-sqlite3', database: ':memory:', entities: ${entities} }));
  export default { url: process.env.DATABASE_URL, columns: ${columns} };`;

describeServers(['sqlite'], 'a config', (server) => {
  let db: TestDatabase;
  beforeAll(async () => {
    db = await server.createDatabase();
    await db.query("CREATE TABLE orders (status TEXT CHECK (status IN ('pending')))");
  });
  afterAll(() => db.drop());

  const LOADED = { status: 1, drift: [{ code: 'missing-label', column: 'orders.status', labels: ['paid'] }] };
  const commonjs = { 'package.json': '{}' };

  it.each<[string, Record<string, string>]>([
    ['TypeScript in an ESM project', { 'status.ts': STATUS, 'enumkit.config.ts': CONFIG }],
    [
      'TypeScript in a CommonJS project, saved on Windows',
      { ...commonjs, 'status.ts': STATUS, 'enumkit.config.ts': `\uFEFF${CONFIG.replaceAll('\n', '\r\n')}` },
    ],
    [
      'an ES module that imports TypeScript',
      { 'status.ts': STATUS, 'enumkit.config.js': CONFIG.replace(/: string.*?=/, ' =') },
    ],
    ['module.exports', { ...commonjs, 'enumkit.config.js': `${PLAIN} module.exports = config;` }],
    [
      'compiled CommonJS that exports a promise',
      { 'enumkit.config.cjs': `${PLAIN} exports.default = Promise.resolve(config);` },
    ],
    [
      'entity classes, with top-level await',
      {
        ...ENTITIES,
        'enumkit.config.ts': typeormConfig(
          `import { Order } from '@app/order.entity';
           import { User } from '@app/user.entity';
           if (new Order().status.name !== 'Pending') throw new Error('The field lost its initial value.');`,
          '[Order, User]',
          'await typeormColumns(source)',
        ),
      },
    ],
    [
      'entities by a glob, in a CommonJS project',
      {
        ...ENTITIES,
        ...commonjs,
        'enumkit.config.ts': typeormConfig('', "[__dirname + '/src/*.entity.ts']", 'typeormColumns(source)'),
      },
    ],
  ])('loads as %s', async (_, files) => {
    expect(await createProject(files, db.url).json('check')).toMatchObject(LOADED);
  });

  it('is named by --config, and --url stands in for its missing URL', async () => {
    const { json } = createProject({ 'my configs/a.cjs': `${PLAIN} module.exports = config;` });
    expect(await json('--config', 'my configs/a.cjs', 'check', '--url', db.url)).toMatchObject(LOADED);
  });

  it('may print and leave a timer running, and its URL gives way to --url', async () => {
    const noisy = `${PLAIN} console.log('[dotenv] loaded'); setInterval(() => {}, 1000); module.exports = config;`;
    const { enumkit } = createProject({ 'enumkit.config.cjs': noisy }, 'sqlite:other.db');
    const { status, stdout, stderr } = await enumkit('check', '--json', '--url', db.url);
    expect({ status, ...JSON.parse(stdout), stderr }).toMatchObject({ ...LOADED, stderr: '[dotenv] loaded\n' });
  });

  it('that keeps a timer running and never settles is given up', async () => {
    const { json } = createProject({
      'enumkit.config.cjs': 'module.exports = new Promise(() => setInterval(() => {}, 99));',
    });
    expect(await json('check', '--config-timeout', '300')).toMatchObject({
      status: 2,
      error: { code: 'invalid-config', message: expect.stringMatching(/not finished after 300 ms.*--config-timeout/) },
    });
  });

  describe('that is at fault gives one message and exit 2', () => {
    const ts = (text: string | Buffer) => ({ 'enumkit.config.ts': text });
    const cjs = (text: string) => ({ 'enumkit.config.cjs': text });

    it.each<[string, Record<string, string | Buffer>, RegExp]>([
      ['none', {}, /There is no enumkit.config.ts in .*Pass --config.*from 'enumkit\/migrate'/s],
      [
        'a syntax error',
        ts('\nexport default { url: ;'),
        /Cannot load enumkit.config.ts: .*Unexpected token.*\(at enumkit.config.ts:2:\d+\)/,
      ],
      ['a missing import', ts("import './gone';"), /Cannot find module '.\/gone' \(imported by enumkit.config.ts\)/],
      [
        'a bad enum in another file',
        { ...ts("import './a';"), 'a.ts': "import { BackedEnum } from 'enumkit';\n\nBackedEnum('A', { X: 1, Y: 1 });" },
        /Enum A: X and Y both have 1. \(at a.ts:3\)/,
      ],
      ['UTF-16', ts(Buffer.from(`\uFEFF${CONFIG}`, 'utf16le')), /saved as UTF-16. Save it as UTF-8/],
      [
        'a tsconfig.json whose base is gone',
        { ...ts(CONFIG), 'tsconfig.json': '{ "extends": "./gone.json" }' },
        /tsconfig.json is at fault: .*gone.json/,
      ],
      ['no export', cjs(''), /exports no config/],
      ['a misspelt option', cjs(`${PLAIN} module.exports = { ...config, colums: {} };`), /no option "colums"/],
      [
        'a column that is no enum',
        cjs("module.exports = { columns: { 'a.b': undefined } };"),
        /Column a.b: expected an enum/,
      ],
      [
        'rejected columns',
        cjs("module.exports = { columns: Promise.reject(new Error('no entities')) };"),
        /no entities/,
      ],
      [
        'an error with a URL',
        cjs("throw new Error('Bad: mysql://app:hunter2@db.invalid');"),
        /mysql:\/\/app:\*\*\*@db/,
      ],
      ['process.exit(0)', cjs('process.exit(0);'), /called process.exit\(0\)/],
      ['process.exit(1) in an import', { ...ts("import './env';"), 'env.ts': 'process.exit(1);' }, /process.exit\(1\)/],
      ['top-level await that never ends', { 'enumkit.config.mjs': 'await new Promise(() => {});' }, /never/],
      ['a promise that never settles', cjs('module.exports = new Promise(() => {});'), /never/],
    ])('%s', async (_, files, message) => {
      const { status, stdout, stderr } = await createProject(files, db.url).enumkit('check');
      expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
      expect(stderr).toMatch(/^error: /);
      expect(stderr).not.toMatch(/^\s+at /m);
    });
  });
});
