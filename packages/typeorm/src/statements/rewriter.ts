import { type AnyCase, enumOf, isCase, type Scalar } from '@enumkit/core';
import { Bound, BoundMask, WrittenCase } from '../bound.ts';
import { anyOf } from '../conditions/operand.ts';
import { isGeneratedParameter } from '../internals/generated-sql.ts';
import type { ColumnMetadata } from '../internals/metadata.ts';
import { untypedScalar } from '../parameters.ts';
import type { EnumTransformer } from '../transformer.ts';
import {
  type Catalogue,
  type EnumColumnMetadata,
  isBackedCase,
  isEnumColumn,
  ownSpellings,
  storesOwnValues,
} from './catalogue.ts';
import { casesIn, compareColumn, compareExpression, type Item } from './comparisons.ts';
import { refuseViewInDocument } from './documents.ts';
import { agreedSpellings, candidatesFor } from './guess.ts';
import { keyOf, keysOf } from './keys.ts';
import type { AliasCheck } from './probe.ts';
import { columnsNamed, Scope } from './scope.ts';
import { parameterName, type Statement } from './statement.ts';
import { type Comparison, readUse, type Write } from './uses.ts';

/** Edits one statement so that each case in its parameters means what it does in the program. */
export class Rewriter {
  /** The uses that are right only while no row holds an alias. */
  readonly aliasChecks: AliasCheck[] = [];
  readonly scope: Scope;
  readonly #statement: Statement;
  readonly #catalogue: Catalogue;
  #constants: ReadonlySet<string> | undefined;

  constructor(statement: Statement, catalogue: Catalogue) {
    this.#statement = statement;
    this.#catalogue = catalogue;
    this.scope = new Scope(statement, catalogue.tables);
  }

  rewriteParameters(): void {
    const statement = this.#statement;
    const done = new Set<number>();
    const nullTests: number[] = [];
    for (const [index, value] of statement.values) {
      if (done.has(index) || membersOf(value).length === 0) continue;
      const use = readUse(statement, index);
      if (use.kind === 'comparison') {
        for (const item of use.items) done.add(item);
        this.#compare(use);
      } else if (use.kind === 'write') this.#write(index, use);
      else if (use.kind === 'null-test') nullTests.push(index);
      else this.#pass(index, use.kind === 'unknown');
    }
    // Postgres may have learnt the parameter's type from a comparison that has been replaced.
    if (statement.isEdited) for (const index of nullTests) statement.replace([index, index], "''");
  }

