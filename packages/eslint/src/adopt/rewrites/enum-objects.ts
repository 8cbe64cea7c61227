import ts from 'typescript';
import { asOperand, parenthesizedIfNeeded, replace } from '../../syntax/edits.ts';
import {
  callAround,
  callTaking,
  hasOperator,
  isRead,
  isReference,
  keyOf,
  methodCallOn,
  nodesOf,
  scalarAt,
  withAssertions,
  withoutAssertions,
  withParentheses,
} from '../../syntax/nodes.ts';
import { lastNameOf, originOf } from '../../syntax/origin.ts';
import { type CaseType, caseAt, enumAt, isNumeric, isScalar, isUntyped, nonNullishMembers } from '../../types/cases.ts';
import { holdsCase, itemTypeOf } from '../../types/contents.ts';
import { valuesByName } from '../../types/declarations.ts';
import { type ObjectUse, objectUseOf, wholeReference } from '../../uses/enum-objects.ts';
import { isCondition } from '../../uses/truth-tests.ts';
import { checksPlainValues } from '../../uses/validators.ts';
import { filterOfReverseMappings, listsInOrder, membershipTestOn } from '../listings.ts';
import { nullabilityOf, type Rewrite, type Rewriter, rewrite } from '../rewrite.ts';

/** The lists of an enum are frozen and shared, so any other use gets a copy, as it did before. */
const READING_METHODS = /^(map|flatMap|filter|forEach|find\w*|some|every|reduce\w*|join|slice|concat|indexOf|at)$/;

function isOnlyRead(list: ts.Expression): boolean {
  const node = withParentheses(list);
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name.text === 'length') return true;
  const isChecked = ['IsIn', 'IsNotIn'].includes(lastNameOf(callTaking(node)?.expression ?? node));
  const isOption = ts.isPropertyAssignment(parent) && keyOf(parent) === 'enum';
  const isIterated = ts.isForOfStatement(parent) || ts.isSpreadElement(parent);
  return isChecked || isOption || isIterated || READING_METHODS.test(methodCallOn(node)?.name ?? '');
}

/** Tells whether `Object.values(Status)` goes where plain values are wanted, though it was typed as the enum. */
function wantsValues(file: Rewriter, list: ts.Expression): boolean {
  const { checker } = file;
  const call = callAround(list);
  const decorated = call && ts.isDecorator(call.parent) ? call.parent.parent : undefined;
  if (call && decorated && originOf(file, call.expression).from === 'class-validator') {
    return !holdsCase(file, checker.getTypeAtLocation(decorated));
  }
  const { parent } = withParentheses(list);
  // A schema's `enum`, or `valid(...Object.values(Status))`, is checked against plain values.
  if (ts.isPropertyAssignment(parent) && keyOf(parent) === 'enum' && !decorated) return true;
  if (call && checksPlainValues(originOf(file, call.expression))) return true;
  const context = checker.getContextualType(ts.isSpreadElement(parent) ? parent : withParentheses(list));
  if (!context || holdsCase(file, context)) return false;
  const item = ts.isSpreadElement(parent) ? context : itemTypeOf(file, context);
  const isLibraryCall = call && !/^(project|built-in|enumkit)$/.test(originOf(file, call.expression).from);
  return item && isScalar(item)
    ? true
    : !!isLibraryCall && !checker.getResolvedSignature(call)?.declaration?.typeParameters;
}

function rewriteListing(
  file: Rewriter,
  kind: string,
  call: ts.CallExpression,
  name: string,
  found: CaseType,
): Rewrite[] {
  const test = kind !== 'entries' && (kind === 'values' || !isNumeric(found)) && membershipTestOn(call);
  if (test) {
    const sought = withoutAssertions(test.arguments[0] as ts.Expression);
    const lookup = `${name}.${kind === 'values' ? 'tryFrom' : 'tryFromName'}(${sought.getText()})`;
    // The values of a numeric enum's object include its names.
    const type = file.checker.getTypeAtLocation(sought);
    const mayBeName = isUntyped(type) || nonNullishMembers(type).some(({ flags }) => flags & ts.TypeFlags.StringLike);
    if (!isNumeric(found) || !mayBeName) return [negatable(test, lookup)];
    return isReference(sought) ? [negatable(test, `(${lookup} ?? ${name}.tryFromName(${sought.getText()}))`)] : [];
  }
  const whole = isNumeric(found) ? filterOfReverseMappings(call, kind) : call;
  if (!whole) {
    // Without such a filter, the list had the reverse mappings too.
    const [names, values] = [`...${name}.names()`, `...${name}.values()`];
    const isExact = kind !== 'entries' && listsInOrder([...valuesByName(file, found).values()]);
    return isExact
      ? [rewrite(call, kind === 'keys' ? `[${values}.map(String), ${names}]` : `[${names}, ${values}]`)]
      : [];
  }
  if (kind === 'entries')
    return [rewrite(whole, `${name}.cases().map((each): [string, ${name}] => [each.name, each])`)];
  const list = `${name}.${kind === 'keys' ? 'names' : wantsValues(file, whole) ? 'values' : 'cases'}()`;
  return [rewrite(whole, isOnlyRead(whole) ? list : `[...${list}]`)];
}

