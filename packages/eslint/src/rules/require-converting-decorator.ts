import ts from 'typescript';
import { defineRule, type LintedFile, type Rule } from '../rule.ts';
import { nodesOf, optionOf } from '../syntax/nodes.ts';
import { lastNameOf, originOf, projectMentions } from '../syntax/origin.ts';
import { isNumeric, nonNullishMembers } from '../types/cases.ts';
import {
  type CaseOrList,
  caseOrListOf,
  holdsCase,
  partsWithCases,
  typeArgumentsOf,
  unsupportedContainerOf,
} from '../types/contents.ts';
import { adviseConversion, adviseShape, backedName, shortNameOf } from '../types/conversions.ts';
import { findMisplacedCase, mayBeUnconverted } from '../types/mismatches.ts';
import { shapeMissesCase } from '../types/shapes.ts';
import { INTEGER_TYPES, type PlainColumn, plainColumnOf, TEXT_TYPES } from '../uses/columns.ts';
import {
  type Decorator,
  decoratorsOf,
  expectsScalar,
  findUnconvertedField,
  isComparing,
  isConverted,
  isValidator,
} from '../uses/decorators.ts';
import { valuesFrom } from '../uses/parameter-decorators.ts';
import { assignsCasesToRequest } from '../uses/requests.ts';
import { isSafeAny } from '../uses/safe-any.ts';
import { hasConvertingGetter, hasConvertingTransformer } from '../uses/transformers.ts';

type File = LintedFile<
  | 'column'
  | 'transformer'
  | 'returnsPlain'
  | 'returnsCase'
  | 'schemaColumn'
  | 'shape'
  | 'request'
  | 'otherOrm'
  | 'field'
  | 'plainField'
  | 'validator'
  | 'swagger'
  | 'parameter'
  | 'dto'
>;

const IN_TRANSFORMER = 'Do that in the `from` of a transformer.';
const OTHER_ORMS = /^(@nestjs\/mongoose|@typegoose\/typegoose|@mikro-orm\/.*|sequelize-typescript)$/;
const OTHER_COLUMNS = /^([pP]rop|Property|Enum|Column)$/;
const REQUEST_PARTS = ['Query', 'Param', 'Body', 'Headers', 'HostParam', 'Payload', 'MessageBody'];
/** Nest's own pipes know nothing of cases. Any other pipe or schema may convert. */
const NEST_PIPES = /^(Parse\w+|DefaultValue|Validation)Pipe$/;
const VALIDATES_OWN_DECORATORS = /\bvalidateCustomDecorators:\s*true/;

/** Returns the same as `caseOrListOf`, except for the containers that no decorator builds, such as a `Set`. */
function supportedCaseOrListOf(file: File, held: ts.Type): CaseOrList | undefined {
  return nonNullishMembers(held).some((member) => unsupportedContainerOf(file, member))
    ? undefined
    : caseOrListOf(file, held);
}

function adviseField(file: File, held: ts.Type): string {
  const caseOrList = supportedCaseOrListOf(file, held);
  if (!caseOrList) return 'Type it as an array or an `EnumSet`, and use `@EnumField` or `@EnumSetField`.';
  const { found, as } = caseOrList;
  const name = backedName(file, found);
  if (as === 'set') return `Write \`@EnumSetField(${name})\`.`;
  return `Write \`@EnumField(${name}${as === 'list' ? ', { each: true }' : ''})\`.`;
}

function columnDecoratorFor(
  file: File,
  { type = '', options }: PlainColumn,
  caseOrList: CaseOrList,
  isKey: boolean,
): string {
  const name = backedName(file, caseOrList.found);
  if (caseOrList.as !== 'one') {
    if (caseOrList.as === 'list' && optionOf(options, 'array')) return `@EnumColumn(${name}, { array: true })`;
    return `@EnumSetColumn(${name}, { storage: '${type === 'set' ? 'set' : 'json'}' })`;
  }
  const isText = TEXT_TYPES.test(type) || (!type && !isNumeric(caseOrList.found));
  const isNative = type.includes('enum') && isNumeric(caseOrList.found) && !INTEGER_TYPES.test(type);
  const storage = isText ? ", { storage: 'text' }" : isNative ? ", { storage: 'native' }" : '';
  return `@${isKey ? 'Primary' : ''}EnumColumn(${name}${storage})`;
}

