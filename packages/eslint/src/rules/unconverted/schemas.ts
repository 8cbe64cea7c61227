import ts from 'typescript';
import { lastNameOf } from '../../syntax/origin.ts';
import { holdsCase } from '../../types/contents.ts';
import { shortNameOf } from '../../types/conversions.ts';
import { mayBeUnconverted } from '../../types/mismatches.ts';
import { isSchema, outputOf } from '../../types/schemas.ts';
import { TESTS_FOR_CASE } from './checks.ts';
import type { File } from './messages.ts';

/** Checks a schema that is used as one with another output, such as `z.any()` as a `ZodType<Status>`. */
export function checkSchema(file: File, node: ts.Node, given: ts.Type, wanted: ts.Type | undefined): void {
  const { checker } = file;
  const claimed = wanted && wanted !== given && outputOf(checker, wanted);
  if (!claimed || !holdsCase(file, claimed)) return;
  const actual = outputOf(checker, given);
  if (actual && mayBeUnconverted(file, actual, claimed))
    file.report(node, 'schema', { type: shortNameOf(file, claimed) });
}

/** `z.custom<Status>()` returns its input, so it is right only with a test that nothing but a case passes. */
export function checkCustomSchema(file: File, call: ts.CallExpression): void {
  const { checker } = file;
  const type = lastNameOf(call.expression) === 'custom' && checker.getTypeAtLocation(call);
  const claimed = type && isSchema(type) && outputOf(checker, type);
  if (!claimed || !holdsCase(file, claimed)) return;
  const [test] = call.arguments;
  const signature = test && checker.getTypeAtLocation(test).getCallSignatures()[0];
  const declaration = signature?.declaration;
  // A type guard is checked where it is declared.
  if (declaration?.type && ts.isTypePredicateNode(declaration.type)) return;
  if ([test, declaration].some((node) => node && TESTS_FOR_CASE.test(node.getText()))) return;
  file.report(call, 'schema', { type: shortNameOf(file, claimed) });
}