/** Replaces a test by a comparison of a lookup with `null`, and absorbs a leading `!`. */
function negatable(test: ts.Expression, lookup: string): Rewrite {
  const { parent } = withParentheses(test);
  const isNegated = ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken;
  const node = isNegated ? parent : test;
  const text = `${lookup} ${isNegated ? '===' : '!=='} null`;
  return rewrite(
    node,
    hasOperator(node.parent, '&&', '||') || (isCondition(node) && !ts.isPrefixUnaryExpression(node.parent))
      ? text
      : parenthesizedIfNeeded(node, text),
  );
}

function rewriteLookup(file: Rewriter, node: ts.ElementAccessExpression, name: string, found: CaseType): Rewrite[] {
  const { checker } = file;
  const key = withoutAssertions(node.argumentExpression);
  const types = nonNullishMembers(checker.getTypeAtLocation(key));
  if (hasOperator(node.parent, '=') && node.parent.left === node) return [];
  if (caseAt(checker, key)) {
    // A string enum had no reverse mappings: its value was used as a name.
    if (!isNumeric(found))
      return [rewrite(node, parenthesizedIfNeeded(node, `${name}.tryFromName(${asOperand(key)}?.value) ?? undefined`))];
    return [rewrite(node, `${asOperand(key)}${nullabilityOf(file, key) === 'never' ? '' : '?'}.name`)];
  }
  if (types.every((type) => type.isStringLiteral() && found.names.includes(type.value))) return [];
  if (isNumeric(found) && types.every(({ flags }) => flags & ts.TypeFlags.NumberLike)) {
    const isKnown = found.values.includes(scalarAt(key) ?? '');
    return [rewrite(node, isKnown ? `${name}.from(${key.getText()}).name` : `${name}.tryFrom(${key.getText()})?.name`)];
  }
  const isName = nonNullishMembers(checker.getTypeAtLocation(node.argumentExpression)).every((type) =>
    type.isStringLiteral(),
  );
  if (isNumeric(found) && !isName) return [];
  const { parent } = withParentheses(node);
  const lookup = `${name}.tryFromName(${key.getText()})`;
  const isNullFine = isCondition(node) || (hasOperator(parent, '??', '||') && parent.left === withParentheses(node));
  return [rewrite(node, isNullFine ? lookup : parenthesizedIfNeeded(node, `${lookup} ?? undefined`))];
}

function rewriteZod(file: Rewriter, call: ts.CallExpression, name: string): Rewrite[] {
  const [, options] = call.arguments;
  if (options && !ts.isStringLiteralLike(options)) return [];
  const schema = `${file.imports.name('zEnum', 'enumkit/zod')}(${name}${options ? `, { error: ${options.getText()} }` : ''})`;
  const outer = callTaking(call);
  const isKey = outer?.arguments?.[0] === call && /^(partialR|r)ecord$/.test(lastNameOf(outer.expression));
  return [rewrite(call, isKey ? `${schema}.in` : schema)];
}

function rewriteUse(file: Rewriter, use: ObjectUse, name: string, found: CaseType): Rewrite[] {
  switch (use.kind) {
    case 'values':
    case 'keys':
    case 'entries':
      return rewriteListing(file, use.kind, use.node, name, found);
    case 'lookup':
      return rewriteLookup(file, use.node, name, found);
    case 'zod':
      return rewriteZod(file, use.node, name);
    case 'isEnum':
      return [negatable(use.node, `${name}.tryFrom(${use.node.arguments[0]?.getText()})`)];
    case 'in':
      return isNumeric(found) ? [] : [negatable(use.node, `${name}.tryFromName(${use.node.left.getText()})`)];
    case 'for-in': {
      const { node } = use;
      const edit = { start: node.initializer.end, end: node.expression.end, text: ` of ${name}.names()` };
      return isNumeric(found) ? [] : [{ node: node.expression, edits: [edit] }];
    }
    case 'option': {
      const decorated = ts.findAncestor(use.node, ts.isDecorator)?.parent;
      const isPlainColumn = decorated && !holdsCase(file, file.checker.getTypeAtLocation(decorated));
      const isFine = use.library === '@nestjs/swagger' || (use.library === 'typeorm' && isPlainColumn);
      return isFine ? [rewrite(use.node, `${name}.values()`)] : [];
    }
    case 'IsEnum': {
      const { node } = use;
      // On a field that holds cases, it is rewritten with the field's other decorators.
      if (!ts.isDecorator(node.parent) || holdsCase(file, file.checker.getTypeAtLocation(node.parent.parent)))
        return [];
      const edits = [
        replace(node.expression, file.imports.name('IsIn', 'class-validator')),
        replace(node.arguments[0] as ts.Node, `${name}.values()`),
      ];
      return /\$constraint/.test(node.getText()) ? [] : [{ node, edits }];
    }
    default:
      return [];
  }
}

/** Rewrites the places that read the enum as an object of names and values. */
export function rewriteEnumObjects(file: Rewriter): Rewrite[] {
  return nodesOf(file.source, ts.isIdentifier)
    .map(wholeReference)
    .flatMap((reference) => {
      const isMemberRead = ts.isPropertyAccessExpression(withAssertions(reference).parent);
      const found = !isMemberRead && isRead(reference) ? enumAt(file.checker, reference) : undefined;
      const use = found?.valueType && objectUseOf(file, reference);
      return found && use ? rewriteUse(file, use, reference.getText(), found) : [];
    });
}
