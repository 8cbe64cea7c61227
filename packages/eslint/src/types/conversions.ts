import ts from 'typescript';
import type { Project } from '../rule.ts';
import { isPlainName } from '../syntax/edits.ts';
import { asCase, type CaseType, nonNullishMembers, propertyType, soleCase, unionMembers } from './cases.ts';
import { caseOrListOf, holdsCase, MAX_DEPTH, partsOf, unsupportedContainerOf } from './contents.ts';
import { classesOf } from './declarations.ts';

const MAX_SHAPE_LENGTH = 500;
const MAX_NAME_LENGTH = 60;

/** The source text of a shape for `revive`. */
interface Shape {
  readonly text: string;
  /** `revive` returns an array for a tuple, and drops a class's private members, so its result needs an assertion. */
  readonly needsAssertion?: boolean;
}

/** Why a type has no shape, and how to convert it without one. */
interface NoShape {
  readonly advice: string;
  readonly isTooLong?: boolean;
}

/** Names the enum, or its subset if the type allows only some of the cases. */
function enumExpression(project: Project, found: CaseType): string {
  const { checker } = project;
  const [enumClass] = classesOf(project, found);
  const whole = enumClass && asCase(checker, checker.getDeclaredTypeOfSymbol(enumClass));
  if (!whole || whole.names.length <= found.names.length) return found.name;
  return `only(${found.name}, ${found.names.map((name) => `'${name.replace(/['\\]/g, '\\$&')}'`).join(', ')})`;
}

/** Names the enum as an adapter takes it: a pure one needs a view. */
export function backedName(project: Project, found: CaseType): string {
  const name = enumExpression(project, found);
  return found.isPure ? `byName(${name})` : name;
}

function converterOf(project: Project, found: CaseType, isOptional = false): string {
  return `${enumExpression(project, found)}.${isOptional ? 'tryFrom' : 'from'}${found.isPure ? 'Name' : ''}`;
}

/** Lists the functions that convert the cases in these types, as in "`Status.from` and `Level.from`". */
function convertersIn(project: Project, types: readonly ts.Type[], isOptional = false): string {
  const names = new Set<string>();
  let level = types;
  for (let depth = 0; depth < MAX_DEPTH && level.length && names.size < 4; depth++) {
    level = [...new Set(level.flatMap(nonNullishMembers))].flatMap((member) => {
      const found = asCase(project.checker, member);
      if (found) names.add(found.enumName ? `\`${converterOf(project, found, isOptional)}\`` : 'its enum’s `from`');
      const inner = found ? [] : partsOf(project, member).map(({ type }) => type);
      return inner.filter((type) => holdsCase(project, type));
    });
  }
  return new Intl.ListFormat('en').format(names);
}

function hasPrivateMembers(type: ts.Type): boolean {
  return type.getProperties().some(({ valueDeclaration: member, name }) => {
    const modifiers = member ? ts.getCombinedModifierFlags(member) : 0;
    return name.startsWith('#') || modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier;
  });
}

function wrap(inner: Shape | NoShape, write: (text: string) => string, needsAssertion: boolean): Shape | NoShape {
  return 'advice' in inner
    ? inner
    : { text: write(inner.text), needsAssertion: needsAssertion || !!inner.needsAssertion };
}

