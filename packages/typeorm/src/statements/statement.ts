import type { Dialect } from '@enumkit/storage';
import type { Bind } from '../conditions/operand.ts';
import { nameOf, type PlaceholderStyle, type Token, tokenize } from './tokens.ts';

/** The indexes of a first and a last token. */
export type Span = readonly [first: number, last: number];

export type Parameters = Readonly<Record<string, unknown>> | readonly unknown[];

/** Marks a positional parameter in edited SQL. No statement can hold a NUL outside a string. */
const MARK = '\0enumkit:';
const MARKED = /\0enumkit:(\d+);/g;

const PLANNED_BY_ESTIMATE: ReadonlySet<string> = new Set(['LIMIT', 'FETCH', 'JOIN']);

const MAX_REMEMBERED = 256;
const MAX_REMEMBERED_LENGTH = 4096;
const remembered = new Map<string, readonly Token[]>();

/** An application sends the same few statements again and again, and splitting one costs more than rewriting it. */
function tokensOf(sql: string, dialect: Dialect, style: PlaceholderStyle): readonly Token[] {
  if (sql.length > MAX_REMEMBERED_LENGTH) return tokenize(sql, dialect, style);
  const key = `${dialect} ${style} ${sql}`;
  const tokens = remembered.get(key) ?? tokenize(sql, dialect, style);
  if (remembered.size === MAX_REMEMBERED && !remembered.has(key)) remembered.clear();
  remembered.set(key, tokens);
  return tokens;
}

/** One SQL statement with its parameters, to be read by tokens and edited by spans. */
export class Statement {
  readonly dialect: Dialect;
  readonly style: PlaceholderStyle;
  readonly tokens: readonly Token[];
  /** By the index of the placeholder. */
  readonly values: ReadonlyMap<number, unknown>;
  readonly #sql: string;
  readonly #parameters: Parameters;
  /** Positional parameters are all numbered anew, so the given ones come first here. */
  readonly #bound: unknown[];
  /** Where each positional placeholder's value is in that list. */
  readonly #positions = new Map<number, number>();
  readonly #edits = new Map<number, { readonly last: number; readonly sql: string }>();
  #needsEstimates: boolean | undefined;

  constructor(dialect: Dialect, sql: string, parameters: Parameters) {
    this.dialect = dialect;
    this.style = Array.isArray(parameters) ? 'positional' : 'named';
    this.tokens = tokensOf(sql, dialect, this.style);
    this.#sql = sql;
    this.#parameters = parameters;
    this.#bound = Array.isArray(parameters) ? [...parameters] : [];
    const values = new Map<number, unknown>();
    for (const [index, { kind, text }] of this.tokens.entries()) {
      if (kind !== 'placeholder') continue;
      const position = dialect === 'postgres' ? Number(text.slice(1)) - 1 : this.#positions.size;
      const key = this.style === 'named' ? parameterName(text) : position;
      if (!Object.hasOwn(parameters, key)) continue;
      values.set(index, (parameters as Record<string, unknown>)[key]);
      if (this.style === 'positional') this.#positions.set(index, position);
    }
    // `mysql2` may fill a `?` inside a string too, and then the positions are not those that were counted.
    const isMiscounted = this.style === 'positional' && new Set(this.#positions.values()).size !== this.#bound.length;
    this.values = isMiscounted ? new Map() : values;
  }

  readonly bind: Bind = (value) => {
    const index = this.#bound.push(value) - 1;
    return this.style === 'named' ? `:${nameOfBound(index)}` : `${MARK}${index};`;
  };

  get isEdited(): boolean {
    return this.#edits.size > 0;
  }

  /** Returns a keyword in capitals or a symbol, and otherwise the empty string. */
  keyAt(index: number): string {
    return this.tokens[index]?.key ?? '';
  }

  at(index: number): Token {
    return this.tokens[index] as Token;
  }

  /** Reads a span such as `"shop"."orders"` as its names, or gives `undefined` if it is anything else. */
  pathOf([first, last]: Span): string[] | undefined {
    const names: string[] = [];
    for (let index = first; index <= last; index += 2) {
      const name = nameOf(this.tokens[index]);
      if (name === undefined || (index < last && this.keyAt(index + 1) !== '.')) return undefined;
      names.push(name);
    }
    return names;
  }

  /** The dotted name that starts here. */
  pathFrom(first: number): Span | undefined {
    if (nameOf(this.tokens[first]) === undefined) return undefined;
    let last = first;
    while (this.keyAt(last + 1) === '.' && nameOf(this.tokens[last + 2]) !== undefined) last += 2;
    return [first, last];
  }

  /** The comma-separated items inside the bracket that opens here. */
  itemsIn(opening: number): Span[] {
    const { partner } = this.at(opening);
    const items: Span[] = [];
    for (let index = opening + 1, first = index; index <= partner; index++) {
      if (index < partner && (this.keyAt(index) !== ',' || this.at(index).parent !== opening)) continue;
      items.push([first, index - 1]);
      first = index + 1;
    }
    return items;
  }

  /** With the edits that lie inside it. */
  textOf([first, last]: Span): string {
    let text = '';
    for (let index = first; index <= last; index++) {
      const token = this.at(index);
      const edit = this.#edits.get(index);
      const position = this.#positions.get(index);
      text += index > first ? token.gap : '';
      text += edit?.sql ?? (position === undefined ? token.text : `${MARK}${position};`);
      index = edit?.last ?? index;
    }
    return text;
  }

  replace([first, last]: Span, sql: string): void {
    // The space keeps `AND:status` or `?AS` from running into what replaces it.
    this.#edits.set(first, { last, sql: this.at(first).gap || this.keyAt(first - 1) === '(' ? sql : ` ${sql}` });
  }

  /** Whether the plan depends on how many rows the server expects: it may stop early, or choose an order of joins. */
  get needsEstimates(): boolean {
    this.#needsEstimates ??= this.tokens.some(
      ({ key, parent }) => PLANNED_BY_ESTIMATE.has(key) || (key === 'SELECT' && parent >= 0),
    );
    return this.#needsEstimates;
  }

  /** Returns the edited SQL of a builder, and the parameters that the edits have added. */
  finishNamed(): { sql: string; added: Record<string, unknown> } {
    const added = Object.fromEntries(this.#bound.map((value, index) => [nameOfBound(index), value]));
    return { sql: this.isEdited ? this.#editedSql() : this.#sql, added };
  }

  #editedSql(): string {
    return this.at(0).gap + this.textOf([0, this.tokens.length - 1]);
  }

  /** Returns the edited SQL of `query()`, with all its parameters in their new order. */
  finishPositional(): [sql: string, parameters: Parameters] {
    if (!this.isEdited) return [this.#sql, this.#parameters];
    const sql = this.#editedSql();
    const parameters: unknown[] = [];
    const numbers = new Map<string, number>();
    const quotedNames = new Set(Array.from(this.#positions, ([index, at]) => this.at(index).text === '??' && at));
    const numbered = sql.replace(MARKED, (_, position: string) => {
      if (this.dialect === 'postgres' && numbers.has(position)) return `$${numbers.get(position)}`;
      numbers.set(position, parameters.push(this.#bound[Number(position)]));
      return this.dialect === 'postgres' ? `$${parameters.length}` : quotedNames.has(Number(position)) ? '??' : '?';
    });
    return [numbered, parameters];
  }
}

function nameOfBound(index: number): string {
  return `enumkit_spelling_${index}`;
}

export function parameterName(placeholder: string): string {
  return placeholder.replace(/^:(\.\.\.)?/, '');
}
