// All that this adapter uses of Kysely beyond the documented plugin API. Each part is checked before it is relied on.

import type { Dialect } from '@enumkit/storage/public';
import {
  CompiledQuery,
  DummyDriver,
  Kysely,
  MysqlQueryCompiler,
  type OperationNode,
  OperationNodeTransformer,
  PostgresQueryCompiler,
  type QueryCompiler,
  type QueryId,
  type RawNode,
  type RootOperationNode,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from 'kysely';
import * as mysqlHelpers from 'kysely/helpers/mysql';
import * as postgresHelpers from 'kysely/helpers/postgres';
import * as sqliteHelpers from 'kysely/helpers/sqlite';
import { binary, descendantsOf, functionIn, is, list, mapChildren, unwrap, value } from './tree/nodes.ts';

const VERSIONS = 'enumkit/kysely supports Kysely 0.28 from 0.28.3, and 0.29.';

function expect(isAsKnown: unknown, member: string): void {
  if (!isAsKnown) throw new Error(`This version of Kysely has changed ${member}. ${VERSIONS}`);
}

const COMPILERS: readonly [QueryCompiler, Dialect][] = [
  [PostgresQueryCompiler.prototype, 'postgres'],
  [MysqlQueryCompiler.prototype, 'mysql'],
  [SqliteQueryCompiler.prototype, 'sqlite'],
];

type AnyDatabase = Kysely<Record<'a' | 'b', { c: number }>>;

/** Throws unless the installed Kysely builds and runs queries as the adapter expects. */
export function requireSupportedKysely(): void {
  let compiledId: QueryId | undefined;
  const db: AnyDatabase = new Kysely({
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (db) => new SqliteIntrospector(db),
      createQueryCompiler: () => ({
        compileQuery(_, queryId) {
          compiledId = queryId;
          return CompiledQuery.raw('');
        },
      }),
    },
  });
  let transformedId: QueryId | undefined;
  const watched = db.withPlugin({
    transformQuery({ node, queryId }) {
      transformedId = queryId;
      return node;
    },
    transformResult: async ({ result }) => result,
  });
  watched.selectFrom('a').selectAll().compile();
  expect(compiledId && compiledId === transformedId, 'the id that a query compiler is given');
  for (const [prototype] of COMPILERS) expect(typeof prototype.compileQuery === 'function', 'compileQuery()');
  checkNodes(db);
  checkJsonHelpers(db);
  checkExecutor(db);
}

/** Before 0.28.3, `executeQuery` gives a compiled query another id, so its rows would keep their stored values. */
function checkExecutor(db: AnyDatabase): void {
  const executor = (db as { getExecutor?(): object }).getExecutor?.();
  if (!executor) throw new Error(`Kysely has no getExecutor. ${VERSIONS}`);
  let hasOtherId = false;
  Object.assign(executor, {
    async executeQuery(_: unknown, second?: Partial<QueryId>) {
      hasOtherId = second?.queryId !== undefined;
    },
  });
  void db.executeQuery(CompiledQuery.raw(''));
  if (hasOtherId) throw new Error(`This version of Kysely loses the id of a compiled query. ${VERSIONS}`);
}

// The shape of the query tree.

/** The kinds of node that a query can hold, each without the ending `Node`. */
const KNOWN_KINDS = new Set(
  `AggregateFunction Alias And BinaryOperation Case Cast Collate Column ColumnUpdate CommonTableExpression
  CommonTableExpressionName DataType DefaultInsertValue DeleteQuery Explain Fetch From Function GroupBy GroupByItem
  Having Identifier InsertQuery JSONOperatorChain JSONPath JSONPathLeg JSONReference Join Limit List Matched MergeQuery
  Offset On OnConflict OnDuplicateKey Operator Or OrAction OrderBy OrderByItem Output Over Parens PartitionBy
  PartitionByItem PrimitiveValueList Raw Reference Returning SchemableIdentifier SelectAll SelectModifier SelectQuery
  Selection SetOperation Table Top Tuple UnaryOperation UpdateQuery Using Value ValueList Values When Where With`
    .split(/\s+/)
    .map((kind) => `${kind}Node`),
);

