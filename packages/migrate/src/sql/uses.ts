import { tokenize } from '@enumkit/sql';
import { type Dialect, isMysqlFamily } from '@enumkit/storage';
import { groupBy } from '../group-by.ts';
import type { Constant, Definition, Dependent, Probe, RelationName, Use } from '../model/dependent.ts';
import type { Link } from '../model/link.ts';
import { IGNORING_CASE } from './functions.ts';
import { linkFilled, linkPositions, writtenNameOf } from './links.ts';
import { parse } from './parse.ts';
import { RelationIndex } from './relations.ts';
import { calleeOf, eitherCallee, numberVariablesOf, oneOf, variableTest } from './routines.ts';
import type { BoundSource, Relation, Scope } from './scope.ts';
import { addUnexplained, type Callee, type Trace } from './trace.ts';
import { store, traceExpression } from './trace-expression.ts';
import { relationOf, traceQuery } from './trace-query.ts';
import { asCondition } from './tree.ts';
import { type TrackedColumn, UNKNOWN, type Value, valueOfColumn, withCarried } from './value.ts';

export type { TrackedColumn } from './value.ts';

export interface ReadOptions {
  readonly dialect: Dialect;
  readonly columns: readonly TrackedColumn[];
  /** What SQL calls the schema of a table that has none here. */
  readonly defaultSchema?: string | undefined;
  /** A routine is taken to mean the table in its own schema, where there is one and the search path is not known. */
  readonly prefersOwnSchema?: boolean | undefined;
}

/** A table's or a view's columns. Those of a view are worked out when they are first needed. */
interface Entry {
  columns: Map<string, Value>;
  view?: Definition | undefined;
}

/**
 * Finds how each definition uses the tracked columns, also through subqueries, generated columns and the views among
 * the definitions. Only those with a link, or a use other than passing a column on, come back. It never throws.
 */
export function readUses<Defined extends Definition>(
  definitions: readonly Defined[],
  options: ReadOptions,
): Dependent<Defined>[] {
  const reader = new Reader(definitions, options);
  return definitions
    .map((definition) => ({
      ...definition,
      definition,
      uses: reader.usesOf(definition),
      links: reader.linksOf(definition),
    }))
    .filter(
      ({ uses, links, gives }) => gives !== undefined || links.length > 0 || uses.some(({ kind }) => kind !== 'passes'),
    );
}

/** The expression as a probe, if it reads this column alone, and does not take it for a position. */
export function probeOf(dialect: Dialect, sql: string, column: TrackedColumn): Probe | undefined {
  const definition: Definition = {
    id: '',
    kind: 'check',
    form: 'expression',
    sql,
    editable: false,
    table: column.tables[0],
  };
  const reader = new Reader([], { dialect, columns: [column] });
  const { template } = reader.read(definition);
  const usesPosition = reader.usesOf(definition).some(({ kind }) => kind === 'position');
  return template?.origin === undefined || usesPosition ? undefined : { pieces: template.pieces };
}

class Reader {
  private readonly dialect: Dialect;
  private readonly relations: RelationIndex<Entry>;
  private readonly routines: RelationIndex<Definition[]>;
  private readonly callees = new Map<Definition, Callee>();
  private readonly byKey: ReadonlyMap<string, TrackedColumn>;
  private readonly uses = new Map<Definition, readonly Use[]>();
  private readonly links = new Map<Definition, readonly Link[]>();
  private readonly prefersOwnSchema: boolean;
  /** On SQLite, the labels that a word in double quotes may stand for. */
  private readonly labels: ReadonlySet<string>;

  constructor(definitions: readonly Definition[], { dialect, columns, defaultSchema, prefersOwnSchema }: ReadOptions) {
    this.prefersOwnSchema = prefersOwnSchema === true;
    this.dialect = dialect;
    this.relations = new RelationIndex(defaultSchema, dialect !== 'sqlite');
    this.routines = new RelationIndex(defaultSchema, true);
    this.byKey = new Map(columns.map((column) => [column.key, column]));
    this.labels = new Set(dialect === 'sqlite' ? columns.flatMap(({ labels }) => labels) : []);
    for (const column of columns) {
      for (const table of column.tables)
        this.entryOf(table).columns.set(this.fold(column.name), valueOfColumn(column, column.key));
    }
    for (const definition of definitions) {
      if (definition.view) this.entryOf(definition.view).view = definition;
      if (definition.routine) this.routines.ensure(definition.routine, () => []).push(definition);
    }
    this.addGeneratedColumns(definitions.filter(({ kind }) => kind === 'generated column'));
  }

  usesOf(definition: Definition): readonly Use[] {
    if (!this.uses.has(definition)) this.read(definition);
    return this.uses.get(definition) ?? [];
  }

  linksOf(definition: Definition): readonly Link[] {
    this.usesOf(definition);
    return this.links.get(definition) ?? [];
  }

  private readonly fold = (name: string): string => (this.dialect === 'postgres' ? name : name.toLowerCase());

