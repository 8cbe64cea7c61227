import type ts from 'typescript';
import type { LintedFile, Project } from '../../rule.ts';
import { adviseConversion, type Input, shortNameOf } from '../../types/conversions.ts';

type MessageId =
  | 'fromAny'
  | 'loop'
  | 'asserted'
  | 'assertedToScalar'
  | 'hiddenCase'
  | 'claimed'
  | 'schema'
  | 'parameter'
  | 'callback'
  | 'assigned'
  | 'shape'
  | 'metadata'
  | 'predicate';
export type File = LintedFile<MessageId>;

export const MESSAGES: Record<MessageId, string> = {
  fromAny: 'This `any` is used as `{{type}}`, but it may hold a plain value instead of a case. {{advice}}',
  loop: 'This loop assigns `any` to `{{type}}`, but it may hold a plain value instead of a case. Loop with `const item`, and convert it in the body. {{advice}}',
  asserted: 'An assertion to `{{type}}` does not turn a plain value into a case. {{advice}}',
  assertedToScalar: 'An assertion does not turn a case into its value. Write `{{conversion}}`.',
  hiddenCase:
    '`{{value}}` can be a case of {{enum}}, but is used as a string or a number. Store the case’s `.{{scalar}}` there, or use a type that shows the case.',
  claimed:
    '`{{callee}}` is typed as returning `{{type}}`, but nothing turns its plain values into cases. Type its result with plain values, and convert it. {{advice}}',
  schema:
    'This schema is typed as returning `{{type}}`, but it does not turn plain values into cases. Use `zEnum` from `enumkit/zod` for each case, or a transform that calls the enum’s `from`.',
  parameter:
    'This parameter receives `any`, which may hold a plain value where `{{type}}` has a case. Type it as `unknown`, and convert it. {{advice}}',
  callback:
    'This function is called with `any`, which may hold a plain value where `{{type}}` has a case. Wrap it in a function that converts `value` first. {{advice}}',
  assigned:
    'The compiler does not check this assignment, which may put a plain value where `{{type}}` has a case. {{advice}}',
  shape: 'This shape does not convert every case in the type. {{advice}}',
  metadata: 'The project stores cases under this key, and they never equal a plain value. Read it as `{{type}}`.',
  predicate:
    'A type guard does not turn a plain value into `{{type}}`. Test with the enum’s `is`, or convert the value. {{advice}}',
};

/** Fills in the `type` and the `advice` of a message. */
export function describe(project: Project, type: ts.Type, input: Input): Record<string, string> {
  return { type: shortNameOf(project, type), advice: adviseConversion(project, type, input) };
}