/** A new kind of node could name a table, or compare a column, in a way that the adapter would miss. */
export function requireKnownNode({ kind }: OperationNode): void {
  if (!KNOWN_KINDS.has(kind)) throw new Error(`The query has a ${kind}, which enumkit does not know. ${VERSIONS}`);
}

/** The members that a node may lack. If one got another name, the adapter would take it for absent. */
const OPTIONAL_MEMBERS: Record<string, readonly string[]> = {
  SelectQueryNode: 'with frontModifiers distinctOn selections from joins groupBy having orderBy setOperations'.split(
    ' ',
  ),
  InsertQueryNode: ['into', 'columns', 'values', 'onConflict', 'returning'],
  UpdateQueryNode: ['table', 'from', 'updates', 'returning'],
  DeleteQueryNode: ['using', 'returning'],
  AggregateFunctionNode: ['distinct', 'over'],
  CaseNode: ['value', 'when', 'else'],
  ReferenceNode: ['table'],
  SchemableIdentifierNode: ['schema'],
  ValueNode: ['immediate'],
};

function checkNodes(db: AnyDatabase): void {
  const inner = db.withSchema('s').selectFrom('a').select('a.c');
  const samples = [
    db
      .with('w', () => inner)
      .selectFrom('a')
      .crossJoin('b')
      .select((eb) => [eb.fn.count('c').distinct().over().as('n'), eb.case('c').when(1).then(1).else(2).end().as('c')])
      .distinct()
      .distinctOn('c')
      .groupBy('c')
      .having('c', '=', sql.lit(1))
      .orderBy('c')
      .union(inner as never),
    db
      .insertInto('a')
      .values({ c: 1 })
      .onConflict((conflict) => conflict.doNothing())
      .returningAll(),
    db.updateTable('a').from('b').set({ c: 1 }).returningAll(),
    db.deleteFrom('a').using('b').returningAll(),
  ].flatMap((query) => descendantsOf(query.toOperationNode()));
  for (const [kind, members] of Object.entries(OPTIONAL_MEMBERS)) {
    for (const member of members) {
      const isPresent = samples.some((node) => node.kind === kind && node[member as keyof OperationNode]);
      expect(isPresent, `${kind}'s ${member}`);
    }
  }
  // The adapter knows a value by its node when it meets it again, after other plugins.
  const leaves = [value(1), { kind: 'PrimitiveValueListNode' as const, values: [1] }];
  const copy = new OperationNodeTransformer().transformNode(list(leaves));
  expect(
    leaves.every((leaf, index) => copy.values[index] === leaf),
    'how a plugin copies values',
  );
}

// The helpers of `kysely/helpers/*` leave no trace but their raw SQL, so they are known by its text.

const ARRAY_FROM = [
  "(select coalesce(json_agg(agg), '[]') from ? as agg)",
  "(select cast(coalesce(json_arrayagg(json_object(?)), '[]') as json) from ? as agg)",
  "(select coalesce(json_group_array(json_object(?)), '[]') from ? as agg)",
];
const OBJECT_FROM = ['(select to_json(obj) from ? as obj)', '(select json_object(?) from ? as obj)'];
const BUILD_OBJECT = /^(jsonb?_build_object|jsonb?_object)(\(\?\))?$/;

/** Finds the subquery of `jsonArrayFrom` or `jsonObjectFrom`. */
export function jsonSubqueryIn(node: RawNode): { query: OperationNode; isArray: boolean } | undefined {
  const text = node.sqlFragments.join('?');
  const isArray = ARRAY_FROM.includes(text);
  return isArray || OBJECT_FROM.includes(text)
    ? { query: node.parameters.at(-1) as OperationNode, isArray }
    : undefined;
}

/** The items of a `sql.join`, without the commas between them. */
export function joinedItems(node: OperationNode | undefined): OperationNode[] {
  return is(node, 'RawNode') ? node.parameters.filter((_, index) => index % 2 === 0) : [];
}

/** Finds the keys and values of `jsonBuildObject`, or of a call of the function behind it. */
export function jsonEntriesIn(node: OperationNode): [key: string, value: OperationNode][] | undefined {
  const call = is(node, 'RawNode')
    ? { name: node.sqlFragments.join('?'), args: joinedItems(node.parameters[0]) }
    : functionIn(node);
  if (!call || !BUILD_OBJECT.test(call.name)) return undefined;
  return call.args.flatMap((argument, index) => {
    const key = unwrap(argument);
    const member = call.args[index + 1];
    return index % 2 === 0 && member && is(key, 'ValueNode') ? [[String(key.value), member] as const] : [];
  }) as [string, OperationNode][];
}

