import { ESLintUtils, type JSONSchema, type TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { refuseUnsupportedPeers } from './peers.ts';
import type { Edit } from './syntax/edits.ts';

// This runs here because every rule imports this file before it uses a peer.
refuseUnsupportedPeers();

export type Rule = TSESLint.RuleModule<string, unknown[]>;

/** A program and its checker. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
}

/** The file that a rule checks. Rules read TypeScript's tree, as some of them also have to read other files. */
export interface LintedFile<MessageId extends string = never> extends Project {
  readonly source: ts.SourceFile;
  readonly comments: () => readonly { readonly value: string; readonly range: readonly [number, number] }[];
  report(node: ts.Node, messageId: MessageId, data?: Record<string, string>, fix?: readonly Edit[]): void;
}

interface RuleDefinition<MessageId extends string, Options> {
  readonly description: string;
  readonly messages: Record<MessageId, string>;
  readonly options?: Record<keyof Options, JSONSchema.JSONSchema4>;
  readonly fixable?: boolean;
  check(file: LintedFile<NoInfer<MessageId>>, options: Partial<Options>): void;
}

export function defineRule<MessageId extends string, Options = object>({
  description,
  messages,
  options,
  fixable,
  check,
}: RuleDefinition<MessageId, Options>): Rule {
  return ESLintUtils.RuleCreator.withoutDocs<unknown[], string>({
    meta: {
      type: 'problem',
      docs: { description },
      messages,
      schema: options ? [{ type: 'object', properties: options, additionalProperties: false }] : [],
      ...(fixable && { fixable: 'code' }),
    },
    defaultOptions: [],
    create: (context) => ({
      Program(root): void {
        const { sourceCode } = context;
        const { program, esTreeNodeToTSNodeMap } = ESLintUtils.getParserServices(context);
        const file: LintedFile<MessageId> = {
          program,
          checker: program.getTypeChecker(),
          source: esTreeNodeToTSNodeMap.get(root),
          comments: () => sourceCode.getAllComments(),
          report: (node, messageId, data = {}, fix) =>
            context.report({
              loc: { start: sourceCode.getLocFromIndex(node.getStart()), end: sourceCode.getLocFromIndex(node.end) },
              messageId,
              data,
              fix: fix
                ? (fixer) => fix.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text))
                : null,
            }),
        };
        check(file, (context.options[0] ?? {}) as Partial<Options>);
      },
    }),
  });
}
