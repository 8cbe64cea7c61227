import ts from 'typescript';
import { type Edit, insert, literal, replace } from '../syntax/edits.ts';
import type { Scalar } from '../types/cases.ts';

/** A class has these already, or the core keeps them for itself. */
const RESERVED = /^(-?\d+|_|name|length|prototype|cases|names|fromName|tryFromName|is|values|from|tryFrom)$/;

function nameOf({ name }: ts.EnumMember): string {
  return ((ts.isComputedPropertyName(name) ? name.expression : name) as ts.Identifier).text;
}

export function memberNames(declaration: ts.EnumDeclaration): string[] {
  return declaration.members.map(nameOf);
}

function problemWithMembers(checker: ts.TypeChecker, { members }: ts.EnumDeclaration): string | undefined {
  if (!members.length) return 'it has no members';
  const holders = new Map<Scalar, string>();
  for (const member of members) {
    const name = nameOf(member);
    const value = checker.getConstantValue(member);
    const [first = value] = holders.keys();
    if (RESERVED.test(name) || name in {}) return `\`${name}\` cannot name a case. Rename that member`;
    if (value === undefined) return `the value of ${name} is only known at run time`;
    if (typeof value === 'number' && !Number.isSafeInteger(value)) return `the value of ${name} is not an integer`;
    if (typeof value !== typeof first) return 'it mixes strings and numbers';
    if (holders.has(value)) return `${holders.get(value)} and ${name} have the same value. Make one a static constant`;
    holders.set(value, name);
  }
  return undefined;
}

/** Explains why this declaration cannot become a class, whatever its uses are. */
export function problemWithDeclaration(program: ts.Program, declaration: ts.EnumDeclaration): string | undefined {
  const checker = program.getTypeChecker();
  const source = declaration.getSourceFile();
  const isAmbient = (node: ts.Node): boolean =>
    !!(ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Ambient);
  if (source.isDeclarationFile || ts.findAncestor(declaration, isAmbient)) {
    return 'it is an ambient declaration, whose object is created elsewhere';
  }
  if (checker.getSymbolAtLocation(declaration.name)?.declarations?.length !== 1) {
    return 'it is merged with another declaration. Join them by hand: a namespace’s functions become static methods';
  }
  if (!ts.isExternalModule(source)) return 'its file is a script, and an import would hide its globals';
  if ((program.getCompilerOptions() as { isolatedDeclarations?: boolean }).isolatedDeclarations) {
    return '`isolatedDeclarations` forbids exporting a class that extends a call';
  }
  return problemWithMembers(checker, declaration);
}

function editsForMember(checker: ts.TypeChecker, member: ts.EnumMember): Edit[] {
  const source = member.getSourceFile();
  const { name, initializer } = member;
  const value = literal(source, checker.getConstantValue(member) as Scalar);
  if (!initializer) return [insert(name.end, `: ${value}`)];
  // The initializer's leading blank space starts right after the `=`.
  const between = source.text.slice(name.end, initializer.pos - 1).trimEnd();
  const colon = { start: name.end, end: initializer.pos, text: `:${between}${between.includes('//') ? '\n' : ''}` };
  const isLiteral = ts.isLiteralExpression(initializer) || initializer.getText() === value;
  // An expression would have the type `number` or `string`, and not that of its value.
  const origin = initializer.getText().replaceAll('*/', '* /');
  return isLiteral ? [colon] : [colon, replace(initializer, `${value} /* ${origin} */`)];
}

/** Turns the declaration into a class by small edits, which leave its comments and layout as they are. */
export function editsForDeclaration(checker: ts.TypeChecker, declaration: ts.EnumDeclaration, factory: string): Edit[] {
  const { name, members, end } = declaration;
  const keyword = declaration.getChildren().find(({ kind }) => kind === ts.SyntaxKind.EnumKeyword) as ts.Node;
  const start = declaration.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ConstKeyword) ?? keyword;
  return [
    { start: start.getStart(), end: keyword.end, text: 'class' },
    insert(name.end, ` extends ${factory}(${literal(declaration.getSourceFile(), name.text)},`),
    ...members.flatMap((member) => editsForMember(checker, member)),
    insert(end, ') {}'),
  ];
}
