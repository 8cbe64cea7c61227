// graphql-js answers with the last name that a case has, and sorting a schema can put an alias last. Sorting also makes
// each type again from its config, so only the class itself can correct that. Other types' answers stay as they are.

import { GraphQLEnumType } from 'graphql';

/** The extension of an alias that names the member to answer with. */
export const ALIAS_OF = 'enumkitAliasOf';

type Answer = (this: GraphQLEnumType, value: unknown) => unknown;

let isInstalled = false;

export function neverAnswerWithAliases(): void {
  if (isInstalled) return;
  const prototype = GraphQLEnumType.prototype as unknown as Record<string, Answer | undefined>;
  // graphql 16 has the first, and 17 both.
  const methods = ['serialize', 'coerceOutputValue'].filter((name) => typeof prototype[name] === 'function');
  if (methods.length === 0) {
    throw new Error(
      'GraphQLEnumType has no serialize or coerceOutputValue. enumkit/graphql supports graphql 16 and 17.',
    );
  }
  for (const method of methods) {
    const answer = prototype[method] as Answer;
    prototype[method] = function (value) {
      const name = answer.call(this, value);
      const preferred = this.getValue(name as string)?.extensions[ALIAS_OF];
      return typeof preferred === 'string' && this.getValue(preferred) ? preferred : name;
    };
  }
  isInstalled = true;
}