function adviseColumn(file: File, column: PlainColumn, held: ts.Type, isKey: boolean): string {
  const caseOrList = supportedCaseOrListOf(file, held);
  if (caseOrList && !(column.type?.includes('json') && caseOrList.as !== 'set')) {
    // `@EnumSetColumn` would put an EnumSet in a property that is typed as an array.
    const isSet = caseOrList.as === 'list' && !optionOf(column.options, 'array');
    const retyping = isSet ? `, and type the property as \`EnumSet<${caseOrList.found.name}>\`` : '';
    return `Write \`${columnDecoratorFor(file, column, caseOrList, isKey)}\`${retyping}.`;
  }
  return adviseShape(file, held, (shape) => `@EnumJsonColumn(${shape})`, IN_TRANSFORMER);
}

function checkColumn(file: File, decorator: Decorator, held: ts.Type): void {
  const { checker } = file;
  const column = plainColumnOf(decorator);
  const options = column ? column.options : decorator.call.arguments[0];
  const given = options && checker.getTypeAtLocation(options);
  if (column && !(options && hasConvertingTransformer(file, options, held))) {
    const advice = adviseColumn(file, column, held, decorator.name === 'PrimaryColumn');
    file.report(decorator.node, given?.getProperty('transformer') ? 'transformer' : 'column', {
      decorator: decorator.name,
      advice,
    });
  }
  const isDocument = decorator.from === 'enumkit' && decorator.name === 'EnumJsonColumn';
  if (isDocument && given && shapeMissesCase(file, given, held))
    file.report(options, 'shape', { advice: adviseShape(file, held, (shape) => shape, IN_TRANSFORMER) });
  const caseOrList = OTHER_ORMS.test(decorator.from) && OTHER_COLUMNS.test(decorator.name) && caseOrListOf(file, held);
  const hasHook =
    caseOrList && options && (given?.getProperty('customType') || hasConvertingGetter(file, options, held));
  const type = optionOf(options, 'type');
  const hasOwnType = type && decorator.from.startsWith('@mikro-orm') && !ts.isStringLiteralLike(type);
  if (caseOrList && !hasHook && !hasOwnType) {
    file.report(decorator.node, 'otherOrm', { decorator: decorator.name, enum: caseOrList.found.name });
  }
}

/** `@IsIn([Status.Paid])` on a string refuses every value. */
function checkPlainField(file: File, field: ts.PropertyDeclaration): void {
  for (const { node, name, call } of decoratorsOf(file, field).filter(isComparing)) {
    const caseOrList = call.arguments[0] && caseOrListOf(file, file.checker.getTypeAtLocation(call.arguments[0]));
    if (caseOrList && !isConverted(file, field))
      file.report(node, 'plainField', { decorator: name, enum: caseOrList.found.name });
  }
}

