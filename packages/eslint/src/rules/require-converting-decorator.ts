import ts from 'typescript';
import { defineRule, type LintedFile, type Rule } from '../rule.ts';
import { nodesOf, optionOf } from '../syntax/nodes.ts';
import { lastNameOf, originOf } from '../syntax/origin.ts';
import { isNumeric } from '../types/cases.ts';
import { caseHoldersIn, type Holding, holdingOf, holdsCase, typeArgumentsOf } from '../types/contents.ts';
import { backedName, conversionTo, shapeOf } from '../types/conversions.ts';
import { shapeMisses } from '../types/shapes.ts';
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
import { fillsRequest } from '../uses/requests.ts';

type File = LintedFile<
  | 'column'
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

const OTHER_ORMS = /^(@nestjs\/mongoose|@typegoose\/typegoose|@mikro-orm\/.*|sequelize-typescript)$/;
const OTHER_COLUMNS = /^([pP]rop|Property|Enum|Column)$/;
const REQUEST_PARTS = ['Query', 'Param', 'Body', 'Headers', 'HostParam', 'Payload', 'MessageBody'];
/** Nest's own pipes know nothing of cases. Any other pipe or schema may convert. */
const NEST_PIPES = /^(Parse\w+|DefaultValue|Validation)Pipe$/;

function fieldDecoratorFor({ found, as }: Holding): string {
  const name = backedName(found);
  return as === 'set' ? `@EnumSetField(${name})` : `@EnumField(${name}${as === 'list' ? ', { each: true }' : ''})`;
}

function columnDecoratorFor(file: File, { type = '', options }: PlainColumn, held: ts.Type, isKey: boolean): string {
  const holding = holdingOf(file, held);
  if (!holding || (type.includes('json') && holding.as !== 'set')) return `@EnumJsonColumn(${shapeOf(file, held)})`;
  const name = backedName(holding.found);
  if (holding.as !== 'one') {
    if (holding.as === 'list' && optionOf(options, 'array')) return `@EnumColumn(${name}, { array: true })`;
    return `@EnumSetColumn(${name}, { storage: '${type === 'set' ? 'set' : 'json'}' })`;
  }
  const isText = TEXT_TYPES.test(type) || (!type && !isNumeric(holding.found));
  const isNative = type.includes('enum') && isNumeric(holding.found) && !INTEGER_TYPES.test(type);
  const storage = isText ? ", { storage: 'text' }" : isNative ? ", { storage: 'native' }" : '';
  return `@${isKey ? 'Primary' : ''}EnumColumn(${name}${storage})`;
}

function checkColumn(file: File, decorator: Decorator, held: ts.Type): void {
  const { checker } = file;
  const column = plainColumnOf(decorator);
  const options = column ? column.options : decorator.call.arguments[0];
  const given = options && checker.getTypeAtLocation(options);
  if (column && !given?.getProperty('transformer')) {
    const advice = columnDecoratorFor(file, column, held, decorator.name === 'PrimaryColumn');
    file.report(decorator.node, 'column', { decorator: decorator.name, advice });
  }
  const isDocument = decorator.from === 'enumkit' && decorator.name === 'EnumJsonColumn';
  if (isDocument && given && shapeMisses(file, given, held))
    file.report(options, 'shape', { shape: shapeOf(file, held) });
  const holding = OTHER_ORMS.test(decorator.from) && OTHER_COLUMNS.test(decorator.name) && holdingOf(file, held);
  const hasHook = ['get', 'customType'].some((hook) => given?.getProperty(hook));
  const type = optionOf(options, 'type');
  const hasOwnType = type && decorator.from.startsWith('@mikro-orm') && !ts.isStringLiteralLike(type);
  if (holding && !hasHook && !hasOwnType) {
    file.report(decorator.node, 'otherOrm', { decorator: decorator.name, enum: holding.found.name });
  }
}