function checkJsonHelpers(db: AnyDatabase): void {
  const query = db.selectFrom('a').select('c');
  for (const helpers of [postgresHelpers, mysqlHelpers, sqliteHelpers] as (typeof postgresHelpers)[]) {
    for (const name of ['jsonArrayFrom', 'jsonObjectFrom'] as const) {
      const found = jsonSubqueryIn(helpers[name](query).toOperationNode());
      expect(found?.isArray === (name === 'jsonArrayFrom') && is(found.query, 'SelectQueryNode'), `the SQL of ${name}`);
    }
    const entries = jsonEntriesIn(helpers.jsonBuildObject({ a: sql`1`, b: sql`2` }).toOperationNode());
    expect(entries?.map(([key]) => key).join() === 'a,b', 'the SQL of jsonBuildObject');
  }
}

// Kysely tells a plugin nothing of the dialect, yet to match several spellings takes different SQL on each server. So
// the plugin leaves that part open, and the compiler, which knows its dialect, finishes it.

type WriteFilter = (column: OperationNode, dialect: Dialect) => OperationNode;
export type LastPass = (root: OperationNode, dialect: Dialect) => OperationNode;

interface OpenQuery {
  /** The last query with this id that the plugin has seen. */
  node: OperationNode;
  readonly passes: Set<LastPass>;
  isFinished: boolean;
}

/** Keyed by the right operand. It is a leaf, which other plugins keep as it is while they rename the column. */
const openFilters = new WeakMap<OperationNode, WriteFilter>();
const openQueries = new WeakMap<QueryId, OpenQuery>();
let areCompilersWrapped = false;

export const FOREIGN_COMPILER: string =
  'the query compiler is not that of the kysely package which enumkit has loaded. Use a Postgres, MySQL or SQLite dialect, and install Kysely once.';

/** A compiler that is not one of Kysely's three writes `column in fallback`, which must be right or fail. */
export function openFilter(column: OperationNode, fallback: OperationNode, write: WriteFilter): OperationNode {
  openFilters.set(fallback, write);
  return binary(column, 'in', fallback);
}

export function isOpenFilter(node: OperationNode): boolean {
  return is(node, 'BinaryOperationNode') && openFilters.has(node.rightOperand);
}

/** Has the compiler run `pass` on the query, and then write its open filters. */
export function finishWhenCompiled(queryId: QueryId, node: OperationNode, pass?: LastPass): void {
  const open = openQueries.get(queryId) ?? { node, passes: new Set(), isFinished: false };
  open.node = node;
  if (pass) open.passes.add(pass);
  openQueries.set(queryId, open);
}

/** Throws for a query that went through another compiler, if a pass would have changed it. */
export function requireFinished(queryId: QueryId): void {
  const open = openQueries.get(queryId);
  if (!open || open.isFinished || [...open.passes].every((pass) => pass(open.node, 'sqlite') === open.node)) return;
  throw new TypeError(`Cannot sort, group or compute with a column that has aliases: ${FOREIGN_COMPILER}`);
}

export function wrapCompilers(): void {
  if (areCompilersWrapped) return;
  for (const [prototype, dialect] of COMPILERS) {
    const { compileQuery } = prototype;
    prototype.compileQuery = function (node, queryId) {
      const open = openQueries.get(queryId);
      return compileQuery.call(this, open ? finish(open, node, dialect) : node, queryId);
    };
  }
  areCompilersWrapped = true;
}

function finish(open: OpenQuery, given: OperationNode, dialect: Dialect): RootOperationNode {
  open.isFinished = true;
  let node = given;
  for (const pass of open.passes) node = pass(node, dialect);
  return writeFilters(node, dialect) as RootOperationNode;
}

function writeFilters(given: OperationNode, dialect: Dialect): OperationNode {
  const node = mapChildren(given, (child) => writeFilters(child, dialect));
  return (is(node, 'BinaryOperationNode') && openFilters.get(node.rightOperand)?.(node.leftOperand, dialect)) || node;
}
