import ts from 'typescript';
import { type Edit, editedList, insert, remove, replace, separatorBefore } from '../../syntax/edits.ts';
import { nodesOf, optionOf } from '../../syntax/nodes.ts';
import { projectMentions } from '../../syntax/origin.ts';
import { type CaseType, enumAt, isNumeric } from '../../types/cases.ts';
import { type CaseOrList, caseOrListOf } from '../../types/contents.ts';
import {
  type Decorator,
  decoratorsOf,
  expectsScalar,
  isComparing,
  isConverted,
  isValidator,
} from '../../uses/decorators.ts';
import { caseFor, type Rewrite, type Rewriter, rewrite } from '../rewrite.ts';

const CONVERTS_IMPLICITLY = /\benableImplicitConversion:\s*true/;
/** The enum's own check implies these, and they would refuse a case. */
const TYPE_CHECKS = ['IsString', 'IsInt', 'IsNumber'];

/** Turns `@IsIn([0, 1])` into a list of the cases. */
function rewriteList(file: Rewriter, decorator: Decorator, found: CaseType): { decorator: Decorator; edits: Edit[] }[] {
  const [list] = decorator.call.arguments;
  if (!isComparing(decorator) || !list) return [];
  const items = ts.isArrayLiteralExpression(list) ? list.elements : [list];
  const edits = items.map((item) => replace(item, caseFor(file, found, item) ?? ''));
  return edits.every(({ text }) => text) ? [{ decorator, edits }] : [];
}

/** `@EnumField` would do as well, but it also changes Swagger's document and how `null` is treated. */
function rewriteValidators(
  file: Rewriter,
  field: ts.PropertyDeclaration,
  all: Decorator[],
  caseOrList: CaseOrList,
): Rewrite[] {
  const { checker, imports } = file;
  const { found, as } = caseOrList;
  const first = all.find(isValidator);
  const hasConverter = isConverted(file, field);
  // A transform or a decorator of the project's own may rely on the plain value.
  if (!first || (!hasConverter && all.some(({ name, from }) => name === 'Transform' || from === 'project'))) return [];

  const enumChecks = all.filter(({ name, call }) => {
    const given = name === 'IsEnum' && call.arguments[0];
    return given && enumAt(checker, given)?.enumName === found.enumName;
  });
  if (hasConverter && !enumChecks.length) return [];
  const isChecked = enumChecks.length > 0 || all.some(({ name }) => name === 'IsIn');
  const casts = all.filter(({ name, call }) => name === 'Type' && /=>\s*(Number|String)\)$/.test(call.getText()));
  const implied = all.filter(({ name }) => isChecked && TYPE_CHECKS.includes(name));
  const lists = all.flatMap((each) => rewriteList(file, each, found));
  const handled = [...enumChecks, ...casts, ...implied, ...lists.map(({ decorator }) => decorator)];
  const others = all.filter((each) => !handled.includes(each));
  const name = enumChecks[0]?.call.arguments[0]?.getText() ?? imports.enumName(found, field);
  if (!name || others.some((each) => expectsScalar(file, each) || each.name === 'Type')) return [];

  const coerces =
    isNumeric(found) && (casts.length > 0 || (as === 'one' && projectMentions(file, CONVERTS_IMPLICITLY)));
  const options = [as === 'list' && 'each: true', coerces && 'coerce: true'].filter(Boolean).join(', ');
  const converter = `@${imports.name('EnumType', 'enumkit/class-transformer')}(${name}${options && `, { ${options} }`})`;
  const anchor = enumChecks[0] ?? all.find(isComparing) ?? others.find(isValidator) ?? first;
  const edits = [
    ...lists.flatMap(({ edits: inList }) => inList),
    ...(hasConverter ? [] : [insert(anchor.node.getStart(), converter + separatorBefore(anchor.node))]),
    ...enumChecks.map(({ call }) => replace(call.expression, imports.name('IsEnumCase', 'enumkit/class-validator'))),
    ...[...casts, ...implied].map(({ node }) => remove(node)),
  ];
  return [{ node: anchor.node, edits }];
}

/** Swagger read `String` or `Number` from the metadata of a TypeScript enum, where it now finds a class. */
function rewriteSwagger({ name, from, call }: Decorator, { found, as }: CaseOrList): Rewrite[] {
  if (from !== '@nestjs/swagger' || !/^ApiProperty(Optional)?$/.test(name) || as !== 'one') return [];
  const [options] = call.arguments;
  const type = `type: ${isNumeric(found) ? 'Number' : 'String'}`;
  if (!options) return [{ node: call, edits: [insert(call.end - 1, `{ ${type} }`)] }];
  if (!ts.isObjectLiteralExpression(options) || options.properties.some(ts.isSpreadAssignment)) return [];
  return optionOf(options, 'enum') || optionOf(options, 'type')
    ? []
    : [rewrite(options, editedList(options, { added: [type] }))];
}

/** Makes a DTO's field convert its value, and keeps what it accepts and what Swagger says of it. */
export function rewriteFields(file: Rewriter): Rewrite[] {
  return nodesOf(file.source, ts.isPropertyDeclaration).flatMap((field) => {
    const caseOrList = ts.getDecorators(field) && caseOrListOf(file, file.checker.getTypeAtLocation(field));
    if (!caseOrList?.found.valueType || caseOrList.as === 'set') return [];
    const all = decoratorsOf(file, field);
    if (all.some(({ name, from }) => name === 'EnumField' && from === 'enumkit')) return [];
    return [
      ...rewriteValidators(file, field, all, caseOrList),
      ...all.flatMap((each) => rewriteSwagger(each, caseOrList)),
    ];
  });
}
