import { asCurrentValue, asSortKey } from '../conditions/cases.ts';
import type { Operand } from '../conditions/operand.ts';
import { type EnumColumnMetadata, isEnumColumn } from './catalogue.ts';
import type { Scope } from './scope.ts';
import { type Output, readSelects, type Select } from './selects.ts';
import type { Span, Statement } from './statement.ts';
import { nameOf } from './tokens.ts';

/** A column with aliases, under one name of its table. Postgres and MySQL match its expressions by their text. */
export class Reference {
  readonly metadata: EnumColumnMetadata;
  readonly qualifier: string | undefined;
  readonly operand: Operand;
  #value: string | undefined;
  #sortKey: string | undefined;

  constructor(metadata: EnumColumnMetadata, qualifier: string | undefined, operand: Operand) {
    this.metadata = metadata;
    this.qualifier = qualifier;
    this.operand = operand;
  }

  /** A name without a table may be that of any. */
  mayBe(other: Reference | undefined): boolean {
    return other?.metadata === this.metadata && (!this.qualifier || !other.qualifier || other === this);
  }

  get value(): string {
    this.#value ??= asCurrentValue(this.operand);
    return this.#value;
  }

  get sortKey(): string {
    this.#sortKey ??= asSortKey(this.operand) ?? this.value;
    return this.#sortKey;
  }
}

/** Finds the columns with aliases that the names in one statement stand for. */
export class References {
  readonly selects: readonly Select[];
  readonly #statement: Statement;
  readonly #scope: Scope;
  readonly #known: Reference[] = [];

  constructor(statement: Statement, scope: Scope) {
    this.selects = readSelects(statement);
    this.#statement = statement;
    this.#scope = scope;
  }

  /** Returns the same object wherever the statement names a column in the same way. */
  at(span: Span): Reference | undefined {
    const metadata = this.#columnAt(span);
    if (!metadata?.transformer.hasAliases) return undefined;
    const statement = this.#statement;
    const qualifier = statement.pathOf(span)?.at(-2);
    const known = this.#known.find((each) => each.metadata === metadata && each.qualifier === qualifier);
    if (known) return known;
    const sql = statement.tokens.slice(span[0], span[1] + 1).reduce((text, token) => text + token.text, '');
    const reference = new Reference(metadata, qualifier, { column: metadata.transformer, sql, bind: statement.bind });
    this.#known.push(reference);
    return reference;
  }

  /** An item of GROUP BY or ORDER BY may also be the name or the number of an output. */
  atItem({ outputs }: Select, span: Span): Reference | undefined {
    const token = span[0] === span[1] ? this.#statement.at(span[0]) : undefined;
    const name = nameOf(token);
    const output = name === undefined ? outputs[Number(token?.text) - 1] : outputs.find(({ alias }) => alias === name);
    return this.at(output?.span ?? span);
  }

  /** Each place inside the span where a name starts, with what it stands for. */
  within([first, last]: Span): { index: number; reference: Reference }[] {
    const found = [];
    for (let index = first; index <= last; index++) {
      const span = this.#statement.pathFrom(index);
      const reference = span && this.at(span);
      if (reference) found.push({ index, reference });
      index = span?.[1] ?? index;
    }
    return found;
  }

  #columnAt(span: Span): EnumColumnMetadata | undefined {
    const [name, qualifier] = this.#statement.pathOf(span)?.toReversed() ?? [];
    // Only a table of the FROM clause has an alias that qualifies a name.
    const inner = this.selects.find(
      ({ alias, parent }) =>
        qualifier !== undefined && alias === qualifier && this.#statement.at(parent).clause !== 'SELECT',
    );
    const output = inner?.outputs.find((each) => name === this.#nameOf(each));
    const isInside = inner && span[0] > inner.parent && span[0] < this.#statement.at(inner.parent).partner;
    if (output && !isInside) return this.#columnAt(output.span);
    const named = this.#scope.columnsAt(span);
    // A name that several of the statement's tables have could be a plain column.
    const tables = new Set(named.map(({ entityMetadata }) => entityMetadata.tablePath));
    return tables.size === 1 ? named.find(isEnumColumn) : undefined;
  }

  #nameOf({ alias, span }: Output): string | undefined {
    return alias ?? this.#statement.pathOf(span)?.at(-1);
  }
}