  private entryOf(relation: RelationName): Entry {
    return this.relations.ensure(relation, () => ({ columns: new Map() }));
  }

  /** One generated column may read another that is defined after it, so this goes on until none is new. */
  private addGeneratedColumns(definitions: readonly Definition[]): void {
    for (let isGrowing = true; isGrowing; ) {
      isGrowing = false;
      for (const definition of definitions) {
        const { table, fills } = definition;
        const value = this.read(definition);
        const columns = table && this.entryOf(table).columns;
        if (!columns || fills === undefined || columns.has(this.fold(fills)) || value.carries.length === 0) continue;
        columns.set(this.fold(fills), { ...value, constants: [] });
        isGrowing = true;
      }
    }
  }

  private columnsOf(entry: Entry): Relation {
    if (entry.view) this.usesOf(entry.view);
    return entry.columns;
  }

  private relationNamed(path: readonly string[], home: Definition['home'], near?: RelationName): Relation {
    const [name = '', schema] = path.toReversed();
    const found = this.relations.find(name, schema === undefined ? home : { schema }, near);
    const certain = found.find(({ isCertain }) => isCertain);
    if (certain) return this.columnsOf(certain.entry);
    const byName = groupBy(
      found.flatMap(({ entry }) => [...this.columnsOf(entry)]),
      ([column]) => column,
    );
    return new Map(
      Array.from(byName, ([column, all]) => {
        const value = oneOf(all.map(([, each]) => each)) as Value;
        return [column, withCarried(value, { isCertain: false })];
      }),
    );
  }

  /** Routines of one name are taken for one, as the types of the arguments are not known. */
  private calleeNamed(path: readonly string[], near: RelationName | undefined): Callee | undefined {
    const [name = '', schema] = path.toReversed();
    const found = this.routines
      .find(name, schema === undefined ? undefined : { schema }, near)
      .flatMap(({ entry }) => entry);
    for (const definition of found) this.usesOf(definition);
    return eitherCallee(found.flatMap((definition) => this.callees.get(definition) ?? []));
  }

  private columnsOfType(path: readonly string[]): TrackedColumn[] {
    const [name, schema] = path.toReversed();
    return [...this.byKey.values()].filter(
      ({ enumType }) => enumType && enumType.name === name && enumType.schema === (schema ?? enumType.schema),
    );
  }

  /** Notes the definition's uses, and gives the value of its expression. */
  read(definition: Definition): Value {
    const { sql, form, table, view, fills } = definition;
    // Views and routines can form a cycle, which this ends.
    this.uses.set(definition, []);
    const isProgram = form === 'program';
    const own = table ? this.relationNamed([table.name], { schema: table.schema }) : new Map<string, Value>();
    const site = definition.routine ?? table;
    const near = this.prefersOwnSchema ? site : undefined;
    const named = isProgram ? this.columnsNamedIn(sql, own, near) : [];
    const numbers = numberVariablesOf(this.dialect, definition);
    const trace: Trace = {
      sql,
      isProgram,
      schema: site?.schema,
      isParsed: definition.isParsed === true,
      uses: [],
      links: [],
      reached: new Set(),
      explained: new Set(),
      variables: this.parametersOf(definition),
      fold: this.fold,
      relationNamed: (path) => this.relationNamed(path, definition.home, near),
      candidatesFor: (name) => named.filter((column) => this.fold(column.name) === name),
      mayBeVariable: variableTest(this.dialect, definition),
      isNumberVariable: (name) => numbers.has(name),
      written: (path) => {
        const [name = '', schema] = path.toReversed();
        return { place: schema === undefined ? definition.home : { schema }, name };
      },
      columnsOfType: (path) => this.columnsOfType(path),
      calleeNamed: (path) => this.calleeNamed(path, near),
      traceQuery,
    };
    const isString = (text: string): boolean =>
      isMysqlFamily(this.dialect) ? isProgram : this.labels.has(text) && !own.has(this.fold(text));
    const { expressions, returned, renamesColumns } = parse(this.dialect, sql, form, isString);
    const scope = scopeOf(trace, table, own);

    let value = UNKNOWN;
    const [first] = expressions;
    if (view && first?.type === 'query') {
      const results = traceQuery(trace, first.query, scope);
      const keepsNames = results.hasStar && !renamesColumns;
      this.entryOf(view).columns = new Map(relationOf(trace, results, keepsNames ? undefined : view.columns));
    } else {
      const read = definition.kind === 'check' && form === 'expression' ? expressions.map(asCondition) : expressions;
      const values = new Map(read.map((expression) => [expression, traceExpression(trace, expression, scope)]));
      value = [...values.values()].at(-1) ?? UNKNOWN;
      // A function in plain SQL gives the result of its last query.
      const results = returned.length > 0 ? returned : expressions.filter(({ type }) => type === 'query').slice(-1);
      const given = results.flatMap((expression) => values.get(expression) ?? []);
      if (definition.routine) {
        this.callees.set(definition, calleeOf(trace, definition, given));
        const routine = writtenNameOf(definition.routine);
        for (const each of definition.returns ? given : []) linkPositions(trace, each, { kind: 'routine', routine });
      }
    }

    const filled = fills === undefined ? undefined : own.get(this.fold(fills));
    const isOwnColumn = filled?.carries.some(({ column }) => this.fold(column.name) === this.fold(fills ?? ''));
    if (filled && isOwnColumn) {
      linkFilled(trace, filled, value);
      store(trace, filled, value);
    } else if (table && fills !== undefined)
      linkPositions(trace, value, { kind: 'column', tables: [writtenNameOf(table)], column: fills });
    const suspects = isProgram ? named : filled && isOwnColumn ? columnsIn([filled]) : [];
    const partitionedBy = definition.kind === 'partitioning' ? this.columnsInKey(sql, own) : [];
    // What the server has parsed has neither variables nor SQL in strings.
    if (!definition.isParsed)
      this.addLeftovers(trace, [...suspects, ...partitionedBy], isString, partitionedBy.length > 0);
    this.uses.set(definition, trace.uses);
    this.links.set(definition, trace.links);
    return value;
  }

