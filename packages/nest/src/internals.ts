// The one file that touches private API: where NestJS keeps controllers, parameters and pipes, where @nestjs/swagger
// keeps what its decorators say, and where class-validator keeps its rules. Each part is tried before it is used.
import { createRequire } from 'node:module';
import {
  type ArgumentMetadata,
  Body,
  ClassSerializerInterceptor,
  type ExecutionContext,
  Headers,
  type INestApplication,
  Param,
  ParseEnumPipe,
  Query,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import type { ClassTransformOptions } from 'class-transformer';
import { getMetadataStorage, IsEnum, IsIn } from 'class-validator';

const PARAMETERS = '__routeArguments__';
const PIPES = '__pipes__';
/** The keys of the parameters under `@Body`, `@Query`, `@Param` and `@Headers`. */
const REQUEST_DATA = /^[3-6]:/;

export interface Parameter {
  /** As in `OrdersController.list, parameter 1`. */
  readonly place: string;
  /** The type that the compiler has recorded, if it has. */
  readonly type: unknown;
  /** Those of the parameter, its handler and its controller: instances or classes. */
  readonly pipes: readonly unknown[];
}

interface ParameterMetadata {
  readonly index: number;
  readonly pipes?: readonly unknown[];
  /** From NestJS 12 on, a Standard Schema. */
  readonly schema?: unknown;
}

interface Application {
  readonly container?: { getModules?(): Map<unknown, { controllers?: Map<unknown, { metatype: unknown }> }> };
  readonly config?: { getGlobalPipes?(): readonly unknown[] };
}

type Controller = { readonly name: string; readonly prototype: object };

const SUPPORTED = {
  NestJS: '11 and 12',
  '@nestjs/swagger': '11 and 12',
  'class-validator': '0.14 and 0.15',
};

function refuseVersion(peer: keyof typeof SUPPORTED, problem: string): never {
  throw new Error(
    `enumkit/nest does not work with this version of ${peer}: ${problem}. It supports ${peer} ${SUPPORTED[peer]}. ` +
      `Upgrade enumkit, or go back to a version of ${peer} that worked.`,
  );
}

function refuseApplication(): never {
  throw new Error(
    'assertEnumsConverted cannot read this application. Pass it the one that NestFactory.create gives. ' +
      'It supports NestJS 11 and 12.',
  );
}

function requestParameters(controller: object, method: string): ParameterMetadata[] {
  const all = Object.entries<ParameterMetadata>(Reflect.getMetadata(PARAMETERS, controller, method) ?? {});
  return all.flatMap(([key, parameter]) => (REQUEST_DATA.test(key) ? parameter : []));
}

/** Were Nest to keep any of this elsewhere, the check would find nothing, and pass. */
function checkRouteMetadata(): void {
  class Probe {}
  const pipe = new ParseEnumPipe({});
  const decorators = [Query('probe', pipe), Body('probe'), Param('probe'), Headers('probe')];
  for (const [index, decorate] of decorators.entries()) decorate(Probe.prototype, 'handle', index);
  UsePipes(pipe)(Probe);
  const parameters = requestParameters(Probe, 'handle');
  if (parameters.length !== decorators.length || parameters.find(({ index }) => index === 0)?.pipes?.[0] !== pipe) {
    refuseVersion('NestJS', "a handler's parameters cannot be read");
  }
  if (Reflect.getMetadata(PIPES, Probe)?.[0] !== pipe) refuseVersion('NestJS', 'the pipes of @UsePipes cannot be read');
  if (!enumTypeOf(pipe)) refuseVersion('NestJS', 'ParseEnumPipe has no enumType');
}

export function globalPipesOf(app: INestApplication): readonly unknown[] {
  return (app as Application)?.config?.getGlobalPipes?.() ?? refuseApplication();
}

/** Lists the parameters that hold a request's data. What a schema or a custom decorator gives cannot be known. */
export function parametersOf(app: INestApplication): Parameter[] {
  checkRouteMetadata();
  const modules = (app as Application)?.container?.getModules?.() ?? refuseApplication();
  const wrappers = [...modules.values()].flatMap(({ controllers }) => [
    ...(controllers ?? refuseApplication()).values(),
  ]);
  const controllers = new Set(wrappers.map(({ metatype }) => (metatype ?? refuseApplication()) as Controller));
  return [...controllers].flatMap((controller) =>
    methodsOf(controller.prototype).flatMap((method) => parametersOfHandler(controller, method)),
  );
}

function methodsOf(prototype: object | null): string[] {
  if (!prototype) return [];
  return [...new Set([...Object.getOwnPropertyNames(prototype), ...methodsOf(Object.getPrototypeOf(prototype))])];
}

function parametersOfHandler(controller: Controller, method: string): Parameter[] {
  const declared = requestParameters(controller, method);
  if (!declared.length) return [];
  const types: unknown[] = Reflect.getMetadata('design:paramtypes', controller.prototype, method) ?? [];
  const outerPipes = [controller, Reflect.get(controller.prototype, method)].flatMap(
    (holder): unknown[] => Reflect.getMetadata(PIPES, holder) ?? [],
  );
  return declared
    .filter(({ schema }) => !schema)
    .sort((a, b) => a.index - b.index)
    .map(({ index, pipes = [] }) => ({
      place: `${controller.name}.${method}, parameter ${index + 1}`,
      type: types[index],
      pipes: [...outerPipes, ...pipes],
    }));
}

/**
 * Records `Object` as the type of a parameter, and gives the type that the compiler had recorded. The global
 * `ValidationPipe` runs before a parameter's own pipes, and would take an enum for a DTO to construct. A custom
 * parameter decorator would avoid that only until `validateCustomDecorators` is set.
 */
export function hideParameterType(target: object, method: string | symbol, index: number): unknown {
  const types: readonly unknown[] | undefined = Reflect.getOwnMetadata('design:paramtypes', target, method);
  if (types)
    Reflect.defineMetadata('design:paramtypes', Object.assign([...types], { [index]: Object }), target, method);
  return types?.[index];
}

/** Gives what a `ParseEnumPipe` was made with. */
export function enumTypeOf(pipe: unknown): unknown {
  return pipe instanceof ParseEnumPipe ? Reflect.get(pipe, 'enumType') : undefined;
}

/** Tells whether a `ValidationPipe` was made with `transform: true`. */
export function isTransforming(pipe: ValidationPipe): boolean {
  const isEnabled: unknown = Reflect.get(pipe, 'isTransformEnabled');
  return typeof isEnabled === 'boolean'
    ? isEnabled
    : refuseVersion('NestJS', 'ValidationPipe has no isTransformEnabled');
}

export function transformOptionsOf(pipe: ValidationPipe): ClassTransformOptions | undefined {
  if (!('transformOptions' in pipe)) refuseVersion('NestJS', 'ValidationPipe has no transformOptions');
  return Reflect.get(pipe, 'transformOptions');
}

function wrapOnce<Method>(prototype: object, name: string, mark: symbol, wrap: (method: Method) => Method): void {
  if (mark in prototype) return;
  const method = Reflect.get(prototype, name);
  if (typeof method !== 'function') refuseVersion('NestJS', `${prototype.constructor.name} has no ${name} method`);
  Object.defineProperty(prototype, mark, { value: true });
  Reflect.set(prototype, name, wrap(method));
}

/** Adds to the options that every `ClassSerializerInterceptor` passes to class-transformer. */
export function addSerializerOptions(
  mark: symbol,
  optionsFor: (context: ExecutionContext) => object | undefined,
): void {
  type Method = (this: unknown, context: ExecutionContext) => object | undefined;
  wrapOnce<Method>(ClassSerializerInterceptor.prototype, 'getContextOptions', mark, (method) => {
    return function (context) {
      return { ...method.call(this, context), ...optionsFor(context) };
    };
  });
}

/** Runs around every `ValidationPipe`. `validate` does what the given pipe would have done. */
export function wrapValidation(
  mark: symbol,
  around: (
    pipe: ValidationPipe,
    value: unknown,
    metadata: ArgumentMetadata,
    validate: (pipe: ValidationPipe) => unknown,
  ) => unknown,
): void {
  type Method = (this: ValidationPipe, value: unknown, metadata: ArgumentMetadata) => unknown;
  wrapOnce<Method>(ValidationPipe.prototype, 'transform', mark, (method) => {
    return async function (value, metadata) {
      return around(this, value, metadata, (pipe) => method.call(pipe, value, metadata));
    };
  });
}

/** The same pipe, with more options for class-transformer. */
export function withTransformOptions(pipe: ValidationPipe, options: object): ValidationPipe {
  return Object.create(pipe, { transformOptions: { value: { ...transformOptionsOf(pipe), ...options } } });
}

/** What one decorator of class-validator demands of a field. */
export interface Rule {
  readonly propertyName: string;
  readonly name?: string | undefined;
  readonly constraints?: readonly unknown[] | undefined;
  readonly each: boolean;
}

function storedRulesOf(dto: object): readonly Rule[] {
  return getMetadataStorage().getTargetValidationMetadatas?.(dto as never, '', true, false) ?? [];
}

let areRulesChecked = false;

function checkRules(): void {
  class Parent {}
  class Child extends Parent {}
  const allowed = ['a'];
  IsIn(allowed, { each: true })(Parent.prototype, 'inherited');
  IsEnum(allowed)(Child.prototype, 'own');
  const rules = storedRulesOf(Child);
  const has = (field: string, name: string, each: boolean): boolean =>
    rules.some(
      (rule) =>
        rule.propertyName === field && rule.name === name && !!rule.each === each && rule.constraints?.[0] === allowed,
    );
  if (!has('inherited', 'isIn', true) || !has('own', 'isEnum', false)) {
    refuseVersion('class-validator', "a class's rules cannot be read");
  }
  areRulesChecked = true;
}

/** Lists the rules of a class, inherited ones included. */
export function rulesOf(dto: object): readonly Rule[] {
  if (!areRulesChecked) checkRules();
  return storedRulesOf(dto);
}

// Swagger's own decorators cannot do this work. The package may be absent or out of this file's reach, and `ApiProperty`
// drops keys whose value is `undefined`, so it can neither clear what a field inherits nor keep the CLI plugin from
// copying in a case as the default.
const SWAGGER_PROPERTY = 'swagger/apiModelProperties';
const SWAGGER_PROPERTY_KEYS = 'swagger/apiModelPropertiesArray';
const SWAGGER_PARAMETERS = 'swagger/apiParameters';

export type SwaggerMetadata = Record<string, unknown>;

interface Swagger {
  readonly SwaggerModule?: { readonly createDocument?: unknown };
  ApiProperty(options: object): PropertyDecorator;
  ApiQuery(options: object): MethodDecorator;
}

function loadSwagger(): Swagger | undefined {
  try {
    const swagger: Swagger = createRequire(import.meta.url)('@nestjs/swagger');
    // Swagger's own shim, or a test's stub, has decorators that do nothing, and makes no document that could be wrong.
    const isReal = swagger.SwaggerModule?.createDocument && typeof swagger.ApiProperty({}) === 'function';
    return isReal ? swagger : undefined;
  } catch {
    return undefined;
  }
}

let isSwaggerChecked = false;

/** Where Swagger can be loaded, sees that its decorators write to the keys above. Otherwise it would ignore ours. */
function checkSwagger(): void {
  if (isSwaggerChecked) return;
  const swagger = loadSwagger();
  if (swagger) {
    class Probe {}
    const handler = (): void => {};
    swagger.ApiProperty({ type: 'string' })(Probe.prototype, 'field');
    swagger.ApiQuery({ name: 'key' })(Probe.prototype, 'handle', { value: handler });
    const isListed = Reflect.getMetadata(SWAGGER_PROPERTY_KEYS, Probe.prototype)?.[0] === ':field';
    if (!isListed || Reflect.getMetadata(SWAGGER_PROPERTY, Probe.prototype, 'field')?.type !== 'string') {
      refuseVersion('@nestjs/swagger', '@ApiProperty keeps its metadata elsewhere');
    }
    const parameter = Reflect.getMetadata(SWAGGER_PARAMETERS, handler)?.[0];
    if (parameter?.name !== 'key' || parameter.in !== 'query') {
      refuseVersion('@nestjs/swagger', '@ApiQuery keeps its metadata elsewhere');
    }
  }
  isSwaggerChecked = true;
}

/** Lists the fields that have an `@ApiProperty`. */
export function documentedFieldsOf(prototype: object): string[] {
  checkSwagger();
  const keys: string[] = Reflect.getMetadata(SWAGGER_PROPERTY_KEYS, prototype) ?? [];
  return keys.map((key) => key.slice(1));
}

/** Does what `@ApiProperty` does. `change` gets a copy of what has been said of the field so far. */
export function changeApiProperty(
  target: object,
  key: string | symbol,
  change: (current: SwaggerMetadata) => SwaggerMetadata,
): void {
  const fields = new Set([...documentedFieldsOf(target), String(key)]);
  Reflect.defineMetadata(
    SWAGGER_PROPERTY_KEYS,
    Array.from(fields, (field) => `:${field}`),
    target,
  );
  const current: SwaggerMetadata = { ...Reflect.getMetadata(SWAGGER_PROPERTY, target, key) };
  Reflect.defineMetadata(SWAGGER_PROPERTY, change(current), target, key);
}

/** Does what `@ApiParam` and `@ApiQuery` do. */
export function addApiParameter(handler: object, parameter: SwaggerMetadata): void {
  checkSwagger();
  // Parameters are decorated from the last to the first.
  const later: unknown[] = Reflect.getMetadata(SWAGGER_PARAMETERS, handler) ?? [];
  Reflect.defineMetadata(SWAGGER_PARAMETERS, [parameter, ...later], handler);
}
