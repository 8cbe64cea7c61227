// What the reader needs to know of a routine, apart from the statements in its body.

import { isSyntax, tokenize } from '@enumkit/sql';
import { type Dialect, isMysqlFamily } from '@enumkit/storage';
import type { Definition } from '../model/dependent.ts';
import { NUMBER_TYPES } from './functions.ts';
import type { Callee, Trace } from './trace.ts';
import { eitherOf, type Value, withCarried } from './value.ts';

/** Gives the test for names that may be the definition's variables. It takes every word of a declaration for one. */
export function variableTest(
  dialect: Dialect,
  { form, kind, sql, parameterNames }: Definition,
): (name: string) => boolean {
  if (form !== 'program') return () => false;
  if (kind !== 'trigger' && !parameterNames) return () => true;
  const names = new Set(parameterNames?.map((name) => name.toLowerCase()));
  let isDeclaring = false;
  for (const token of tokenize(dialect, sql)) {
    if (isSyntax(token, 'declare', dialect === 'postgres' ? 'begin' : ';')) isDeclaring = isSyntax(token, 'declare');
    else if (isDeclaring) names.add(token.text.toLowerCase());
  }
  return (name) => /^[@$]|^tg_|^(current|session)_/.test(name) || names.has(name.toLowerCase());
}

/** The parameters and variables that a MySQL routine declares with a numeric type, in lower case. */
export function numberVariablesOf(dialect: Dialect, { form, sql, parameterNames = [] }: Definition): Set<string> {
  if (form !== 'program' || !isMysqlFamily(dialect)) return new Set();
  const isNumberType = (word = ''): boolean => NUMBER_TYPES.has(word.toLowerCase());
  const names = parameterNames.filter((_, at) => isNumberType(parameterNames[at + 1]));
  const tokens = tokenize(dialect, sql);
  for (const [at, token] of tokens.entries()) {
    if (!isSyntax(token, 'declare')) continue;
    let last = at + 1;
    while (isSyntax(tokens[last + 1], ',')) last += 2;
    if (isNumberType(tokens[last + 1]?.text)) names.push(...tokens.slice(at + 1, last + 1).map(({ text }) => text));
  }
  return new Set(names.map((name) => name.toLowerCase()));
}

/** `returned` are the values that the traced body gives by RETURN or as its last query. */
export function calleeOf(trace: Trace, definition: Definition, returned: readonly Value[]): Callee {
  const { parameters = [], parameterNames = [], returns } = definition;
  const valuesOf = (names: readonly string[]): Value[] =>
    names.flatMap((name) => trace.variables.get(trace.fold(name)) ?? []);
  const typed = parameters.map(({ name }) => name);
  const taken = valuesOf(typed).flatMap(({ carries }) => carries.map(({ column }) => column));
  // An OUT parameter is a result too. A document that merely has the label in it is not followed.
  const labels = [...returned, ...valuesOf(parameterNames.filter((name) => !typed.includes(name)))].filter(
    ({ carries, template }) => carries.length > 0 && (template || carries.every(({ isExact }) => isExact)),
  );
  const result = returns && oneOf(labels);
  return {
    isFollowed: parameters.length > 0,
    reaches: [...new Set([...trace.reached, ...taken])],
    result:
      result &&
      withCarried({ ...result, constants: [] }, { isCertain: false, ...(returns === 'text' && { asText: true }) }),
  };
}

export function eitherCallee(callees: readonly Callee[]): Callee | undefined {
  if (callees.length <= 1) return callees[0];
  return {
    isFollowed: callees.some(({ isFollowed }) => isFollowed),
    reaches: [...new Set(callees.flatMap(({ reaches }) => reaches))],
    result: oneOf(callees.flatMap(({ result }) => result ?? [])),
  };
}

export function oneOf(values: readonly Value[]): Value | undefined {
  return values.length <= 1 ? values[0] : eitherOf(values);
}
