import ts from 'typescript';
import { defineRule, type LintedFile, type Project, type Rule } from '../rule.ts';
import {
  callAround,
  callTaking,
  isRead,
  keyOf,
  methodCallOn,
  nodesOf,
  optionOf,
  withAssertions,
  withParentheses,
} from '../syntax/nodes.ts';
import { originOf } from '../syntax/origin.ts';
import { enumAt, isAny, isScalar, isUntyped, nonNullishMembers } from '../types/cases.ts';
import { type ObjectUse, objectUseOf, wholeReference } from '../uses/enum-objects.ts';
import { flowsOf } from '../uses/flows.ts';

const PLAIN_OBJECT = '`Object.fromEntries(E.cases().map((each) => [each.name, each.value]))`';
const ADVICE: Record<ObjectUse['kind'], string> = {
  values: '`E.cases()` or `E.values()`',
  keys: '`E.names()`',
  entries: '`E.cases().map((each) => [each.name, each])`',
  zod: '`zEnum(E)`',
  IsEnum: '`@EnumField(E)`, or `@EnumType(E)` with `@IsEnumCase(E)`',
  isEnum: '`E.tryFrom(value) !== null`',
  ParseEnumPipe: '`@EnumParam(name, E)` or `@EnumQuery(name, E)`',
  option: '`enum: E.values()`',
  in: '`E.tryFromName(name) !== null`',
  'for-in': '`for (const name of E.names())`',
  lookup: '`E.tryFromName(name)`, or `E.tryFrom(value)?.name`',
};
const OPTION_ADVICE: Readonly<Record<string, string>> = {
  typeorm: '`@EnumColumn(E)`, or `enumColumn(E)` in an EntitySchema',
  '@nestjs/swagger': '`enum: E.values()`, or `@EnumField(E)`',
};
/** These take anything, and read it as a TypeScript enum. */
const READERS =
  /^(stringify|getOwnPropertyNames|ownKeys|hasOwn|assign|registerEnumType|values|keys|entries|toPairs|invert)$/;

/** Tells whether a parameter is typed as a TypeScript enum would need: any object, or a record of scalars. */
function takesPlainObject({ checker }: Project, declared: ts.Type): boolean {
  return nonNullishMembers(checker.getBaseConstraintOfType(declared) ?? declared).some((type) => {
    const values = type.getStringIndexType();
    return type.flags & ts.TypeFlags.NonPrimitive || (values && (isUntyped(values) || isScalar(values)));
  });
}

function adviceForArgument(project: Project, argument: ts.Expression, isThunk: boolean): string | undefined {
  const call = callTaking(argument);
  const callee = call && originOf(project, call.expression);
  if (!call || !callee || callee.from === 'enumkit') return undefined;
  if (callee.name === 'registerEnumType') return 'the GraphQL adapter, `enumkit/graphql`';
  if (callee.from === 'class-transformer' && callee.name === 'Type') return '`@EnumType(E)`';
  if (READERS.test(callee.name) && callee.from !== 'project') return PLAIN_OBJECT;
  if (call.expression.getText().endsWith('.hasOwnProperty.call')) return ADVICE.in;
  if (callee.from === 'built-in') return undefined;

  const { checker } = project;
  const { parameters } = (checker.getResolvedSignature(call)?.declaration ?? {}) as Partial<ts.SignatureDeclaration>;
  const parameter = parameters?.[call.arguments?.indexOf(argument) ?? -1];
  const written = parameter && checker.getTypeAtLocation(parameter);
  const declared = isThunk ? written?.getCallSignatures()[0]?.getReturnType() : written;
  if (!declared) return undefined;
  // A library's `any` is often a logger's or a test's. In the project's own code, it usually means a helper for TypeScript enums.
  const isOwnAny = callee.from === 'project' && !!(declared.flags & ts.TypeFlags.Any);
  return isOwnAny || takesPlainObject(project, declared) ? `\`E.values()\`, or ${PLAIN_OBJECT}` : undefined;
}