/** Finds the one shape that fits all these types. There are several where the members of a union share a field. */
function shapeOf(
  project: Project,
  types: readonly ts.Type[],
  path: string,
  outer: readonly ts.Type[],
): Shape | NoShape {
  const { checker } = project;
  const members = [...new Set(types.flatMap(nonNullishMembers))];
  const refuse = (what: string, instead: string, isOptional = false): NoShape => ({
    advice: `\`revive\` cannot convert ${what}${path && ` (in \`${path}\`)`}. ${instead} ${convertersIn(project, members, isOptional)}.`,
  });
  const refuseUnion = (): NoShape =>
    refuse('this union', 'Check which of its types the value has, and find the case with', true);

  const cases = members.map((member) => asCase(checker, member));
  const found = cases.find(Boolean);
  if (found) {
    if (cases.some((each) => !each || each.enumName !== found.enumName)) return refuseUnion();
    if (!found.enumName) return { advice: 'Convert each case with the `from` method of its enum.' };
    return { text: backedName(project, { ...found, names: [...new Set(cases.flatMap((each) => each?.names ?? []))] }) };
  }

  for (const member of members.filter((each) => holdsCase(project, each))) {
    const container = unsupportedContainerOf(project, member);
    if (container) return refuse(container, 'Build it yourself, and convert the cases in it with');
    if (outer.includes(member) || outer.length > MAX_DEPTH) {
      return refuse('a recursive type with an inline shape', 'Write a recursive function that calls');
    }
  }

  const inner = (parts: readonly ts.Type[], step: string): Shape | NoShape =>
    shapeOf(project, parts, (path + step).replace(/^\./, ''), [...outer, ...members]);
  const parts = members.flatMap((member) => partsOf(project, member));
  const typesOf = (kind: string): ts.Type[] => parts.filter((part) => part.kind === kind).map(({ type }) => type);
  const sets = members.map((member) => caseOrListOf(project, member)).filter((each) => each?.as === 'set');
  const lists = members.filter((member) => partsOf(project, member)[0]?.kind === 'item');
  if (lists.length) {
    if (lists.length < members.length || (sets.length && sets.length < members.length)) return refuseUnion();
    const write = (text: string): string => (sets.length ? `setOf(${text})` : `[${text}]`);
    return wrap(inner(typesOf('item'), '[]'), write, members.some(checker.isTupleType));
  }
  if (members.some((member) => !(member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))) {
    return refuseUnion();
  }
  if (typesOf('entry').some((type) => holdsCase(project, type))) {
    return wrap(inner([...typesOf('entry'), ...typesOf('property')], '[key]'), (text) => `recordOf(${text})`, false);
  }

  const fields: string[] = [];
  let needsAssertion = members.some(hasPrivateMembers);
  const names = parts.flatMap(({ property, type }) => (property && holdsCase(project, type) ? property.name : []));
  for (const name of new Set(names)) {
    const field = inner(
      members.flatMap((member) => propertyType(checker, member, name) ?? []),
      `.${name}`,
    );
    if ('advice' in field) return field;
    needsAssertion ||= !!field.needsAssertion;
    fields.push(`${isPlainName(name) ? name : JSON.stringify(name)}: ${field.text}`);
    if (fields.join(', ').length > MAX_SHAPE_LENGTH) {
      return {
        advice: 'Use a `revive` shape that names the enum of each field. It is too long to show here.',
        isTooLong: true,
      };
    }
  }
  return { text: `{ ${fields.join(', ')} }`, needsAssertion };
}

/** Returns a sentence that shows the code to write around the type's shape, or says what to do if it has none. */
export function adviseShape(project: Project, type: ts.Type, write: (shape: string) => string, where = ''): string {
  const shape = shapeOf(project, [type], '', []);
  return 'advice' in shape
    ? `${shape.advice} ${shape.isTooLong ? '' : where}`.trim()
    : `Write \`${write(shape.text)}\`.`;
}

function sourceOf({ checker }: Project, type: ts.Type): string {
  return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
}

/** Names a type in the prose of a message. */
export function shortNameOf(project: Project, type: ts.Type): string {
  const awaited = project.checker.getAwaitedType(type) ?? type;
  const name = soleCase(project.checker, awaited)?.name ?? sourceOf(project, awaited.getNonNullableType());
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH - 1)}…` : name;
}

/** Tells whether only a promise will do. The result of an async function may also be the value itself. */
export function requiresPromise(type: ts.Type): boolean {
  return nonNullishMembers(type).every((member) => member.getProperty('then'));
}

/** The source text of a value to convert. */
export interface Input {
  readonly text: string;
  /** `revive` keeps the types of the other fields only if its input has them. This text has them, if `text` does not. */
  readonly typed?: string;
  /** The text without its type assertions, which `from` does not need. */
  readonly bare?: string;
}

/** Returns a sentence that shows how to convert a value to this type, or says what to do if no single call can. */
export function adviseConversion(project: Project, target: ts.Type, input: Input): string {
  const { checker } = project;
  const type = checker.getAwaitedType(target) ?? target;
  const shape = shapeOf(project, [type], '', []);
  if ('advice' in shape) return shape.advice;

  const found = soleCase(checker, type);
  const absent = unionMembers(type).filter((member) => !nonNullishMembers(type).includes(member));
  const name = found
    ? [found.name, ...absent.map((each) => sourceOf(project, each))].join(' | ')
    : sourceOf(project, type);
  const convert = ({ text, bare = text, typed = `${text} as ${name}` }: Input): string => {
    // `from` throws for `null` and `undefined`, which `revive` passes through.
    if (found && !absent.length) {
      return `${converterOf(project, found)}(${bare})`;
    }
    return `revive(${typed}, ${shape.text})${shape.needsAssertion ? ` as ${name}` : ''}`;
  };
  const promised = (): string =>
    `Promise.resolve(${input.bare ?? input.text}).then((value) => ${convert({ text: 'value' })})`;
  return `Write \`${requiresPromise(target) ? promised() : convert(input)}\`.`;
}
