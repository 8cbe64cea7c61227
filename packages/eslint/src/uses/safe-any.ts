import ts from 'typescript';
import type { Project } from '../rule.ts';
import { keyOf, withAssertions, withoutAssertions, withoutParentheses } from '../syntax/nodes.ts';
import { symbolOf } from '../syntax/origin.ts';
import { isAny, isScalar } from '../types/cases.ts';
import { holdsAny, holdsCase, itemTypeOf, partsWithCases } from '../types/contents.ts';
import { hasMismatch } from '../types/mismatches.ts';
import { readsStoredCases } from './metadata.ts';

/** `new Map()`, `new Array(3)` and `Object.create(null)` are typed as holding `any`, and hold nothing. */
function isNewAndEmpty({ checker }: Project, value: ts.Expression): boolean {
  if (!ts.isCallOrNewExpression(value)) return false;
  if (value.getText() === 'Object.create(null)') return true;
  if (!/^(Array|(Weak)?(Map|Set))$/.test(value.expression.getText())) return false;
  return (value.arguments ?? []).every((size) => isScalar(checker.getTypeAtLocation(size)));
}

/** Tells whether an object literal writes out, after its last spread, every property in which `target` has cases. */
function setsEveryCaseField(project: Project, literal: ts.Node, target: ts.Type): boolean {
  if (!ts.isObjectLiteralExpression(literal) || !literal.properties.some(ts.isSpreadAssignment)) return false;
  const { checker } = project;
  const written = literal.properties.slice(literal.properties.findLastIndex(ts.isSpreadAssignment) + 1);
  const holders = partsWithCases(project, checker.getAwaitedType(target) ?? target);
  return (
    holders.length > 0 &&
    holders.every(({ property, type }) => {
      const own = written.find((each) => keyOf(each) === property?.name);
      const given = own && checker.getTypeAtLocation(own);
      return !!given && holdsCase(project, given) && !hasMismatch(project, given, type, isAny);
    })
  );
}

/** `{ ...row, status: Status.from(row.status) }` has the type `any`, although its `status` is a case. */
function isOverwrittenSpread(project: Project, value: ts.Expression, target: ts.Type): boolean {
  const { parent } = withAssertions(value);
  return ts.isSpreadAssignment(parent) && setsEveryCaseField(project, parent.parent, target);
}

/** `rows.map(Status.from)` is `any` if `rows` is, and `fill` keeps the `any[]` of `new Array(3)`. */
export function isListOfCases(project: Project, value: ts.Expression, item: ts.Type | undefined): boolean {
  const { checker } = project;
  if (!ts.isCallExpression(value) || !ts.isPropertyAccessExpression(value.expression)) return false;
  const [given] = value.arguments;
  const method = value.expression.name.text;
  if (!given || !item || (method !== 'map' && method !== 'fill')) return false;
  if (ts.isArrowFunction(given) && setsEveryCaseField(project, withoutParentheses(given.body as ts.Expression), item)) {
    return true;
  }
  const type = checker.getTypeAtLocation(given);
  const made = method === 'fill' ? type : type.getCallSignatures()[0]?.getReturnType();
  return !!made && holdsCase(project, made) && !hasMismatch(project, made, item, isAny);
}

/** `Array.isArray` narrows a readonly list to `any[]`. */
function isNarrowedToAny(project: Project, value: ts.Expression): boolean {
  const symbol =
    ts.isIdentifier(value) || ts.isPropertyAccessExpression(value) ? symbolOf(project.checker, value) : undefined;
  const declared = symbol && project.checker.getTypeOfSymbol(symbol);
  if (!declared || !holdsCase(project, declared) || holdsAny(project, declared)) return false;
  return holdsAny(project, project.checker.getTypeAtLocation(value));
}

/** Tells whether the code around an `any` shows that it holds cases wherever `target` has them. */
export function isSafeAny(project: Project, given: ts.Expression, target: ts.Type): boolean {
  const value = withoutAssertions(given);
  return (
    isNewAndEmpty(project, value) ||
    isOverwrittenSpread(project, value, target) ||
    setsEveryCaseField(project, value, target) ||
    isListOfCases(project, value, itemTypeOf(project, project.checker.getAwaitedType(target) ?? target)) ||
    isNarrowedToAny(project, value) ||
    readsStoredCases(project, value)
  );
}