  private parametersOf({ parameters = [] }: Definition): Map<string, Value> {
    const variables = new Map<string, Value>();
    for (const { name, column: key } of parameters) {
      const column = this.byKey.get(key);
      // Postgres prints the subject of a domain's CHECK as the keyword VALUE, which reads as a name in lower case.
      if (column) variables.set(name === 'VALUE' ? 'value' : this.fold(name), valueOfColumn(column, name));
    }
    return variables;
  }

  /** The tracked columns of a routine's own table, and of each table or view that it names, in a string too. */
  private columnsNamedIn(sql: string, own: Relation, near: RelationName | undefined): TrackedColumn[] {
    const words = tokenize(this.dialect, sql).flatMap(({ kind, text }) =>
      kind === 'string' ? text.split(/[\s"`.(),;]+/) : text,
    );
    const entries = [...new Set(words)].flatMap((word) => this.relations.find(word, undefined, near));
    return columnsIn([own, ...entries.map(({ entry }) => this.columnsOf(entry))].flatMap((each) => [...each.values()]));
  }

  private columnsInKey(sql: string, own: Relation): TrackedColumn[] {
    const names = tokenize(this.dialect, sql).filter(({ kind }) => kind === 'word' || kind === 'name');
    return columnsIn(names.flatMap(({ text }) => own.get(this.fold(text)) ?? []));
  }

  /**
   * A routine can bring a label to its column in more ways than can be followed: through a variable, a cursor or SQL
   * in a string. So every constant that no use explains is held against the columns that it could reach.
   */
  private addLeftovers(
    trace: Trace,
    columns: readonly TrackedColumn[],
    isString: (text: string) => boolean,
    withNumbers: boolean,
  ): void {
    const all = new Set([...columns, ...columnsIn([...trace.variables.values()])]);
    if (all.size === 0 || !(trace.isProgram || columns.length > 0)) return;
    const tokens = tokenize(this.dialect, trace.sql);
    const constants = tokens.flatMap(({ kind, text, start, end }, at): Constant[] => {
      if (trace.explained.has(start)) return [];
      if (kind === 'string' || (trace.sql[start] === '"' && isString(text)))
        return [{ start, end, labels: [text], form: 'string' }];
      const sign = tokens[at - 1]?.text === '-' ? '-' : '';
      return kind === 'number' && withNumbers ? [{ start, end, labels: [sign + text], form: 'number' }] : [];
    });
    const mayFold = tokens.some(({ kind, text }) => kind !== 'string' && IGNORING_CASE.has(text.toLowerCase()));
    for (const column of all) {
      const reaching = mayFold || column.ignoresCase ? constants : withoutCaptions(constants, column);
      addUnexplained(trace, column, { start: 0, end: trace.sql.length }, reaching);
    }
  }
}

/** Leaves out text such as `'Sent'`, which is a label only in another letter case. */
function withoutCaptions(constants: readonly Constant[], { labels }: TrackedColumn): Constant[] {
  const [exact, folded] = [new Set(labels), new Set(labels.map((label) => label.toLowerCase()))];
  return constants.filter(({ labels: [text = ''] }) => exact.has(text) || !folded.has(text.toLowerCase()));
}

function columnsIn(values: readonly Value[]): TrackedColumn[] {
  return [...new Set(values.flatMap(({ carries }) => carries.map(({ column }) => column)))];
}

/** A trigger's body knows its table only as NEW and OLD. Every other definition names its columns bare too. */
function scopeOf({ fold, isProgram }: Trace, own: RelationName | undefined, relation: Relation): Scope {
  if (own === undefined) return { sources: [] };
  const table = writtenNameOf(own);
  const rows = ['new', 'old'].map(
    (name): BoundSource => ({ name, relation, origin: name, table, needsQualifier: true }),
  );
  return { sources: isProgram ? rows : [{ name: fold(own.name), relation, origin: 'own', table }, ...rows] };
}
