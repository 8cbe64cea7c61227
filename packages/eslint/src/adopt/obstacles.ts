import ts from 'typescript';
import type { Project } from '../rule.ts';
import { callAround, hasOperator, isRead, nodesOf, withAssertions, withoutAssertions } from '../syntax/nodes.ts';
import { lastNameOf, projectFiles, symbolOf } from '../syntax/origin.ts';
import { nonNullishMembers, unionMembers } from '../types/cases.ts';
import { type ObjectUse, objectUseOf, wholeReference } from '../uses/enum-objects.ts';
import { memberNames } from './declaration.ts';
import { filterOfReverseMappings, listsInOrder, membershipTestOn } from './listings.ts';

/** A use of a TypeScript enum that no fix can rewrite with the same behaviour. */
export interface Obstacle {
  readonly node: ts.Node;
  readonly reason: string;
}

interface Subject extends Project {
  readonly declaration: ts.EnumDeclaration;
  readonly symbol: ts.Symbol;
  readonly isNumeric: boolean;
}

const BIT_OPERATORS = ['&', '|', '^', '<<', '>>', '>>>'].flatMap((operator) => [operator, `${operator}=`]);
const COUNTING_OPERATORS = ['+=', '-=', '*=', '/=', '%=', '**='];
const REVERSE_MAPPINGS = 'its reverse mappings are read';

/** Finds every reference to the enum, including those through renamed imports and exports. */
function referencesTo(subject: Subject): ts.Identifier[] {
  const { checker, symbol, declaration } = subject;
  const references = new Set<ts.Identifier>();
  const names = new Set([symbol.name]);
  for (const name of names) {
    for (const source of projectFiles(subject).filter(({ text }) => text.includes(name))) {
      for (const node of nodesOf(source, ts.isIdentifier)) {
        if (node.text !== name || node === declaration.name || symbolOf(checker, node) !== symbol) continue;
        const { parent } = node;
        if (ts.isImportOrExportSpecifier(parent)) names.add(parent.name.text);
        else if (!ts.isImportClause(parent) && !ts.isExportAssignment(parent)) references.add(node);
        if (ts.isExportAssignment(parent) || (ts.isExportSpecifier(parent) && parent.name.text === 'default')) {
          const clauses = projectFiles(subject).flatMap((each) => nodesOf(each, ts.isImportClause));
          for (const { name: local } of clauses)
            if (local && symbolOf(checker, local) === symbol) names.add(local.text);
        }
      }
    }
  }
  return [...references];
}

function reasonAgainstObjectUse({ checker, declaration, isNumeric }: Subject, use: ObjectUse): string | undefined {
  switch (use.kind) {
    case 'values':
    case 'keys':
    case 'entries': {
      const isTest = use.kind === 'values' && membershipTestOn(use.node);
      const isInOrder = use.kind !== 'entries' && listsInOrder(declaration.members.map(checker.getConstantValue));
      const isKept = !isNumeric || isTest || isInOrder || filterOfReverseMappings(use.node, use.kind);
      return isKept ? undefined : REVERSE_MAPPINGS;
    }
    case 'in':
    case 'for-in':
      return isNumeric ? REVERSE_MAPPINGS : undefined;
    case 'lookup': {
      const key = nonNullishMembers(checker.getTypeAtLocation(use.node.argumentExpression));
      const isKnown = key.every((type) => type.flags & ts.TypeFlags.NumberLike || type.isStringLiteral());
      return isNumeric && !isKnown ? 'it is indexed by what may be a name or a value' : undefined;
    }
    case 'zod':
      return checker.getTypeAtLocation(use.node).getProperty('_zod') ? undefined : 'it is passed to Zod 3';
    case 'option':
      return use.library === 'typeorm' || use.library === '@nestjs/swagger' ? undefined : passedWhole(use.node);
    default:
      return undefined;
  }
}

function passedWhole(node: ts.Node): string {
  const call = callAround(ts.isArrowFunction(node.parent) ? node.parent : node);
  const callee = call && lastNameOf(call.expression);
  return callee ? `it is passed as an object to \`${callee}\`` : 'it is used as an object';
}

