import type ts from 'typescript';
import type { LintedFile, Project } from '../../rule.ts';
import { soleCase, someCase } from '../../types/cases.ts';
import { conversionTo } from '../../types/conversions.ts';

type MessageId =
  | 'fromAny'
  | 'asserted'
  | 'disguised'
  | 'claimed'
  | 'parameter'
  | 'callback'
  | 'assigned'
  | 'shape'
  | 'metadata'
  | 'predicate';
export type File = LintedFile<MessageId>;

export const MESSAGES: Record<MessageId, string> = {
  fromAny:
    'This `any` is used as `{{type}}`, but it may hold a plain value where a case belongs. Write `{{conversion}}`.',
  asserted: 'An assertion to `{{type}}` does not turn a plain value into a case. Write `{{conversion}}`.',
  disguised: 'An assertion does not turn a case into its value. Write `{{conversion}}`.',
  claimed:
    '`{{callee}}` only claims to give `{{type}}`: nothing turns its plain values into cases. Leave the cases out of the type argument, and write `{{conversion}}`.',
  parameter:
    'This parameter is given `any`, which may hold a plain value where `{{type}}` has a case. Type it as `unknown`, and write `{{conversion}}`.',
  callback:
    'This function is given `any`, which may hold a plain value where `{{type}}` has a case. Call it with `{{conversion}}`.',
  assigned:
    'The compiler does not check this write, which may put a plain value where `{{type}}` has a case. Write `{{conversion}}`.',
  shape: 'This shape leaves a plain value where the type has a case. Write `{{shape}}`.',
  metadata: 'The project stores cases under this key, and they never equal a plain value. Read it as `{{type}}`.',
  predicate:
    'A type guard does not turn a plain value into `{{type}}`. Write `{{conversion}}`, or test with the enum’s `is`.',
};

/** `revive` keeps the other fields' types only if its input has them, so untyped input is asserted first. */
export function describe(project: Project, type: ts.Type, value: string, isTyped = false): Record<string, string> {
  const awaited = project.checker.getAwaitedType(type) ?? type;
  const name = soleCase(project.checker, awaited)?.name ?? project.checker.typeToString(awaited.getNonNullableType());
  const shown = name.length > 60 ? `${name.slice(0, 59)}…` : name;
  const input = isTyped || someCase(project.checker, awaited) ? value : `${value} as ${shown}`;
  return { type: shown, conversion: conversionTo(project, type, input) };
}
