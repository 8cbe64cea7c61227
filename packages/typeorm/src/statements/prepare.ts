import type { Dialect } from '@enumkit/storage';
import type { EntityMetadata } from 'typeorm';
import { Bound, BoundMask, WrittenCase } from '../bound.ts';
import { isPattern } from '../documents/patterns.ts';
import type { Flatten, PreparedStatement, StatementHooks } from '../internals/statements.ts';
import { bindParameter, checkQuery } from '../parameters.ts';
import type { EnumTransformer } from '../transformer.ts';
import { Catalogue, isBackedCase } from './catalogue.ts';
import { rewriteDocuments } from './documents.ts';
import { joinedColumnNames, rewriteJoins } from './joins.ts';
import { KeyedCase, keysOf, readStoredKeys } from './keys.ts';
import { type Doubt, refuseIfAliased } from './probe.ts';
import { Rewriter } from './rewriter.ts';
import { type Parameters, Statement } from './statement.ts';

const MAY_ORDER = /[<>]|\bBETWEEN\b/i;

/** Prepares the statements of one data source. One that has nothing to do with an alias or a view is not even read. */
export class Preparer implements StatementHooks {
  readonly catalogue: Catalogue;
  readonly #dialect: Dialect;
  readonly #joined: readonly string[];
  readonly #keys: ReadonlySet<EnumTransformer>;

  constructor(dialect: Dialect, entities: readonly EntityMetadata[]) {
    this.#dialect = dialect;
    this.catalogue = new Catalogue(entities);
    this.#joined = joinedColumnNames(dialect, this.catalogue);
    const keys = this.catalogue.columns.filter(
      (column) => column.transformer.hasAliases && keysOf(column, []).length > 0,
    );
    this.#keys = new Set(keys.map(({ transformer }) => transformer));
  }

  prepare(sql: string, parameters: Parameters, flatten: Flatten): PreparedStatement {
    const isNamed = !Array.isArray(parameters);
    if (isNamed) checkQuery(sql, parameters);
    const mayJoin = isNamed && this.#joined.some((name) => sql.includes(name));
    const values = Object.values(parameters);
    if (!mayJoin && !this.#needsReading(values, sql)) return this.#bind(flatten(sql, parameters), []);
    const statement = new Statement(this.#dialect, sql, parameters);
    const rewriter = new Rewriter(statement, this.catalogue);
    rewriteDocuments(statement);
    if (mayJoin) rewriteJoins(statement, rewriter.scope);
    if (isNamed || statement.values.size > 0) rewriter.rewriteParameters();
    else rewriter.checkUnplaced(values);
    return this.#bind(flatten(...statement.finish()), rewriter.doubts);
  }

  bind(parameter: unknown): unknown {
    return bindParameter(this.#dialect, parameter);
  }

  #needsReading(values: readonly unknown[], sql: string): boolean {
    let mayOrder: boolean | undefined;
    let isUpsert: boolean | undefined;
    const needsReading = (value: unknown): boolean => {
      if (typeof value !== 'object' || value === null) return isPattern(value);
      if (Array.isArray(value)) return value.some(needsReading);
      if (!(value instanceof Bound)) return isBackedCase(value) && this.catalogue.careFor(value) !== 'none';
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

  #bind([sql, given]: [string, readonly unknown[]], doubts: readonly Doubt[]): PreparedStatement {
    const parameters = given.map((parameter) => this.bind(parameter));
    const keys = given.filter((parameter) => parameter instanceof KeyedCase);
    if (keys.length + doubts.length === 0) return { sql, parameters };
    return {
      sql,
      parameters,
      async complete(read) {
        for (const doubt of doubts) await refuseIfAliased(doubt, read);
        const spellings = await readStoredKeys(keys, read);
        return parameters.map((parameter, index) => spellings.get(given[index] as KeyedCase) ?? parameter);
      },
    };
  }
}