/** An enum's name is `undefined` until its declaration has run, or is inlined. A class's name throws. */
function isUsedTooEarly({ declaration }: Subject, name: ts.Identifier): boolean {
  if (name.getSourceFile() !== declaration.getSourceFile() || name.pos > declaration.pos) return false;
  const member = ts.findAncestor(name, ts.isClassElement);
  const isInBody = !!ts.findAncestor(name, (node) => ts.isFunctionLike(node.parent ?? node) && ts.isBlock(node));
  // The metadata of a decorated member names the classes of its types.
  if (member && !isInBody && member.getText().includes('@')) return true;
  const isDeferred = (node: ts.Node): boolean => ts.isFunctionLike(node) || ts.isPropertyDeclaration(node);
  return isRead(name) && !ts.findAncestor(name, isDeferred);
}

function reasonAgainst(subject: Subject, name: ts.Identifier): string | undefined {
  if (isUsedTooEarly(subject, name)) return 'it is used above its declaration. Move the declaration up';
  const written = ts.isQualifiedName(name.parent) && name.parent.right === name ? name.parent : name;
  if (ts.isQualifiedName(written.parent)) {
    return `\`${written.parent.getText()}\` is used as a type, such as the tag of a union, and a case has no type of its own`;
  }
  if (ts.isTypeNode(written.parent)) return undefined;

  const reference = wholeReference(name);
  const use = objectUseOf(subject, reference);
  if (use) return reasonAgainstObjectUse(subject, use);
  const { parent } = withAssertions(reference);
  const isMember = ts.isPropertyAccessExpression(parent) && memberNames(subject.declaration).includes(parent.name.text);
  const isDestructured =
    ts.isVariableDeclaration(parent) &&
    ts.isObjectBindingPattern(parent.name) &&
    !parent.name.elements.some(({ dotDotDotToken }) => dotDotDotToken);
  return isMember || isDestructured ? undefined : passedWhole(withAssertions(reference));
}

function findArithmetic(subject: Subject, source: ts.SourceFile): Obstacle | undefined {
  const { checker, symbol, declaration } = subject;
  const isOfEnum = (operand: ts.Expression): boolean =>
    unionMembers(checker.getTypeAtLocation(withoutAssertions(operand))).some(
      ({ symbol: owner }) => owner === symbol || owner?.valueDeclaration?.parent === declaration,
    );
  const flags = 'it is used with a bit operator. Hold its flags in an EnumSet';
  const counted = 'it is incremented, decremented or changed by arithmetic';
  for (const node of nodesOf(source, ts.isBinaryExpression)) {
    if (hasOperator(node, ...BIT_OPERATORS) && [node.left, node.right].some(isOfEnum)) return { node, reason: flags };
    if (hasOperator(node, ...COUNTING_OPERATORS) && isOfEnum(node.left)) return { node, reason: counted };
  }
  for (const node of [
    ...nodesOf(source, ts.isPrefixUnaryExpression),
    ...nodesOf(source, ts.isPostfixUnaryExpression),
  ]) {
    const operator = ts.tokenToString(node.operator) ?? '';
    if (['~', '++', '--'].includes(operator) && isOfEnum(node.operand)) {
      return { node, reason: operator === '~' ? flags : counted };
    }
  }
  return undefined;
}

/** Searches the whole program, but asks the checker only about the enum's name and the operands of a few operators. */
export function findObstacle(project: Project, declaration: ts.EnumDeclaration): Obstacle | undefined {
  const { program, checker } = project;
  const symbol = checker.getSymbolAtLocation(declaration.name) as ts.Symbol;
  const isNumeric = declaration.members.some((member) => typeof checker.getConstantValue(member) === 'number');
  const subject = { program, checker, declaration, symbol, isNumeric };
  for (const node of referencesTo(subject)) {
    const reason = reasonAgainst(subject, node);
    if (reason) return { node, reason };
  }
  for (const source of isNumeric ? projectFiles(project) : []) {
    const obstacle = findArithmetic(subject, source);
    if (obstacle) return obstacle;
  }
  return undefined;
}
