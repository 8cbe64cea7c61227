// The helpers of `kysely/helpers/*` leave no trace but their raw SQL, so they are known by its text.

import type { OperationNode, RawNode } from 'kysely';
import { functionIn, is, unwrap } from './nodes.ts';

const ARRAY_FROM = [
  "(select coalesce(json_agg(agg), '[]') from ? as agg)",
  "(select cast(coalesce(json_arrayagg(json_object(?)), '[]') as json) from ? as agg)",
  "(select coalesce(json_group_array(json_object(?)), '[]') from ? as agg)",
];
const OBJECT_FROM = ['(select to_json(obj) from ? as obj)', '(select json_object(?) from ? as obj)'];
const BUILD_OBJECT = /^(jsonb?_build_object|jsonb?_object)(\(\?\))?$/;

/** Finds the subquery of `jsonArrayFrom` or `jsonObjectFrom`. */
export function jsonSubqueryIn(node: RawNode): { query: OperationNode; isArray: boolean } | undefined {
  const text = node.sqlFragments.join('?');
  const isArray = ARRAY_FROM.includes(text);
  return isArray || OBJECT_FROM.includes(text)
    ? { query: node.parameters.at(-1) as OperationNode, isArray }
    : undefined;
}

/** The items of a `sql.join`, without the commas between them. */
export function joinedItems(node: OperationNode | undefined): OperationNode[] {
  return is(node, 'RawNode') ? node.parameters.filter((_, index) => index % 2 === 0) : [];
}

/** Finds the keys and values of `jsonBuildObject`, or of a call of the function behind it. */
export function jsonEntriesIn(node: OperationNode): [key: string, value: OperationNode][] | undefined {
  const call = is(node, 'RawNode')
    ? { name: node.sqlFragments.join('?'), args: joinedItems(node.parameters[0]) }
    : functionIn(node);
  if (!call || !BUILD_OBJECT.test(call.name)) return undefined;
  return call.args.flatMap((argument, index) => {
    const key = unwrap(argument);
    const member = call.args[index + 1];
    return index % 2 === 0 && member && is(key, 'ValueNode') ? [[String(key.value), member] as const] : [];
  }) as [string, OperationNode][];
}
