import ts from 'typescript';
import { cached } from '../cache.ts';
import type { Project } from '../rule.ts';
import { nodesOf } from '../syntax/nodes.ts';
import { symbolOf } from '../syntax/origin.ts';
import { asCase, type CaseType, literalsOf, propertyType, type Scalar } from './cases.ts';

export function baseOf(declaration: ts.Declaration): ts.Expression | undefined {
  if (!ts.isClassLike(declaration)) return undefined;
  return declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
}

const mentionsFactory = new WeakMap<ts.SourceFile, boolean>();
const classes = new WeakMap<CaseType, ts.Symbol[]>();

/**
 * Finds the class that declares a case. The type of `Status.Paid` is only that of the class's base, so this may have
 * to search, and finds more than one where enums have the same name and cases.
 */
export function classesOf({ program, checker }: Project, found: CaseType): readonly ts.Symbol[] {
  if (found.enumClass) return [found.enumClass];
  return cached(classes, found, () =>
    program
      .getSourceFiles()
      .filter((source) => cached(mentionsFactory, source, () => /\b(Backed|Pure)Enum/.test(source.text)))
      .filter(({ text }) => found.enumName !== undefined && text.includes(found.enumName))
      .flatMap((source) => nodesOf(source, ts.isClassDeclaration).filter(baseOf))
      .flatMap((declaration) => {
        const other = asCase(checker, checker.getTypeAtLocation(declaration));
        const isSame = other?.enumName === found.enumName && other?.valueType === found.valueType;
        return (isSame && other?.enumClass) || [];
      }),
  );
}

/** Maps each case's name to its value, in the order of declaration. Empty where the types do not tell. */
export function valuesByName(project: Project, found: CaseType): Map<string, Scalar> {
  const { checker } = project;
  const [enumClass] = classesOf(project, found);
  const scalars = enumClass && propertyType(checker, checker.getTypeOfSymbol(enumClass), '~scalars');
  return new Map(
    (scalars?.getNonNullableType().getProperties() ?? []).flatMap((property) =>
      literalsOf(checker.getTypeOfSymbol(property)).map((value) => [property.name, value] as const),
    ),
  );
}

/** Finds the type of the object that lists the cases, behind an `extends` clause. */
function casesObjectOf(checker: ts.TypeChecker, base: ts.Expression, seen: Set<ts.Node>): ts.Type | undefined {
  if (seen.has(base)) return undefined;
  seen.add(base);
  // This also works in a declaration file, which has the type and not the call.
  const { aliasSymbol, aliasTypeArguments } = checker.getTypeAtLocation(base);
  if (aliasSymbol?.name === 'BackedEnumClass') return aliasTypeArguments?.[2];
  if (ts.isCallExpression(base)) {
    return base.arguments.map((wrapped) => casesObjectOf(checker, wrapped, seen)).find(Boolean);
  }
  const declaration = symbolOf(checker, base)?.valueDeclaration;
  const next = declaration && (ts.isVariableDeclaration(declaration) ? declaration.initializer : baseOf(declaration));
  return next && casesObjectOf(checker, next, seen);
}

/** Lists the cases that have aliases. The type of a case does not show them, so this reads the declaration. */
export function namesWithAliases(project: Project, found: CaseType): string[] {
  const { checker } = project;
  return classesOf(project, found).flatMap(({ valueDeclaration }) => {
    const base = valueDeclaration && baseOf(valueDeclaration);
    const cases = base && casesObjectOf(checker, base, new Set());
    return found.names.filter((name) => {
      const entry = cases && propertyType(checker, cases, name);
      const aliases = entry && propertyType(checker, entry, 'aliases');
      return aliases && !(checker.isTupleType(aliases) && !aliases.getProperty('0'));
    });
  });
}
