// The one file that touches the private API of NestJS itself (11 and 12): where it keeps controllers, parameters and pipes.
import {
  type ArgumentMetadata,
  ClassSerializerInterceptor,
  type ExecutionContext,
  type INestApplication,
  ParseEnumPipe,
  Query,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import type { ClassTransformOptions } from 'class-transformer';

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

function refuseVersion(): never {
  throw new Error(
    'assertEnumsConverted takes the application that NestFactory.create gives. It supports NestJS 11 and 12.',
  );
}

function requestParameters(controller: object, method: string): ParameterMetadata[] {
  const all = Object.entries<ParameterMetadata>(Reflect.getMetadata(PARAMETERS, controller, method) ?? {});
  return all.flatMap(([key, parameter]) => (REQUEST_DATA.test(key) ? parameter : []));
}

/** Were Nest to keep any of this elsewhere, the check would find nothing, and pass. */
function checkInsides(): void {
  class Probe {}
  const pipe = new ParseEnumPipe({});
  Query('probe', pipe)(Probe.prototype, 'handle', 0);
  UsePipes(pipe)(Probe);
  const [parameter] = requestParameters(Probe, 'handle');
  const isKnown = parameter?.pipes?.[0] === pipe && Reflect.getMetadata(PIPES, Probe)?.[0] === pipe;
  if (!isKnown || !enumTypeOf(pipe)) refuseVersion();
}

export function globalPipesOf(app: INestApplication): readonly unknown[] {
  return (app as Application)?.config?.getGlobalPipes?.() ?? refuseVersion();
}

/** Lists the parameters that hold a request's data. What a schema or a custom decorator gives cannot be known. */
export function parametersOf(app: INestApplication): Parameter[] {
  checkInsides();
  const modules = (app as Application)?.container?.getModules?.() ?? refuseVersion();
  const wrappers = [...modules.values()].flatMap(({ controllers }) => [...(controllers ?? refuseVersion()).values()]);
  const controllers = new Set(wrappers.map(({ metatype }) => metatype as Controller));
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

/** Gives what a `ParseEnumPipe` was made with. */
export function enumTypeOf(pipe: unknown): unknown {
  return pipe instanceof ParseEnumPipe ? Reflect.get(pipe, 'enumType') : undefined;
}

/** Tells whether a `ValidationPipe` was made with `transform: true`. */
export function isTransforming(pipe: ValidationPipe): boolean {
  const isEnabled: unknown = Reflect.get(pipe, 'isTransformEnabled');
  return typeof isEnabled === 'boolean' ? isEnabled : refuseVersion();
}

export function transformOptionsOf(pipe: ValidationPipe): ClassTransformOptions | undefined {
  return 'transformOptions' in pipe ? Reflect.get(pipe, 'transformOptions') : refuseVersion();
}

function wrapOnce<Method>(prototype: object, name: string, mark: symbol, wrap: (method: Method) => Method): void {
  if (mark in prototype) return;
  const method = Reflect.get(prototype, name);
  if (typeof method !== 'function') throw new Error(`NestJS has no ${name} method to extend. Use NestJS 11 or 12.`);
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
