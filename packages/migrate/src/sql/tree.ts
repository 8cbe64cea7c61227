import type { Span } from '../model/dependent.ts';

// As much of SQL's structure as it takes to tell how a column is used. Names are as the server compares them.

export interface Name extends Span {
  readonly type: 'name';
  /** Such as `['public', 'orders', 'status']`. The last part may be `*`. */
  readonly path: readonly string[];
}

export interface Literal extends Span {
  readonly type: 'literal';
  readonly text: string;
  readonly isNumber: boolean;
}

export interface Cast extends Span {
  readonly type: 'cast';
  readonly operand: Expression;
  /** The words of the type in lower case, or its schema and name. Empty for a COLLATE. */
  readonly to: readonly string[];
  readonly isArray: boolean;
  /** The number in brackets, as in `char(4)`. */
  readonly length?: number | undefined;
}

/** `operator` is in lower case, with single spaces: `not in`, `= any`, `is distinct from`. AND and OR have any number of operands. */
export interface Operation extends Span {
  readonly type: 'operation';
  readonly operator: string;
  readonly operands: readonly Expression[];
}

export interface Call extends Span {
  readonly type: 'call';
  readonly path: readonly string[];
  /** Servers print the name of a user's function with its schema or in quotes. */
  readonly isBuiltIn: boolean;
  readonly args: readonly Expression[];
  /** Its own ORDER BY, and its window's. */
  readonly orderBy: readonly Expression[];
  readonly hasWindow: boolean;
  /** FILTER and PARTITION BY. */
  readonly conditions: readonly Expression[];
}

export interface Arm extends Span {
  readonly when: Expression;
  readonly result: Expression;
}

export interface Case extends Span {
  readonly type: 'case';
  readonly subject: Expression | undefined;
  readonly arms: readonly Arm[];
  readonly otherwise: Expression | undefined;
}

export interface Assignment extends Span {
  readonly type: 'assignment';
  readonly target: Name;
  readonly value: Expression;
}

export type Expression =
  | Name
  | Literal
  | Cast
  | Operation
  | Call
  | Case
  | Assignment
  | (Span & { readonly type: 'keyword'; readonly text: string })
  | (Span & { readonly type: 'group'; readonly operand: Expression })
  /** A row, the list of an IN, or `ARRAY[…]`. */
  | (Span & { readonly type: 'list'; readonly items: readonly Expression[] })
  | (Span & { readonly type: 'query'; readonly query: Query })
  /** Text that is not one expression, with the expressions that could be made out in it. */
  | (Span & { readonly type: 'unread'; readonly parts: readonly Expression[] });

export interface Item {
  readonly value: Expression;
  readonly alias: string | undefined;
}

/** What stands after FROM or JOIN: a table, a subquery or a function. */
export interface Source extends Span {
  readonly from: Name | Expression;
  readonly alias: string | undefined;
  /** New names for its columns, in order. */
  readonly columns: readonly string[] | undefined;
  /** The columns on which it is joined by name. */
  readonly using: readonly string[] | 'natural' | undefined;
}

/** One SELECT or row of VALUES. INSERT, UPDATE and DELETE are one too, with their table as the first source. */
export interface Select {
  readonly items: readonly Item[];
  readonly sources: readonly Source[];
  /** ON, WHERE, GROUP BY, HAVING and the like, whose results go nowhere. */
  readonly conditions: readonly Expression[];
  /** The variables that get the items. */
  readonly into: readonly Name[];
  readonly assignments: readonly Assignment[];
  readonly insert?: { readonly columns: readonly string[] | undefined; readonly rows: Query } | undefined;
}

export interface Query {
  readonly named: readonly {
    readonly name: string;
    readonly columns: readonly string[] | undefined;
    readonly query: Query;
  }[];
  readonly branches: readonly Select[];
  /** INTERSECT or EXCEPT joins the branches, so their rows are compared. */
  readonly comparesBranches: boolean;
  readonly orderBy: readonly Expression[];
  /** How many of those keys only sort. The others pick rows: all under a LIMIT, and the later ones under DISTINCT ON. */
  readonly sortingKeys: number;
}

/** The expression inside any brackets and casts. */
export function bare(expression: Expression): Expression {
  let inner = expression;
  while (inner.type === 'group' || inner.type === 'cast') inner = inner.operand;
  return inner;
}

export function withoutBrackets(expression: Expression): Expression {
  let inner = expression;
  while (inner.type === 'group') inner = inner.operand;
  return inner;
}

/** As an operand of AND, a bare column is tested for truth, where in GROUP BY or an index it is only passed on. */
export function asCondition(test: Expression): Expression {
  if (withoutBrackets(test).type === 'operation') return test;
  return { type: 'operation', operator: 'and', operands: [test], start: test.start, end: test.end };
}

/** The operands of an AND or an OR, through any brackets, or else the expression itself. */
export function termsOf(expression: Expression, operator: 'and' | 'or'): Expression[] {
  const inner = withoutBrackets(expression);
  const isJoined = inner.type === 'operation' && inner.operator === operator;
  return isJoined ? inner.operands.flatMap((operand) => termsOf(operand, operator)) : [inner];
}