/** `@IsIn([Status.Paid])` on a string refuses every value. */
function checkPlainField(file: File, field: ts.PropertyDeclaration): void {
  for (const { node, name, call } of decoratorsOf(file, field).filter(isComparing)) {
    const holding = call.arguments[0] && holdingOf(file, file.checker.getTypeAtLocation(call.arguments[0]));
    if (holding && !isConverted(file, field))
      file.report(node, 'plainField', { decorator: name, enum: holding.found.name });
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

  const holding = holdingOf(file, held);
  if (!holding) return;
  const advice = fieldDecoratorFor(holding);
  if (isConverted(file, field)) {
    for (const { node, name } of decorators.filter((each) => each.name !== 'IsEnum' && expectsScalar(file, each))) {
      file.report(node, 'validator', { decorator: name, enum: holding.found.name });
    }
  } else if (decorators.some(isValidator)) {
    file.report(field.name, 'field', { advice });
  }

  if (decorators.some(({ name }) => /^Enum(Set)?Field$/.test(name))) return;
  for (const { node, name, from, call } of decorators) {
    if (from !== '@nestjs/swagger' || !/^Api\w*Property/.test(name) || name === 'ApiHideProperty') continue;
    const options = call.arguments[0] && file.checker.getTypeAtLocation(call.arguments[0]);
    if (!['enum', 'type'].some((key) => options?.getProperty(key))) {
      file.report(node, 'swagger', { enum: backedName(holding.found), advice });
    }
  }
}

function checkDto(file: File, node: ts.Node, type: ts.Type): void {
  const field = findUnconvertedField(file, type);
  if (!field) return;
  const advice = field.holding ? fieldDecoratorFor(field.holding) : '@Type(() => …)';
  file.report(node, 'dto', { path: field.path, advice });
}

function checkParameter(file: File, parameter: ts.ParameterDeclaration): void {
  if (!ts.getDecorators(parameter)) return;
  const held = file.checker.getTypeAtLocation(parameter);
  if (!holdsCase(file, held)) return;
  for (const { node, name, from, call } of decoratorsOf(file, parameter)) {
    if (from === '@nestjs/common' && /^Req(uest)?$/.test(name) && !fillsRequest(file, held))
      file.report(node, 'request');
    if (!from.startsWith('@nestjs/') || !REQUEST_PARTS.includes(name)) continue;
    const key = call.arguments.find(ts.isStringLiteralLike);
    const pipes = call.arguments.filter((each) => !file.checker.getTypeAtLocation(each).isStringLiteral());
    if (!pipes.every((pipe) => NEST_PIPES.test(lastNameOf(ts.isNewExpression(pipe) ? pipe.expression : pipe))))
      continue;
    const holding = holdingOf(file, held);
    if (!holding) {
      checkDto(file, node, held);
    } else if (key && (name === 'Query' || name === 'Param')) {
      const options = holding.as === 'one' ? '' : ', { each: true }';
      const advice = `\`@Enum${name}(${key.getText()}, ${backedName(holding.found)}${options})\``;
      file.report(node, 'parameter', { decorator: name, advice });
    } else {
      const advice = `a DTO with \`${fieldDecoratorFor(holding)}\`, or \`${conversionTo(file, held, 'value')}\``;
      file.report(node, 'parameter', { decorator: name, advice });
    }
  }
}

/** Checks the columns of `new EntitySchema<Order>({ columns })` against the properties of `Order`. */
function checkEntitySchema(file: File, made: ts.NewExpression): void {
  const { checker } = file;
  const columns = optionOf(made.arguments?.[0], 'columns');
  const [entity] = typeArgumentsOf(checker, checker.getTypeAtLocation(made));
  for (const { property, type } of entity ? caseHoldersIn(file, entity) : []) {
    const column = optionOf(columns, property?.name ?? '');
    if (
      !column ||
      checker.getTypeAtLocation(column).getProperty('transformer') ||
      !ts.isObjectLiteralExpression(column)
    )
      continue;
    const holding = holdingOf(file, type);
    const advice =
      holding?.as === 'one' ? `enumColumn(${backedName(holding.found)})` : `enumJsonColumn(${shapeOf(file, type)})`;
    file.report(column, 'schemaColumn', { advice });
  }
}

export const requireConvertingDecorator: Rule = defineRule({
  description: 'Require a decorator that converts, on a property or parameter that holds cases',
  messages: {
    column: '`@{{decorator}}` reads plain values into a property that is typed as holding cases. Write `{{advice}}`.',
    schemaColumn: 'This column reads plain values into a property that is typed as holding cases. Write `{{advice}}`.',
    shape: 'This shape leaves a plain value where the property’s type has a case. Write `{{shape}}`.',
    request:
      'This type has cases where nothing in the project puts any on a request. Take a DTO with `@Body()`, or `revive` the value where it is attached.',
    otherOrm:
      '`@{{decorator}}` reads plain values into a property that is typed as holding cases. Type it as `ValueOf<typeof {{enum}}>`, and convert with `{{enum}}.from`.',
    field: 'This field is validated, but nothing turns its plain value into a case. Write `{{advice}}`.',
    plainField:
      '`@{{decorator}}` compares a plain value with cases, which it never equals. Give it their values, as in `{{enum}}.values()`.',
    validator:
      '`@{{decorator}}` runs after the conversion, so it sees a case and not a plain value. Remove it, or allow fewer cases with `only({{enum}}, …)`.',
    swagger: 'Swagger takes this field for an object. Add `enum: {{enum}}.values()`, or write `{{advice}}`.',
    parameter: '`@{{decorator}}` gives a plain value, not a case. Use {{advice}}.',
    dto: 'Nothing turns the plain value in `{{path}}` into a case. Declare that field in a class, with `{{advice}}`.',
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
