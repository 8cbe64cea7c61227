import ts from 'typescript';
import { type Edit, editedList, literal, replace } from '../../syntax/edits.ts';
import { hasDescendant, keyOf, nodesOf, optionOf, scalarAt, withoutAssertions } from '../../syntax/nodes.ts';
import { caseNameAt, enumAt, isNumeric } from '../../types/cases.ts';
import { type CaseOrList, caseOrListOf } from '../../types/contents.ts';
import { valuesByName } from '../../types/declarations.ts';
import { INTEGER_TYPES, type PlainColumn, plainColumnOf, TEXT_TYPES } from '../../uses/columns.ts';
import { type Decorator, decoratorsOf } from '../../uses/decorators.ts';
import { caseFor, type Rewrite, type Rewriter, rewrite } from '../rewrite.ts';

/** The options that mean the same to `@Column` and `@EnumColumn`. */
const SHARED_OPTIONS = [
  ...['type', 'enum', 'enumName', 'array', 'default', 'name', 'nullable', 'primary', 'unique', 'select', 'insert'],
  ...['update', 'comment', 'length', 'unsigned', 'charset', 'collation', 'asExpression', 'generatedType'],
  ...['primaryKeyConstraintName', 'foreignKeyConstraintName'],
];

/** Tells whether the column's `enum` option lists every value of the enum, in order. */
function listsEveryValue(file: Rewriter, given: ts.Expression, { found }: CaseOrList): boolean {
  const { checker } = file;
  const list = withoutAssertions(given);
  const isEnum = (node: ts.Node): boolean => enumAt(checker, node)?.enumName === found.enumName;
  if (!ts.isArrayLiteralExpression(list)) {
    const isListing = /^(Object\.values\([\w$.]+\)|[\w$.]+\.(values|cases)\(\))$/.test(list.getText());
    return isEnum(list) || (isListing && hasDescendant(list, (node) => ts.isIdentifier(node) && isEnum(node)));
  }
  const declared = [...valuesByName(file, found)];
  const matches = (item: ts.Expression, position: number): boolean =>
    declared[position]?.[1] === scalarAt(item) || declared[position]?.[0] === caseNameAt(checker, item);
  return list.elements.length === declared.length && list.elements.every(matches);
}

/** Returns the options that keep the column as it is, or `undefined` if `@EnumColumn` has no such storage. */
function storageOf(file: Rewriter, { type, options }: PlainColumn, caseOrList: CaseOrList): string[] | undefined {
  const isInteger = isNumeric(caseOrList.found);
  const storage = (name: string): string => `storage: ${literal(file.source, name)}`;
  if (type === 'enum' || type === 'simple-enum') {
    const labels = optionOf(options, 'enum');
    if (!labels || !listsEveryValue(file, labels, caseOrList)) return undefined;
    return isInteger ? [storage('native')] : [];
  }
  // Drivers read a `bigint` as a string, which is what clients were sent.
  if (type === 'bigint' || type === 'int8') return undefined;
  // Text and integer storage would add a CHECK.
  if (isInteger) return type === undefined || INTEGER_TYPES.test(type) ? ['check: false'] : undefined;
  return type === undefined || (TEXT_TYPES.test(type) && type !== 'char')
    ? [storage('text'), 'check: false']
    : undefined;
}

/** Turns a default that is written as a plain value into the case. Returns `undefined` if no case has that value. */
function editsForDefault(file: Rewriter, given: ts.Expression | undefined, caseOrList: CaseOrList): Edit[] | undefined {
  const items = given && ts.isArrayLiteralExpression(given) ? given.elements : given ? [given] : [];
  const edits: Edit[] = [];
  for (const item of items.filter((each) => scalarAt(each) !== undefined)) {
    const member = caseFor(file, caseOrList.found, item);
    if (!member) return undefined;
    edits.push(replace(item, member));
  }
  return edits;
}

function rewriteColumn(file: Rewriter, decorator: Decorator, caseOrList: CaseOrList): Rewrite[] {
  const column = plainColumnOf(decorator);
  if (!column || !['Column', 'PrimaryColumn'].includes(decorator.name)) return [];
  const { options, type, typeNode } = column;
  if (options && !ts.isObjectLiteralExpression(options)) return [];
  const properties = options?.properties ?? [];
  const isArray = optionOf(options, 'array')?.kind === ts.SyntaxKind.TrueKeyword;
  if (
    !properties.every((each) => SHARED_OPTIONS.includes(keyOf(each) ?? '')) ||
    isArray !== (caseOrList.as === 'list')
  ) {
    return [];
  }
  const added = storageOf(file, column, caseOrList);
  const edits = editsForDefault(file, optionOf(options, 'default'), caseOrList);
  const name = added && edits && file.imports.enumName(caseOrList.found, decorator.node);
  if (!added || !edits || !name) return [];

  const isNative = !!type?.includes('enum');
  if (typeNode && !isNative && typeNode.parent === decorator.call) added.push(`type: ${typeNode.getText()}`);
  const dropped = isNative ? ['enum', 'type'] : ['enum', 'enumName'];
  const removed = properties.filter((each) => dropped.includes(keyOf(each) ?? ''));
  const list = options ? editedList(options, { removed, added, edits }) : `{ ${added.join(', ')} }`;
  const callee = file.imports.name(decorator.name.replace('Column', 'EnumColumn'), 'enumkit/typeorm');
  return [rewrite(decorator.call, `${callee}(${name}${/^\{\s*\}$/.test(list) ? '' : `, ${list}`})`)];
}

/** Turns TypeORM's columns of cases into enum columns, where the schema stays exactly as it is. */
export function rewriteColumns(file: Rewriter): Rewrite[] {
  return nodesOf(file.source, ts.isPropertyDeclaration).flatMap((field) => {
    const caseOrList = ts.getDecorators(field) && caseOrListOf(file, file.checker.getTypeAtLocation(field));
    if (!caseOrList?.found.valueType || caseOrList.as === 'set') return [];
    return decoratorsOf(file, field).flatMap((decorator) => rewriteColumn(file, decorator, caseOrList));
  });
}