function checkField(file: File, field: ts.PropertyDeclaration): void {
  if (!ts.getDecorators(field)) return;
  const held = file.checker.getTypeAtLocation(field);
  if (!holdsCase(file, held)) {
    checkPlainField(file, field);
    return;
  }
  const decorators = decoratorsOf(file, field);
  for (const decorator of decorators) checkColumn(file, decorator, held);

  const caseOrList = caseOrListOf(file, held);
  if (!caseOrList) return;
  const advice = adviseField(file, held);
  if (isConverted(file, field)) {
    for (const { node, name } of decorators.filter((each) => each.name !== 'IsEnum' && expectsScalar(file, each))) {
      file.report(node, 'validator', { decorator: name, enum: caseOrList.found.name });
    }
  } else if (decorators.some(isValidator)) {
    file.report(field.name, 'field', { advice });
  }

  if (decorators.some(({ name }) => /^Enum(Set)?Field$/.test(name))) return;
  for (const { node, name, from, call } of decorators) {
    if (from !== '@nestjs/swagger' || !/^Api\w*Property/.test(name) || name === 'ApiHideProperty') continue;
    const options = call.arguments[0] && file.checker.getTypeAtLocation(call.arguments[0]);
    if (!['enum', 'type'].some((key) => options?.getProperty(key))) {
      file.report(node, 'swagger', { enum: backedName(file, caseOrList.found), advice });
    }
  }
}

function checkDto(file: File, node: ts.Node, type: ts.Type): void {
  const field = findUnconvertedField(file, type);
  if (!field) return;
  const advice = caseOrListOf(file, field.type)
    ? adviseField(file, field.type)
    : 'Add `@Type(() => …)` with the class of its value.';
  file.report(node, 'dto', { path: field.path, advice });
}

/** Compares what a parameter decorator of the project returns with the type of the parameter. */
function checkOwnDecorator(file: File, decorator: Decorator, held: ts.Type): void {
  const { node, name } = decorator;
  const values = valuesFrom(file, decorator);
  const misplaced = values.map(({ type }) => findMisplacedCase(file, type, [held])).find(Boolean);
  if (misplaced) {
    const value = (node.parent as ts.ParameterDeclaration).name.getText() + misplaced.path;
    file.report(node, 'returnsCase', { decorator: name, value, enum: misplaced.found.name });
  } else if (values.some((each) => mayBeUnconverted(file, each.type, held) && !isSafeAny(file, each.node, held))) {
    // With this option, Nest's `ValidationPipe` builds a DTO from what the decorator returns.
    if (!caseOrListOf(file, held) && projectMentions(file, VALIDATES_OWN_DECORATORS)) {
      checkDto(file, node, held);
    } else {
      const advice = adviseConversion(file, held, { text: 'value' });
      file.report(node, 'returnsPlain', { decorator: name, type: shortNameOf(file, held), advice });
    }
  }
}

function checkParameter(file: File, parameter: ts.ParameterDeclaration): void {
  if (!ts.getDecorators(parameter)) return;
  const held = file.checker.getTypeAtLocation(parameter);
  const decorators = decoratorsOf(file, parameter);
  for (const decorator of decorators) checkOwnDecorator(file, decorator, held);
  if (!holdsCase(file, held)) return;
  for (const { node, name, from, call } of decorators) {
    if (from === '@nestjs/common' && /^Req(uest)?$/.test(name) && !assignsCasesToRequest(file, held))
      file.report(node, 'request');
    if (!from.startsWith('@nestjs/') || !REQUEST_PARTS.includes(name)) continue;
    const key = call.arguments.find(ts.isStringLiteralLike);
    const pipes = call.arguments.filter((each) => !file.checker.getTypeAtLocation(each).isStringLiteral());
    if (!pipes.every((pipe) => NEST_PIPES.test(lastNameOf(ts.isNewExpression(pipe) ? pipe.expression : pipe))))
      continue;
    const caseOrList = caseOrListOf(file, held);
    if (!caseOrList) {
      checkDto(file, node, held);
    } else if (
      key &&
      (name === 'Query' || name === 'Param') &&
      caseOrList.as !== 'set' &&
      supportedCaseOrListOf(file, held)
    ) {
      const options = caseOrList.as === 'one' ? '' : ', { each: true }';
      const advice = `Write \`@Enum${name}(${key.getText()}, ${backedName(file, caseOrList.found)}${options})\`.`;
      file.report(node, 'parameter', { decorator: name, advice });
    } else {
      const advice = `Use a DTO, or type it as \`unknown\` and convert it. ${adviseConversion(file, held, { text: 'value' })}`;
      file.report(node, 'parameter', { decorator: name, advice });
    }
  }
}