  /** For parameters whose placeholders were not found. They keep their own values, so no column may need another. */
  checkUnplaced(parameters: readonly unknown[]): void {
    for (const member of parameters.flatMap(membersOf)) {
      const candidates = candidatesFor(member, this.#catalogue, this.scope);
      const view = candidates.find(({ transformer }) => !storesOwnValues(transformer));
      if (view) {
        throw new TypeError(
          `Cannot bind ${member.enumName}.${member.name}: the placeholders of the statement could not be matched with ` +
            `its parameters, and ${view.transformer.key} stores other scalars. Bind encode(view, case).`,
        );
      }
      this.#addAliasChecks([member], candidates);
    }
  }

  /** For columns that the statement reads by their spelling, whichever case a row holds. */
  requireNoAliases(columns: readonly EnumColumnMetadata[]): void {
    for (const column of columns) this.#addAliasChecks([...column.transformer.spellings.keys()], [column]);
  }

  #compare(use: Comparison): void {
    const statement = this.#statement;
    const values = use.items.map((index) => statement.values.get(index));
    const named = this.scope.columnsAt(use.operand);
    const column = columnOf(values, named);
    const sql = statement.textOf(use.operand);
    const items = use.items.flatMap((index) => this.#itemsAt(index, use, column));
    const members = items.flatMap(casesIn);
    if (!column) for (const member of members) refuseViewInDocument(statement, use.operand, member, this.#catalogue);
    const candidates = (member: AnyCase): EnumColumnMetadata[] =>
      // A plain column of an entity has no view.
      named.length > 0 && !named.some(isEnumColumn) ? [] : candidatesFor(member, this.#catalogue, this.scope);
    const rewrite = column
      ? compareColumn({ column, sql, bind: statement.bind, needsEstimate: statement.needsEstimates }, use.test, items)
      : this.#compareUnknown(sql, use, items, candidates);
    if (typeof rewrite === 'object') {
      statement.replace(use.span, use.isNegated ? `(NOT ${rewrite.sql})` : rewrite.sql);
      return;
    }
    for (const index of use.items) this.#bindViewValues(index, column, candidates);
    if (rewrite === 'plain' || members.length === 0) return;
    const columns = column ? this.#metadataOf(column) : candidates(members[0] as AnyCase);
    // A row under any alias may fall on the wrong side of a limit.
    const isOrdering = !['in', '@>', '<@', '&&'].includes(use.test);
    this.#addAliasChecks(isOrdering ? enumOf(members[0] as AnyCase).cases() : members, columns);
  }

  #compareUnknown(
    sql: string,
    { test }: Comparison,
    items: readonly Item[],
    candidates: (member: AnyCase) => EnumColumnMetadata[],
  ): ReturnType<typeof compareColumn> {
    const { dialect, bind } = this.#statement;
    if (test !== 'in' || items.some((item) => 'members' in item)) return 'unknown';
    const members = items.flatMap(casesIn);
    const scalars = members.flatMap((member) => agreedSpellings(member, candidates(member)));
    if (scalars.length <= members.length) return 'plain';
    const asText = dialect === 'postgres' && scalars.some((scalar) => typeof scalar === 'string');
    const others = items.flatMap((item) => ('sql' in item ? item.sql : []));
    const spelled = compareExpression(sql, asText, scalars, (scalar) => bind(untypedScalar(dialect, scalar as Scalar)));
    return { sql: anyOf(others.length > 0 ? [spelled, `${sql} IN (${others.join(', ')})`] : [spelled]) };
  }

  #itemsAt(index: number, { isSpread }: Comparison, column: EnumTransformer | undefined): Item[] {
    const statement = this.#statement;
    const value = statement.values.get(index);
    if (membersOf(value).length === 0 && !(value instanceof Bound)) {
      return isSpread && Array.isArray(value) && value.length === 0 ? [] : [{ sql: statement.textOf([index, index]) }];
    }
    const fits = (each: unknown): boolean => {
      const member = caseOf(each);
      return member !== undefined && (!column || column.spellings.has(member));
    };
    const itemOf = (each: unknown): Item => {
      if (each instanceof BoundMask) return { members: each.value };
      if (fits(each)) return { member: caseOf(each) as AnyCase };
      const isList = Array.isArray(each) && each.every((element) => element === null || fits(element));
      if (isList) return { members: each.map((element) => caseOf(element) ?? null) };
      return { sql: statement.bind(column ? mapCases(each, (member) => this.#scalarIn(column, member)) : each) };
    };
    // `IN (:list)` on Postgres compares with one array. `:...list`, `ANY(:list)` and MySQL's `IN (?)` with each item.
    const isOneArray =
      statement.dialect === 'postgres' &&
      statement.keyAt(statement.at(index).parent - 1) === 'IN' &&
      !statement.at(index).text.startsWith(':...');
    return Array.isArray(value) && isSpread && !isOneArray ? value.map(itemOf) : [itemOf(value)];
  }

  #write(index: number, use: Write): void {
    const statement = this.#statement;
    const value = statement.values.get(index);
    const named = columnsNamed(this.scope.target, use.column);
    const column = columnOf([value], named);
    if (!column) {
      this.#bindViewValues(index, column, (member) =>
        named.length > 0 && !named.some(isEnumColumn) ? [] : candidatesFor(member, this.#catalogue, this.scope),
      );
      return;
    }
    // Throws for a case that the column's view leaves out.
    for (const member of membersOf(value)) if (column.owner.is(member)) column.spellingsOf(member);
    this.#bindViewValues(index, column, () => []);
    const member = caseOf(value);
    const [metadata] = this.#metadataOf(column);
    if (!member || !metadata || !column.holdsOneCase || !column.owner.is(member) || !column.isAliased(member)) return;
    if (this.#namesAliases(column.spellingsOf(member))) return;
    const keys = keysOf(metadata, this.scope.target, statement);
    if (value instanceof WrittenCase || isGeneratedParameter(parameterName(statement.at(index).text))) {
      const key = keyOf(metadata, member, keys, use.row(), statement);
      if (key) statement.replace([index, index], statement.bind(key));
    } else if (keys.length > 0 && isUpsert(statement)) {
      // A hand-written statement may be what moves the rows, so it writes what it says.
      this.#addAliasChecks([member], [metadata]);
    }
  }

  #pass(index: number, mayBeCompared: boolean): void {
    const value = this.#statement.values.get(index);
    const column = columnOf([value], []);
    const candidates = (member: AnyCase): EnumColumnMetadata[] =>
      column ? this.#metadataOf(column) : candidatesFor(member, this.#catalogue, this.scope);
    this.#bindViewValues(index, column, candidates);
    if (!mayBeCompared || value instanceof WrittenCase) return;
    for (const member of membersOf(value)) this.#addAliasChecks([member], candidates(member));
  }

  /** Binds a view's scalars in place of the cases' own values. Without a view, the statement stays as it is. */
  #bindViewValues(
    index: number,
    column: EnumTransformer | undefined,
    candidates: (member: AnyCase) => EnumColumnMetadata[],
  ): void {
    const statement = this.#statement;
    let isChanged = false;
    const value = mapCases(statement.values.get(index), (member) => {
      const scalar = column ? this.#scalarIn(column, member) : agreedSpellings(member, candidates(member))[0];
      if (scalar === undefined || scalar === member || String(scalar) === ownSpellings(member)[0]?.toString())
        return member;
      isChanged = true;
      return untypedScalar(statement.dialect, scalar as Scalar);
    });
    if (!isChanged) return;
    const isSpread = statement.at(index).text.startsWith(':...');
    statement.replace([index, index], (isSpread ? (value as unknown[]) : [value]).map(statement.bind).join(', '));
  }

  /** A case that the column cannot hold keeps its own value, unless a view may have given that to another case. */
  #scalarIn(column: EnumTransformer, member: AnyCase): Scalar | AnyCase {
    const keepsOwnValue = !column.spellings.has(member) && (!column.owner.is(member) || storesOwnValues(column));
    return keepsOwnValue ? member : column.spellingsOf(member)[0];
  }

  #addAliasChecks(members: readonly AnyCase[], columns: readonly EnumColumnMetadata[]): void {
    for (const column of columns) {
      for (const member of members) {
        const spellings = column.transformer.spellings.get(member) ?? [];
        const isKnown = this.aliasChecks.some((check) => check.column === column && check.member === member);
        if (spellings.length > 1 && !isKnown && !this.#namesAliases(spellings))
          this.aliasChecks.push({ column, member });
      }
    }
  }

  /** A statement that names every alias itself is trusted to handle them. */
  #namesAliases([, ...aliases]: readonly Scalar[]): boolean {
    const { tokens, values } = this.#statement;
    this.#constants ??= new Set([
      ...tokens
        .filter(({ kind }) => kind === 'literal')
        .map(({ text }) => text.replace(/^'|'$/g, '').replaceAll("''", "'")),
      ...Array.from(values)
        .filter(([index]) => !isGeneratedParameter(parameterName(tokens[index]?.text ?? '')))
        .flatMap(([, value]) => value)
        .filter((value) => typeof value !== 'object')
        .map(String),
    ]);
    return aliases.every((alias) => this.#constants?.has(String(alias)));
  }

  #metadataOf(column: EnumTransformer): EnumColumnMetadata[] {
    return this.#catalogue.columns.filter(({ transformer }) => transformer === column);
  }
}

