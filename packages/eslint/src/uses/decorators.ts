import ts from 'typescript';
import type { Project } from '../rule.ts';
import { type Origin, originOf } from '../syntax/origin.ts';
import { nonNullishMembers } from '../types/cases.ts';
import { caseOrListOf, holdsCase, itemTypeOf, partsOf } from '../types/contents.ts';

export interface Decorator extends Origin {
  readonly node: ts.Decorator;
  readonly call: ts.CallExpression;
}

const FIELD_CONVERTERS = /\bEnum(Set)?(Field|Type)\b/;
/** The validators that work on a case as they do on a scalar. */
const NEUTRAL_VALIDATORS =
  /^(Allow|Array\w+|IsArray|IsDefined|IsEmpty|IsInstance|IsNotEmpty|IsObject|IsOptional|Validate\w*)$/;
const COMPARING_VALIDATORS = ['IsIn', 'IsNotIn', 'Equals', 'NotEquals'];

export function decoratorsOf(project: Project, node: ts.Node): Decorator[] {
  return ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).flatMap((decorator) => {
    const call = decorator.expression;
    return ts.isCallExpression(call) ? { ...originOf(project, call.expression), node: decorator, call } : [];
  });
}

export function isValidator({ from, name }: Decorator): boolean {
  return from === 'class-validator' || name === 'IsEnumCase';
}

export function isComparing({ name }: Decorator): boolean {
  return COMPARING_VALIDATORS.includes(name);
}

/** Tells whether a validator expects a string or a number, as `@IsString()` and `@IsIn(['paid'])` do. */
export function expectsScalar(project: Project, decorator: Decorator): boolean {
  if (decorator.from !== 'class-validator' || NEUTRAL_VALIDATORS.test(decorator.name)) return false;
  const [compared] = decorator.call.arguments;
  return !(isComparing(decorator) && compared && holdsCase(project, project.checker.getTypeAtLocation(compared)));
}

function convertsField(project: Project, { name, from, call, declaration }: Decorator): boolean {
  if (from === 'enumkit') return FIELD_CONVERTERS.test(name);
  if (from === 'project') return FIELD_CONVERTERS.test(declaration?.getText().replace(name, '') ?? '');
  const transform = from === 'class-transformer' && name === 'Transform' && call.arguments[0];
  if (!transform) return false;
  const result = project.checker.getTypeAtLocation(transform).getCallSignatures()[0]?.getReturnType();
  return (
    (!!result && holdsCase(project, result)) ||
    /(?<!\b(Array|Buffer))\.(from|tryFrom|coerce|tryCoerce)(Name)?\b|\bcoerce\(|\btryCoerce\(/.test(transform.getText())
  );
}

/** Tells whether class-transformer makes a case of this field, by its own decorators or those that it inherits. */
export function isConverted(project: Project, field: ts.Declaration): boolean {
  if (decoratorsOf(project, field).some((decorator) => convertsField(project, decorator))) return true;
  if (!ts.isPropertyDeclaration(field) || !ts.isClassDeclaration(field.parent)) return false;
  const bases = project.checker.getTypeAtLocation(field.parent).getBaseTypes() ?? [];
  const inherited = bases.flatMap((base) => base.getProperty(field.name.getText())?.declarations ?? []);
  return inherited.some((each) => isConverted(project, each));
}

/** A field of a DTO that class-transformer does not convert. */
export interface UnconvertedField {
  readonly path: string;
  readonly type: ts.Type;
}

/** Finds a field that `plainToInstance` would leave a plain value. Fields with validators have their own report. */
export function findUnconvertedField(
  project: Project,
  type: ts.Type,
  seen: Set<ts.Type> = new Set(),
): UnconvertedField | undefined {
  const owners = nonNullishMembers(itemTypeOf(project, type) ?? type).filter((owner) => !seen.has(owner));
  for (const owner of owners) seen.add(owner);
  for (const { property, type: held } of owners.flatMap((owner) => partsOf(project, owner))) {
    const field = property?.declarations?.[0];
    // A field of any other kind comes from a schema, such as Zod's, which does its own converting.
    if (!field || !(ts.isPropertyDeclaration(field) || ts.isPropertySignature(field))) continue;
    if (!holdsCase(project, held) || isConverted(project, field)) continue;
    const decorators = decoratorsOf(project, field);
    const caseOrList = caseOrListOf(project, held);
    if (caseOrList && decorators.some(isValidator)) continue;
    const isTyped = decorators.some(({ name, from }) => name === 'Type' || from === 'project');
    if (caseOrList || !isTyped) return { path: property.name, type: held };
    const inner = findUnconvertedField(project, held, seen);
    if (inner) return { ...inner, path: `${property.name}.${inner.path}` };
  }
  return undefined;
}
