import ts from 'typescript';
import type { Project } from '../rule.ts';
import { callTaking, hasDescendant, methodCallOn } from '../syntax/nodes.ts';
import { lastNameOf, originOf, packageOf, projectMentions } from '../syntax/origin.ts';
import { holdsCase, typeArgumentsOf } from '../types/contents.ts';
import { hasMismatch } from '../types/mismatches.ts';
import { driverConverts } from './drivers.ts';
import { readsMetadata, readsStoredCases } from './metadata.ts';
import { assignsCasesToRequest } from './requests.ts';

export type Call = ts.CallExpression | ts.TaggedTemplateExpression;

/** A file that registers a transformer, and imports enumkit. */
const REGISTERS_WITH_SUPERJSON = /^(?=.*\bregisterCustom\b).*['"]enumkit['"/]/s;
/** These return an object from the same process, without serialising it: a provider, or the result of a command's handler. */
const IN_PROCESS = /^@nestjs\/(cqrs|(core|common|testing) (get|resolve))\b/;
/** Query builders keep the type argument in a class of their own, so their result does not seem to hold cases. */
const BUILDER_CASTS = ['sql', '$type', '$castTo'];

export function calleeOf(call: Call): ts.Expression {
  return ts.isCallExpression(call) ? call.expression : call.tag;
}

function mentions(node: ts.Node | undefined, { name }: ts.TypeParameterDeclaration): boolean {
  return !!node && hasDescendant(node, (each) => ts.isIdentifier(each) && each.text === name.text);
}

/** Tells whether a call receives cases that it could return: in an argument, in a class that it is given, or in its receiver's type. */
function isGivenCases(project: Project, call: Call): boolean {
  const { checker } = project;
  const callee = calleeOf(call);
  const receiver = ts.isPropertyAccessExpression(callee) ? checker.getTypeAtLocation(callee.expression) : undefined;
  const given = (ts.isCallExpression(call) ? call.arguments : []).map((argument) =>
    checker.getTypeAtLocation(argument),
  );
  const made = given.flatMap((type) => [...type.getConstructSignatures(), ...type.getCallSignatures()]);
  return [
    ...given,
    ...made.map((signature) => signature.getReturnType()),
    ...(receiver ? typeArgumentsOf(checker, receiver) : []),
  ].some((type) => holdsCase(project, type));
}

/** Lists the type parameters that no argument constrains. The caller can choose any type for them, as in a cast. */
function freeTypeParameters(
  declaration: ts.SignatureDeclaration,
  argumentCount: number,
  isGiven: () => boolean,
): ts.TypeParameterDeclaration[] {
  const all = [...(declaration.typeParameters ?? [])];
  const hasThis = declaration.parameters[0]?.name.getText() === 'this';
  const given = declaration.parameters.slice(0, argumentCount + Number(hasThis));
  // A callback that only takes the type, as in `query<T>(sql, (rows: T) => …)`, does not constrain it.
  const sources = given.map(({ type }) => (type && ts.isFunctionTypeNode(type) ? type.type : type));
  const bound = all.filter((parameter) => sources.some((source) => mentions(source, parameter)));
  const followsBound = (parameter: ts.TypeParameterDeclaration): boolean =>
    bound.some(
      (other) =>
        [other.constraint, other.default].some((type) => mentions(type, parameter)) ||
        // A default such as `Result = Input` is overridden by whatever type the caller expects.
        (mentions(parameter.default, other) && isGiven()),
    );
  return all.filter((parameter) => !bound.includes(parameter) && !followsBound(parameter));
}

function converts(project: Project, call: Call, declaration: ts.SignatureDeclaration, claimed: ts.Type): boolean {
  const from = packageOf(project, declaration);
  const callee = calleeOf(call);
  if (from === 'enumkit' || from === 'built-in' || methodCallOn(call)?.name === 'mapWith') return true;
  const outer = callTaking(ts.isAwaitExpression(call.parent) ? call.parent : call);
  if (outer && originOf(project, outer.expression).from === 'enumkit') return true;
  if (from === 'pg' || from === 'mysql2') return driverConverts(project, from, callee, claimed);
  if (from === 'superjson') return projectMentions(project, REGISTERS_WITH_SUPERJSON);
  if (lastNameOf(callee) === 'getRequest') return assignsCasesToRequest(project, claimed);
  if (readsMetadata(project, call)) return readsStoredCases(project, call);
  return IN_PROCESS.test(`${from} ${lastNameOf(callee)}`);
}

/** Returns the type with cases that a generic call is declared to return, if nothing converts its result. */
export function uncheckedResultOf(project: Project, call: Call): ts.Type | undefined {
  const { checker } = project;
  const signature = checker.getResolvedSignature(call);
  const declaration = signature?.declaration as ts.SignatureDeclaration | undefined;
  if (!signature || !declaration?.typeParameters) return undefined;
  const argumentCount = ts.isCallExpression(call) ? call.arguments.length : Number.POSITIVE_INFINITY;
  const result = signature.getReturnType();
  if (!call.typeArguments && !holdsCase(project, result)) return undefined;
  const free = freeTypeParameters(declaration, argumentCount, () => isGivenCases(project, call));
  if (!free.length) return undefined;

  const callee = calleeOf(call);
  // With no argument and no receiver, as in `useState<Status>()`, a synchronous result holds no data yet.
  if (!argumentCount && ts.isIdentifier(callee) && !result.getProperty('then')) return undefined;

  const written = free
    .map((parameter) => call.typeArguments?.[declaration.typeParameters?.indexOf(parameter) ?? -1])
    .map((node) => node && checker.getTypeFromTypeNode(node))
    .find((type) => type && holdsCase(project, type));
  const takesCallback = ts.isCallExpression(call) && call.arguments.some(ts.isFunctionLike);
  const reachesCaller = takesCallback || BUILDER_CASTS.includes(lastNameOf(callee)) || holdsCase(project, result);
  const isInferred = (): boolean => {
    const declared = checker.getSignatureFromDeclaration(declaration)?.getReturnType();
    const isFree = (type: ts.Type): boolean => free.some((parameter) => parameter === type.symbol?.declarations?.[0]);
    if (!declared || !holdsCase(project, result)) return false;
    if (hasMismatch(project, declared, result, isFree)) return true;
    // A conditional return type cannot be compared part by part with the result. A result that is just what the place expects,
    // with no cases going in, was inferred from that place.
    const isReturned = free.some((parameter) => mentions(declaration.type, parameter));
    const isExpected = checker.getContextualType(call)?.getNonNullableType() === result.getNonNullableType();
    return isReturned && isExpected && !holdsCase(project, declared) && !isGivenCases(project, call);
  };
  const claimed = written ? reachesCaller && written : isInferred() && result;
  return claimed && !converts(project, call, declaration, claimed) ? claimed : undefined;
}
