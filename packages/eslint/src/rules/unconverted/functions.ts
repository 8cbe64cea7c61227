import ts from 'typescript';
import { callTaking, nodesOf, optionOf, shortText, withParentheses } from '../../syntax/nodes.ts';
import { packageOf } from '../../syntax/origin.ts';
import { isAny } from '../../types/cases.ts';
import { holdsCase } from '../../types/contents.ts';
import { hasMismatch } from '../../types/mismatches.ts';
import { isStrategyValidator } from '../../uses/requests.ts';
import { describe, type File } from './messages.ts';

/** Tells whether a callback's parameter holds cases where its caller passes `any`. */
function isGivenAny(file: File, callback: ts.Expression, position: number, declared: ts.Type): boolean {
  const { checker } = file;
  if (!holdsCase(file, declared)) return false;
  const call = callTaking(withParentheses(callback));
  const signature = checker.getContextualType(callback)?.getNonNullableType().getCallSignatures()[0];
  // These pass the project's own values: the instance to validate, or the property to store or to serialise.
  if (signature?.declaration && /^(class-validator|typeorm)$/.test(packageOf(file, signature.declaration)))
    return false;
  if (optionOf(call?.arguments?.[1], 'toPlainOnly')) return false;
  const passed = signature?.getTypeParameterAtPosition(position);
  return passed
    ? hasMismatch(file, passed, declared, isAny)
    : !!call && isAny(checker.getTypeAtLocation(call.expression));
}

export function checkCallbacks(file: File): void {
  const { checker, source } = file;
  const callbacks = [...nodesOf(source, ts.isArrowFunction), ...nodesOf(source, ts.isFunctionExpression)];
  const validators = nodesOf(source, ts.isMethodDeclaration).filter(isStrategyValidator);
  for (const callback of [...callbacks, ...validators]) {
    for (const [position, parameter] of callback.parameters.entries()) {
      const declared = parameter.type && checker.getTypeFromTypeNode(parameter.type);
      if (!declared || !holdsCase(file, declared)) continue;
      if (ts.isMethodDeclaration(callback) || isGivenAny(file, callback, position, declared)) {
        file.report(parameter, 'parameter', describe(file, declared, { text: shortText(parameter.name) }));
      }
    }
  }
}

/** Checks a function that is passed by its name, as in `rows.map(toJob)` and `const parse: Parser = JSON.parse`. */
export function checkNamedFunction(file: File, value: ts.Expression, type: ts.Type): void {
  const { checker } = file;
  const [own, ...overloads] = type.getCallSignatures();
  if (!own || overloads.length || own.typeParameters) return;
  const takesCases = own.parameters.some((parameter) => holdsCase(file, checker.getTypeOfSymbol(parameter)));
  if (!takesCases && !isAny(own.getReturnType())) return;
  const wanted = checker.getContextualType(value)?.getNonNullableType().getCallSignatures()[0];
  if (wanted && hasMismatch(file, own.getReturnType(), wanted.getReturnType(), isAny)) {
    file.report(value, 'fromAny', describe(file, wanted.getReturnType(), { text: `${shortText(value)}(…)` }));
  } else if (own.declaration && packageOf(file, own.declaration) !== 'enumkit') {
    const declared = own.parameters.map(checker.getTypeOfSymbol).find((each, at) => isGivenAny(file, value, at, each));
    if (declared) file.report(value, 'callback', describe(file, declared, { text: 'value' }));
  }
}
