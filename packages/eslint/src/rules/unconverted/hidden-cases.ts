import type ts from 'typescript';
import { callTaking, shortText, withoutAssertions } from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origin.ts';
import { holdsCase } from '../../types/contents.ts';
import { contextOfUntyped } from '../../types/context.ts';
import { findMisplacedCase } from '../../types/mismatches.ts';
import { underlyingTypeOf, underlyingTypesOf } from '../../uses/hidden-cases.ts';
import type { File } from './messages.ts';

/** Reports a value that really has a case where the expected types have a string or a number. Tells whether it did. */
export function reportHiddenCase(file: File, value: ts.Expression, expected: readonly ts.Type[]): boolean {
  const misplaced = underlyingTypesOf(file, value)
    .map((type) => findMisplacedCase(file, type, expected))
    .find(Boolean);
  if (!misplaced) return false;
  const { found, path } = misplaced;
  file.report(value, 'hiddenCase', {
    value: shortText(withoutAssertions(value)) + path,
    enum: found.name,
    scalar: found.isPure ? 'name' : 'value',
  });
  return true;
}

/** Checks where a value goes that is typed as `any` or `object`, if it held cases before it got that type. */
export function checkHiddenFlow(file: File, value: ts.Expression): boolean {
  if (!holdsCase(file, underlyingTypeOf(file, value))) return false;
  const call = callTaking(value);
  // `parseInt` and the like convert their argument to a string, which for a case is its value.
  if (call && /^(parse(Int|Float)|(en|de)codeURI\w*|Error)$/.test(originOf(file, call.expression).name)) return false;
  return reportHiddenCase(file, value, contextOfUntyped(file.checker, value));
}