function caseOf(value: unknown): AnyCase | undefined {
  if (value instanceof Bound) return isCase(value.value) ? value.value : undefined;
  return isBackedCase(value) ? value : undefined;
}

/** The cases in a parameter, at any depth of lists. */
function membersOf(value: unknown): AnyCase[] {
  if (typeof value !== 'object' || value === null) return [];
  if (value instanceof Bound) return value instanceof BoundMask ? [...value.value] : [value.value];
  return Array.isArray(value) ? value.flatMap(membersOf) : isBackedCase(value) ? [value] : [];
}

/** Only bare cases: a bound one has its column's scalar already. */
function mapCases(value: unknown, convert: (member: AnyCase) => unknown): unknown {
  return Array.isArray(value)
    ? value.map((item) => mapCases(item, convert))
    : isBackedCase(value)
      ? convert(value)
      : value;
}

/** The enum column that these parameters were converted for, or else the one that the statement names beside them. */
function columnOf(values: readonly unknown[], named: readonly ColumnMetadata[]): EnumTransformer | undefined {
  const bound = values.flat(2).find((value) => value instanceof Bound);
  if (bound) return bound.column;
  const [member] = membersOf(values);
  const [first, ...others] = named.filter(isEnumColumn).map(({ transformer }) => transformer);
  const isAlike = ({ layout }: EnumTransformer): boolean =>
    layout.declaration.enum === first?.layout.declaration.enum &&
    layout.declaration.storage === first.layout.declaration.storage &&
    layout.isArray === first.layout.isArray;
  // Where the name may also be a plain column of another table, its type is not known.
  const tables = new Set(named.map(({ entityMetadata }) => entityMetadata.tablePath));
  const isCertain = others.every(isAlike) && (tables.size === 1 || named.every(isEnumColumn));
  return member && first?.owner.is(member) && isCertain ? first : undefined;
}

function isUpsert({ tokens }: Statement): boolean {
  return tokens[0]?.key === 'REPLACE' || tokens.some(({ key }) => ['CONFLICT', 'DUPLICATE', 'IGNORE'].includes(key));
}