/** Tells whether the enum is assigned, returned or asserted to a type that only a TypeScript enum is meant for. */
function isStoredAsPlainObject(project: Project, reference: ts.Expression): boolean {
  const { checker } = project;
  const node = withAssertions(reference);
  const call = callAround(node);
  if (call && originOf(project, call.expression).from === 'enumkit') return false;
  const isAsserted = node !== withParentheses(reference);
  const types = [isAsserted && checker.getTypeAtLocation(node), !callTaking(node) && checker.getContextualType(node)];
  const acceptsClass = (type: ts.Type): boolean => !!(type.getProperty('tryFromName') || type.getProperty('prototype'));
  const isAnyVariable = ts.isVariableDeclaration(node.parent) && isAny(checker.getTypeAtLocation(node.parent));
  return (
    isAnyVariable ||
    types.some((type) => type && takesPlainObject(project, type) && !nonNullishMembers(type).some(acceptsClass))
  );
}

function adviceFor(project: Project, reference: ts.Expression): string | undefined {
  const use = objectUseOf(project, reference);
  if (use?.kind === 'option')
    return use.library === 'enumkit' ? undefined : (OPTION_ADVICE[use.library] ?? ADVICE.option);
  if (use?.kind === 'lookup') {
    const key = use.node.argumentExpression;
    const isUnchecked =
      ts.isAssertionExpression(key) || project.checker.getTypeAtLocation(use.node).flags & ts.TypeFlags.Any;
    return isUnchecked ? ADVICE.lookup : undefined;
  }
  if (use) return ADVICE[use.kind];

  const node = withAssertions(reference);
  const { parent } = node;
  if (ts.isSpreadAssignment(parent)) return PLAIN_OBJECT;
  if (methodCallOn(node)?.name === 'hasOwnProperty') return ADVICE.in;
  // A column map has `enum` too, but no `type`.
  if (ts.isPropertyAssignment(parent) && keyOf(parent) === 'enum' && !callAround(node)) {
    return optionOf(parent.parent, 'type') && ADVICE.option;
  }
  const advice = ts.isArrowFunction(parent)
    ? adviceForArgument(project, parent, true)
    : adviceForArgument(project, node, false);
  return advice ?? (isStoredAsPlainObject(project, reference) ? PLAIN_OBJECT : undefined);
}

/** Saves time by skipping the commonest uses before the checker is asked, such as the `Status` of `Status.Paid`. */
function isUsedWhole(node: ts.Expression): boolean {
  const { parent } = withAssertions(node);
  return (
    flowsOf(node.getSourceFile()).has(withAssertions(node)) ||
    withAssertions(node) !== withParentheses(node) ||
    !!callTaking(withAssertions(node)) ||
    methodCallOn(withAssertions(node))?.name === 'hasOwnProperty' ||
    ts.isForInStatement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isElementAccessExpression(parent) ||
    (ts.isPropertyAssignment(parent) && keyOf(parent) === 'enum') ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword)
  );
}

export const noEnumObject: Rule = defineRule({
  description: 'Disallow passing an enum to code that expects a TypeScript enum',
  messages: {
    object: '{{enum}} is a class, not an object of names and values like a TypeScript enum. Use {{advice}}.',
  },
  check(file: LintedFile<'object'>) {
    const references = [
      ...nodesOf(file.source, ts.isIdentifier).map(wholeReference),
      ...nodesOf(file.source, ts.isCallExpression),
    ];
    for (const reference of references) {
      const found = isUsedWhole(reference) && isRead(reference) && enumAt(file.checker, reference);
      const advice = found && adviceFor(file, reference);
      if (!advice) continue;
      const name = ts.isCallExpression(reference) ? found.name : reference.getText();
      file.report(reference, 'object', { enum: name, advice: advice.replace(/\bE\b/g, () => name) });
    }
  },
});
