// The one file that changes graphql-js itself.
//
// graphql-js answers with the last name that a case has, and sorting a schema can put an alias last. Sorting also makes
// each type again from its config, so only the class itself can correct that. Other types' answers stay as they are.

import { GraphQLEnumType, GraphQLObjectType, GraphQLSchema, graphqlSync } from 'graphql';

/** The extension of an alias that names the member to answer with. */
export const ALIAS_OF = 'enumkitAliasOf';

type Answer = (this: GraphQLEnumType, value: unknown) => unknown;

let isInstalled = false;

/** Runs a real query, since the methods could exist and no longer be the ones that write a result. */
function answersWithValue(): boolean {
  const values = { current: { value: 1 }, alias: { value: 1, extensions: { [ALIAS_OF]: 'current' } } };
  const probe = { type: new GraphQLEnumType({ name: 'Probe', values }), resolve: () => 1 };
  const schema = new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields: { probe } }) });
  return graphqlSync({ schema, source: '{ probe }' }).data?.probe === 'current';
}

export function neverAnswerWithAliases(): void {
  if (isInstalled) return;
  const prototype = GraphQLEnumType.prototype as unknown as Record<string, Answer | undefined>;
  // graphql 16 has the first, and 17 both.
  const methods = ['serialize', 'coerceOutputValue'].filter((name) => typeof prototype[name] === 'function');
  for (const method of methods) {
    const answer = prototype[method] as Answer;
    prototype[method] = function (value) {
      const name = answer.call(this, value);
      const preferred = this.getValue(name as string)?.extensions[ALIAS_OF];
      return typeof preferred === 'string' && this.getValue(preferred) ? preferred : name;
    };
  }
  if (!answersWithValue()) {
    throw new Error(
      'enumkit/graphql cannot keep aliases out of the responses of this version of graphql. It supports graphql 16 ' +
        'and 17. Upgrade enumkit, go back to a version of graphql that worked, or leave out withAliases().',
    );
  }
  isInstalled = true;
}
