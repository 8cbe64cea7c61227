import ts from 'typescript';
import { cached } from '../cache.ts';
import type { Project } from '../rule.ts';
import { nodesOf, withoutAssertions } from '../syntax/nodes.ts';
import { initializerOf, lastNameOf, originOf, projectFiles, symbolOf } from '../syntax/origin.ts';
import { asEnum, isUntyped, nonNullishMembers, propertyType } from '../types/cases.ts';
import { caseOrListOf, holdsCase, itemTypeOf, partsOf } from '../types/contents.ts';

export type Driver = 'pg' | 'mysql2';

/** Stands for the enums of a column map whose type does not show them. */
const ANY_ENUM = '*';

/** Tells whether the receiver is a variable that holds a driver's pool and is never passed to `withEnums`. */
function isUnwrappedPool({ checker }: Project, callee: ts.Expression): boolean {
  const symbol = ts.isPropertyAccessExpression(callee) ? symbolOf(checker, callee.expression) : undefined;
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration))) return false;
  const value = declaration.initializer && withoutAssertions(declaration.initializer);
  const made = value && ts.isAwaitExpression(value) ? value.expression : value;
  if (!made || !ts.isCallOrNewExpression(made)) return false;
  if (!/^(Pool|Client|createPool|createConnection)$/.test(lastNameOf(made.expression))) return false;
  return !nodesOf(declaration.getSourceFile(), ts.isCallExpression).some(
    ({ arguments: [first] }) => first && symbolOf(checker, first) === symbol,
  );
}

function enumsIn({ checker }: Project, map: ts.Expression): string[] {
  const type = checker.getTypeAtLocation(initializerOf(checker, map) ?? map);
  if (isUntyped(type) || type.getStringIndexType()) return [ANY_ENUM];
  return type.getProperties().map((property) => {
    const entry = checker.getTypeOfSymbol(property);
    return asEnum(checker, propertyType(checker, entry, 'enum') ?? entry)?.enumName ?? ANY_ENUM;
  });
}

const converted = new WeakMap<ts.Program, Partial<Record<Driver, string[]>>>();

/** Lists the enums in the column maps that the project gives to this driver's `withEnums`. */
function convertedEnums(project: Project, driver: Driver): string[] {
  const known = cached(converted, project.program, (): Partial<Record<Driver, string[]>> => ({}));
  known[driver] ??= projectFiles(project)
    .filter(({ text }) => text.includes(`enumkit/${driver}`))
    .flatMap((source) => nodesOf(source, ts.isCallExpression))
    .flatMap(({ expression, arguments: [, map] }) => {
      const origin = map && originOf(project, expression);
      return map && origin?.name === 'withEnums' && origin.from === 'enumkit' ? enumsIn(project, map) : [];
    });
  return known[driver];
}

/** Tells whether a query gives these rows: each case is in a column of its own, of an enum that a column map lists. */
export function driverConverts(project: Project, driver: Driver, callee: ts.Expression, rows: ts.Type): boolean {
  const enums = convertedEnums(project, driver);
  const converts = (type: ts.Type, isColumn: boolean): boolean => {
    if (!holdsCase(project, type)) return true;
    const name = caseOrListOf(project, type)?.found.enumName;
    if (name) return enums.includes(name) || enums.includes(ANY_ENUM);
    // Anything deeper is inside JSON. Only mysql2, with `nestTables`, gives a row of rows.
    if (isColumn && (driver === 'pg' || !/\bnestTables\b/.test(callee.getSourceFile().text))) return false;
    return nonNullishMembers(type).every((member) =>
      partsOf(project, member).every((part) => converts(part.type, !itemTypeOf(project, member))),
    );
  };
  // Without a type argument, the type is that of pg's whole result.
  const claimed = (rows.getProperty('rowCount') && propertyType(project.checker, rows, 'rows')) || rows;
  return enums.length > 0 && !isUnwrappedPool(project, callee) && converts(claimed, false);
}