/** Checks the columns of `new EntitySchema<Order>({ columns })` against the properties of `Order`. */
function checkEntitySchema(file: File, made: ts.NewExpression): void {
  const { checker } = file;
  const columns = optionOf(made.arguments?.[0], 'columns');
  const [entity] = typeArgumentsOf(checker, checker.getTypeAtLocation(made));
  for (const { property, type } of entity ? partsWithCases(file, entity) : []) {
    const column = optionOf(columns, property?.name ?? '');
    if (!column || !ts.isObjectLiteralExpression(column) || hasConvertingTransformer(file, column, type)) continue;
    const isOne = caseOrListOf(file, type)?.as === 'one';
    const advice = adviseShape(
      file,
      type,
      (shape) => `${isOne ? 'enumColumn' : 'enumJsonColumn'}(${shape})`,
      IN_TRANSFORMER,
    );
    file.report(column, 'schemaColumn', { advice });
  }
}

export const requireConvertingDecorator: Rule = defineRule({
  description: 'Require a decorator that converts, on a property or parameter that holds cases',
  messages: {
    column: '`@{{decorator}}` loads plain values into a property whose type has cases. {{advice}}',
    transformer: 'The `from` of this transformer does not return the cases that the property’s type has. {{advice}}',
    schemaColumn: 'This column loads plain values into a property whose type has cases. {{advice}}',
    shape: 'This shape does not convert every case in the property’s type. {{advice}}',
    request:
      'This request type has cases, but the project never assigns any to the request. Use a DTO with `@Body()`, or call `revive` where the value is assigned.',
    otherOrm:
      '`@{{decorator}}` loads plain values into a property whose type has cases. Type it as `ValueOf<typeof {{enum}}>`, and convert it with `{{enum}}.from`.',
    field: 'This field is validated, but nothing turns its plain value into a case. {{advice}}',
    plainField:
      '`@{{decorator}}` compares a plain value with cases, so it never matches. Pass their values, as in `{{enum}}.values()`.',
    validator:
      '`@{{decorator}}` runs after the conversion, so it sees a case and not a plain value. Remove it, or allow fewer cases with `only({{enum}}, …)`.',
    swagger: 'Swagger documents this field as an object, unless it is given `enum: {{enum}}.values()`. {{advice}}',
    parameter: '`@{{decorator}}` returns a plain value, not a case. {{advice}}',
    returnsPlain:
      '`@{{decorator}}` may return a plain value where `{{type}}` has a case. Convert the `value` that it returns. {{advice}}',
    returnsCase:
      '`@{{decorator}}` returns a case in `{{value}}`, which is typed as a string or a number. Type it as `{{enum}}`.',
    dto: 'Nothing turns the plain value in `{{path}}` into a case. Declare that field in a class, with a decorator. {{advice}}',
  },
  check(file: File) {
    for (const field of nodesOf(file.source, ts.isPropertyDeclaration)) checkField(file, field);
    for (const parameter of nodesOf(file.source, ts.isParameter)) checkParameter(file, parameter);
    for (const made of nodesOf(file.source, ts.isNewExpression)) {
      if (lastNameOf(made.expression) === 'EntitySchema') checkEntitySchema(file, made);
    }
    for (const call of nodesOf(file.source, ts.isCallExpression)) {
      if (!/^plainTo(Instance|Class)$/.test(lastNameOf(call.expression)) || !call.arguments[1]) continue;
      // Cases in the input are kept as they are.
      if (holdsCase(file, file.checker.getTypeAtLocation(call.arguments[1]))) continue;
      if (originOf(file, call.expression).from !== 'class-transformer') continue;
      checkDto(file, call.expression, file.checker.getTypeAtLocation(call));
    }
  },
});
