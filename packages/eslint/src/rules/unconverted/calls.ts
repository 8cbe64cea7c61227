import ts from 'typescript';
import { nodesOf } from '../../syntax/nodes.ts';
import { lastNameOf, originOf } from '../../syntax/origin.ts';
import { isAny, isScalar } from '../../types/cases.ts';
import { caseOrListOf, itemTypeOf } from '../../types/contents.ts';
import { adviseShape } from '../../types/conversions.ts';
import { isSchema } from '../../types/schemas.ts';
import { shapeMissesCase } from '../../types/shapes.ts';
import { calleeOf, uncheckedResultOf } from '../../uses/generic-calls.ts';
import { metadataReadBy } from '../../uses/metadata.ts';
import { describe, type File } from './messages.ts';
import { checkCustomSchema } from './schemas.ts';

export function checkCalls(file: File, allow: readonly string[]): void {
  const calls = [...nodesOf(file.source, ts.isCallExpression), ...nodesOf(file.source, ts.isTaggedTemplateExpression)];
  for (const call of calls) {
    if (ts.isCallExpression(call)) checkCustomSchema(file, call);
    const claimed = uncheckedResultOf(file, call);
    const callee = calleeOf(call);
    if (!claimed || allow.some((name) => `.${callee.getText()}`.endsWith(`.${name}`))) continue;
    if (lastNameOf(callee) === 'custom' && isSchema(file.checker.getTypeAtLocation(call))) continue;
    const node = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    file.report(node, 'claimed', {
      callee: lastNameOf(callee) || 'This call',
      ...describe(file, file.checker.getAwaitedType(claimed) ?? claimed, { text: 'result', typed: 'result' }),
    });
  }
}

/** `revive` may be given a value that is only asserted to have cases, if its shape lists them all. */
export function checkShapes(file: File): void {
  const { checker } = file;
  for (const {
    expression: callee,
    arguments: [data, shape],
  } of nodesOf(file.source, ts.isCallExpression)) {
    if (!data || !shape || lastNameOf(callee) !== 'revive' || originOf(file, callee).from !== 'enumkit') continue;
    const held = checker.getTypeAtLocation(data);
    const call = ts.isAwaitExpression(data) ? data.expression : data;
    const isClaimed = ts.isAssertionExpression(data) || (ts.isCallExpression(call) && call.typeArguments);
    if (isClaimed && shapeMissesCase(file, checker.getTypeAtLocation(shape), held)) {
      file.report(shape, 'shape', { advice: adviseShape(file, held, (text) => text) });
    }
  }
}

/** A guard that reads `string[]` where `@Roles(…)` has stored cases finds no role. */
export function checkMetadata(file: File): void {
  const { checker } = file;
  for (const call of nodesOf(file.source, ts.isCallExpression)) {
    const stored = metadataReadBy(file, call).find((type) => caseOrListOf(file, type));
    const read =
      stored &&
      (isAny(checker.getTypeAtLocation(call)) ? checker.getContextualType(call) : checker.getTypeAtLocation(call));
    if (read && isScalar(itemTypeOf(file, read) ?? read))
      file.report(call, 'metadata', { type: checker.typeToString(stored) });
  }
}
