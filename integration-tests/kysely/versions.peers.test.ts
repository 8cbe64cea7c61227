// Each test changes Kysely as a later version might.
import { enumPlugin } from 'enumkit/kysely';
import {
  DefaultQueryCompiler,
  DummyDriver,
  Kysely,
  type OperationNode,
  OperationNodeTransformer,
  PostgresQueryCompiler,
  SqliteAdapter,
  SqliteIntrospector,
  sql,
} from 'kysely';
import { expect, it, onTestFinished } from 'vitest';
import { columns, Status, type Tables, Tag, tags } from './shop.ts';

// biome-ignore lint/suspicious/noExplicitAny: these are Kysely's private members
type Loose = any;

function replace(owner: Loose, name: string, change: (original: Loose) => unknown): void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  owner[name] = change(owner[name]);
  onTestFinished(() => void (own ? Object.defineProperty(owner, name, own) : delete owner[name]));
}

/** Its compiler is not one of Kysely's three. */
const db = new Kysely<Tables>({
  dialect: {
    createAdapter: () => new SqliteAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new DefaultQueryCompiler(),
  },
  plugins: [enumPlugin(columns)],
});
const orders = db.selectFrom('orders').select('id');

function changeNodes(builder: object, change: (node: Loose) => unknown): void {
  replace(Object.getPrototypeOf(builder), 'toOperationNode', (original) => {
    return function (this: unknown) {
      return change(original.call(this));
    };
  });
}

it('refuses a Kysely that runs a compiled query under another id, as those before 0.28.3 do', () => {
  replace(Kysely.prototype, 'executeQuery', () => {
    return function (this: Loose, query: unknown) {
      return this.getExecutor().executeQuery(query, { queryId: 'another' });
    };
  });
  expect(() => enumPlugin(columns)).toThrow('from 0.28.3');
});

it('refuses a Kysely without getExecutor', () => {
  replace(Kysely.prototype, 'getExecutor', () => undefined);
  expect(() => enumPlugin(columns)).toThrow('no getExecutor');
});

it('refuses a Kysely whose compilers have no compileQuery', () => {
  replace(PostgresQueryCompiler.prototype, 'compileQuery', () => undefined);
  expect(() => enumPlugin(columns)).toThrow('has changed compileQuery()');
});

it('refuses a Kysely that gives its compiler another id than its plugins', () => {
  replace(Object.getPrototypeOf((db as Loose).getExecutor()), 'compileQuery', (original) => {
    return function (this: unknown, node: unknown) {
      return original.call(this, node, { queryId: 'another' });
    };
  });
  expect(() => enumPlugin(columns)).toThrow('the id that a query compiler is given');
});

it('refuses a Kysely that has renamed a member of a node', () => {
  changeNodes(orders, ({ groupBy, ...node }) => ({ ...node, grouping: groupBy }));
  expect(() => enumPlugin(columns)).toThrow("has changed SelectQueryNode's groupBy");
});

it('refuses a Kysely whose plugins copy the nodes of values', () => {
  replace(OperationNodeTransformer.prototype, 'transformValue', () => (node: object) => ({ ...node }));
  expect(() => enumPlugin(columns)).toThrow('how a plugin copies values');
});

it.each([
  ['json_agg(agg)', 'jsonArrayFrom'],
  ['to_json(obj)', 'jsonObjectFrom'],
  ['json_build_object', 'jsonBuildObject'],
])('refuses a Kysely that no longer writes %s', (text, helper) => {
  changeNodes(sql``, (node) => ({
    ...node,
    sqlFragments: node.sqlFragments.map((fragment: string) => fragment.replace(text, 'other')),
  }));
  expect(() => enumPlugin(columns)).toThrow(`the SQL of ${helper}`);
});

it.each(['PivotNode', 'CopyQueryNode'])('refuses a query that holds a %s', (kind) => {
  const unknown = { expressionType: undefined, toOperationNode: () => ({ kind }) as OperationNode };
  expect(() => orders.where(unknown).compile()).toThrow(`a ${kind}, which enumkit does not know`);
});

it('is right or throws under a compiler of another dialect', async () => {
  expect(orders.where('status', '=', Status.Shipped).compile().parameters).toEqual(['shipped', 'sent']);
  expect(await orders.orderBy('id').execute()).toEqual([]);
  expect(() => orders.where('mask', '&&', tags(Tag.Gift)).compile()).toThrow('install Kysely once');
  await expect(orders.orderBy('status').execute()).rejects.toThrow('install Kysely once');
});
