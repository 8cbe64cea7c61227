import type { Dialect } from '@enumkit/storage';
import { Bound, BoundMask, WrittenCase } from '../bound.ts';
import { isPattern } from '../documents/patterns.ts';
import type { EntityMetadata } from '../internals/metadata.ts';
import type { Flatten, PreparedStatement, StatementHooks } from '../internals/statements.ts';
import { bindParameter, checkQuery } from '../parameters.ts';
import type { EnumTransformer } from '../transformer.ts';
import { anyNameOf, Catalogue, isBackedCase } from './catalogue.ts';
import { rewriteDocuments } from './documents.ts';
import { joinPattern, rewriteJoins } from './joins.ts';
import { KeyedCase, keysOf, readStoredKeys } from './keys.ts';
import { MAY_ARRANGE, rewriteOrdersAndGroups } from './orders-and-groups.ts';
import { type AliasCheck, refuseIfAliased } from './probe.ts';
import { References } from './references.ts';
import { RememberedSelects, type Rewritten } from './remembered.ts';
import { Rewriter } from './rewriter.ts';
import { type Parameters, Statement } from './statement.ts';

const MAY_ORDER = /[<>]|\bBETWEEN\b/i;

/** Prepares the statements of one data source. One that has nothing to do with an alias or a view is not even read. */
export class Preparer implements StatementHooks {
  readonly catalogue: Catalogue;
  readonly #dialect: Dialect;
  readonly #joined: RegExp | undefined;
  readonly #aliased: RegExp | undefined;
  readonly #keys: ReadonlySet<EnumTransformer>;
  readonly #selects: RememberedSelects;

  constructor(dialect: Dialect, entities: readonly EntityMetadata[]) {
    this.#dialect = dialect;
    this.catalogue = new Catalogue(entities);
    const aliased = this.catalogue.columns.filter(({ transformer }) => transformer.hasAliases);
    this.#aliased = aliased.length > 0 ? new RegExp(anyNameOf(aliased), 'i') : undefined;
    this.#selects = new RememberedSelects(aliased.flatMap(({ transformer }) => transformer.layout.aliases));
    this.#joined = aliased.length > 0 ? joinPattern(aliased) : undefined;
    const keys = aliased.filter((column) => keysOf(column, []).length > 0);
    this.#keys = new Set(keys.map(({ transformer }) => transformer));
  }

  prepare(sql: string, parameters: Parameters, flatten: Flatten): PreparedStatement {
    const isNamed = !Array.isArray(parameters);
    if (isNamed) checkQuery(sql, parameters);
    // SQL that is given to `query()` may well be about the spellings, so only a builder's columns are rewritten.
    const mayJoin = isNamed && this.#joined?.test(sql) === true;
    const mayArrange = isNamed && this.#aliased?.test(sql) === true && MAY_ARRANGE.test(sql);
    // A bulk insert has thousands of names, and listing them is slow. It is rarely rewritten, so it is flattened first.
    const flat = sql.startsWith('INSERT ') ? flatten(sql, parameters) : undefined;
    if (!mayJoin && !mayArrange && !this.#needsReading(flat?.[1] ?? Object.values(parameters), sql)) {
      const [text, given] = flat ?? flatten(sql, parameters);
      return { sql: text, parameters: given.map(this.bind) };
    }
    if (!isNamed) {
      const { statement, aliasChecks } = this.#rewrite(sql, parameters, false, false);
      return this.#bind(flatten(...statement.finishPositional()), aliasChecks);
    }
    const rewrite = (): Rewritten => {
      const { statement, aliasChecks } = this.#rewrite(sql, parameters, mayJoin, mayArrange);
      return { ...statement.finishNamed(), aliasChecks };
    };
    // The rewriting of a join may depend on a plain parameter, such as the stored key of a loaded row.
    const rewritten = mayJoin ? rewrite() : this.#selects.get(sql, parameters, rewrite);
    return this.#bind(flatten(rewritten.sql, { ...parameters, ...rewritten.added }), rewritten.aliasChecks);
  }

  /** For when the columns' types have been read, which decide how a filter is written. */
  forgetStatements(): void {
    this.#selects.clear();
  }

  #rewrite(
    sql: string,
    parameters: Parameters,
    mayJoin: boolean,
    mayArrange: boolean,
  ): { statement: Statement; aliasChecks: readonly AliasCheck[] } {
    const statement = new Statement(this.#dialect, sql, parameters);
    const rewriter = new Rewriter(statement, this.catalogue);
    rewriteDocuments(statement);
    if (mayJoin || mayArrange) {
      const references = new References(statement, rewriter.scope);
      if (mayJoin) rewriter.requireNoAliases(rewriteJoins(statement, rewriter.scope, references));
      if (mayArrange) rewriter.requireNoAliases(rewriteOrdersAndGroups(statement, references));
    }
    if (statement.style === 'named' || statement.values.size > 0) rewriter.rewriteParameters();
    else rewriter.checkUnplaced(Object.values(parameters));
    return { statement, aliasChecks: rewriter.aliasChecks };
  }

  readonly bind = (parameter: unknown): unknown => bindParameter(this.#dialect, parameter);

  #needsReading(values: readonly unknown[], sql: string): boolean {
    let mayOrder: boolean | undefined;
    let isUpsert: boolean | undefined;
    const needsReading = (value: unknown): boolean => {
      if (typeof value !== 'object' || value === null) return isPattern(value);
      if (Array.isArray(value)) return value.some(needsReading);
      if (!(value instanceof Bound)) return isBackedCase(value) && this.catalogue.rewritingFor(value) !== 'none';
      const { column } = value;
      if (!column.hasAliases) return false;
      if (value instanceof WrittenCase) {
        isUpsert ??= sql.includes(' ON CONFLICT ');
        return isUpsert || this.#keys.has(column);
      }
      mayOrder ??= MAY_ORDER.test(sql);
      const members = value instanceof BoundMask ? value.value : [value.value];
      return mayOrder || members.some((member) => column.isAliased(member));
    };
    return values.some(needsReading);
  }

  #bind([sql, given]: [string, readonly unknown[]], aliasChecks: readonly AliasCheck[]): PreparedStatement {
    const parameters = given.map(this.bind);
    const keys = given.filter((parameter) => parameter instanceof KeyedCase);
    if (keys.length + aliasChecks.length === 0) return { sql, parameters };
    return {
      sql,
      parameters,
      async complete(read) {
        for (const check of aliasChecks) await refuseIfAliased(check, read);
        const spellings = await readStoredKeys(keys, read);
        return parameters.map((parameter, index) => spellings.get(given[index] as KeyedCase) ?? parameter);
      },
    };
  }
}
