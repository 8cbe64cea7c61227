// The one file that relies on what class-transformer does not document: the order in which it calls the functions of
// `@Type` and `@Transform`, what it passes to them, and its executor. Each part is tried once before it is used.
import { BackedEnum, EnumSet, isCase, isEnum } from '@enumkit/core';
import {
  type ClassTransformOptions,
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Transform,
  TransformationType,
  Type,
} from 'class-transformer';
import { KEEP_CASES, keepsCases } from './keep-cases.ts';
import { metadata } from './metadata.ts';

/** How one field is converted, in both directions. */
export interface Conversion {
  /** `declared` is the field's type, where the compiler has recorded it. */
  toInstance(value: unknown, declared: unknown): unknown;
  toPlain(value: unknown, key: string): unknown;
}

/** Runs the checks, each named for what it means when it fails or throws. */
function checkVersion(checks: Record<string, () => boolean>): void {
  for (const [problem, holds] of Object.entries(checks)) {
    let cause: unknown;
    try {
      if (holds()) continue;
    } catch (error) {
      cause = error;
    }
    throw new Error(
      `enumkit does not work with this version of class-transformer: ${problem}. It supports version 0.5.1. ` +
        'Upgrade enumkit, or install class-transformer 0.5.1.',
      { cause },
    );
  }
}

const BOX_KEY = 'enumkit box';

/**
 * Carries an object past class-transformer, which copies every object before a transform sees it, and would call
 * `new` on an enum. Named as a field's type, it is built in place of that copy, and keeps the original.
 */
class Box {
  #original: object | undefined;

  static fill(box: unknown, original: object): void {
    if (box instanceof Box) box.#original = original;
  }

  get original(): object | undefined {
    return this.#original;
  }
}

function registerBox(): void {
  Exclude()(Box);
  Expose()(Box.prototype, BOX_KEY);
  // The type function is the one hook that sees both objects, and that `exposeDefaultValues` does not skip.
  Type((visit) => {
    if (visit) Box.fill(visit.newObject, visit.object);
    return Boolean;
  })(Box.prototype, BOX_KEY);
}

/**
 * Puts the originals back into a field's value. `uncopied` is the field in the source object, which serves under
 * `ignoreDecorators`: boxes stay empty then, but no field is renamed either.
 */
function unbox(copied: unknown, uncopied: unknown): unknown {
  if (typeof copied !== 'object') return copied;
  if (copied instanceof Box) return copied.original ?? uncopied;
  if (Array.isArray(copied)) {
    const items = uncopied instanceof Set ? [...uncopied] : uncopied;
    return copied.map((item, index) => unbox(item, Array.isArray(items) ? items[index] : undefined));
  }
  if (copied instanceof Map) {
    const read = (key: string): unknown => (uncopied instanceof Map ? uncopied.get(key) : Object(uncopied)[key]);
    return new Map(Array.from(copied, ([key, item]) => [key, unbox(item, read(key))]));
  }
  return copied;
}

/**
 * The conversion of the field that each source object is being read for. class-transformer runs the transforms of
 * every ancestor that declares a field, but asks only the nearest for its type, just before.
 */
const nearest = new WeakMap<object, { readonly key: string; readonly conversion: Conversion }>();

function decorate(target: object, property: string | symbol, declared: unknown, conversion: Conversion): void {
  // `Type` notes the declared type, and calls `new` on it for any array that is sent.
  if (declared !== Map) metadata.defineMetadata('design:type', Array, target, property);
  Type((visit) => {
    if (!visit) return Box;
    nearest.set(visit.object, { key: visit.property, conversion });
    // In `instanceToPlain` the copy follows the transform, so nothing would open the box.
    return visit.newObject.constructor === Object ? (undefined as never) : Box;
  })(target, property);
  metadata.defineMetadata('design:type', declared, target, property);

  Transform(({ value, key, obj, type, options }) => {
    const reading = nearest.get(obj);
    if (reading?.key === key && reading.conversion !== conversion) return value;
    nearest.delete(obj);
    if (type !== TransformationType.CLASS_TO_PLAIN) return conversion.toInstance(unbox(value, obj[key]), declared);
    return keepsCases(options) ? value : conversion.toPlain(value, key);
  })(target, property);
}

function checkDecorators(): void {
  class Parent {
    declare field: { by: string; value: unknown };
  }
  class Child extends Parent {}
  const marking = (by: string): Conversion => ({
    toInstance: (value) => ({ by, value }),
    toPlain: (value) => ({ by, value }),
  });
  // `new Symbol()` throws, as `new` on an enum does.
  decorate(Parent.prototype, 'field', Symbol, marking('parent'));
  decorate(Child.prototype, 'field', Symbol, marking('child'));
  // Under another name, a transform cannot read the original from the source object.
  Expose({ name: 'sent' })(Child.prototype, 'field');

  const original = {};
  const read = (sent: unknown): Parent['field'] => plainToInstance(Child, { sent }).field;
  const write = (options?: object): unknown =>
    instanceToPlain(Object.assign(new Child(), { field: 1 }), options as ClassTransformOptions).sent;
  const isByChildAlone = (result: unknown): boolean => JSON.stringify(result) === '{"by":"child","value":1}';
  checkVersion({
    "a subclass's field is not converted by its own decorator alone": () =>
      isByChildAlone(read(1)) && isByChildAlone(write()),
    'an object is copied before it is converted': () => read(original).value === original,
    'the items of an array are copied before they are converted': () =>
      (read([original]).value as unknown[])[0] === original,
    'a transform does not get the options': () => write({ [KEEP_CASES]: true }) === 1,
  });
}

let isRegistered = false;
let isChecked = false;

/** Puts a conversion on a field. Nothing is set up before the first call, when `reflect-metadata` has been loaded. */
export function addConversion(
  target: object,
  property: string | symbol,
  declared: unknown,
  conversion: Conversion,
): void {
  if (!isRegistered) registerBox();
  isRegistered = true;
  if (!isChecked) checkDecorators();
  isChecked = true;
  decorate(target, property, declared, conversion);
}

/** class-transformer's `TransformOperationExecutor`, through which every value passes. */
interface Executor {
  readonly transformationType: TransformationType;
  readonly options?: object;
  transform(
    source: unknown,
    value: unknown,
    type: unknown,
    arrayType: unknown,
    isMap: unknown,
    level: unknown,
  ): unknown;
}

/** Registered, so that the ESM and the CommonJS build patch once between them. */
const PATCHED = Symbol.for('enumkit.class-transformer');

/**
 * The executor is not exported, and its file comes in three builds, of which Node and bundlers pick different ones.
 * So, for one synchronous call, a setter on `Object.prototype` sees the first assignment in its constructor.
 */
function findExecutorPrototype(): Executor {
  let prototype: Executor | undefined;
  const isWatching = Reflect.defineProperty(Object.prototype, 'transformationType', {
    configurable: true,
    set(this: object) {
      prototype = Object.getPrototypeOf(this);
    },
  });
  try {
    instanceToPlain(null);
  } finally {
    if (isWatching) Reflect.deleteProperty(Object.prototype, 'transformationType');
  }
  if (typeof prototype?.transform === 'function') return prototype;
  throw new Error(
    'enableEnumCases() cannot extend class-transformer. It supports version 0.5.1, and must run before ' +
      'Object.prototype is frozen. Otherwise, put @EnumType on each field that holds a case.',
  );
}

function isCaseOrSet(value: unknown): value is { toJSON(): unknown } {
  return typeof value === 'object' && (isCase(value) || value instanceof EnumSet);
}

/** Gives the type, unless calling `new` on it would throw. The tag finds the `EnumSet` of either build. */
function constructible(type: unknown): unknown {
  if (typeof type !== 'function') return type;
  return isEnum(type) || type.prototype?.[Symbol.toStringTag] === 'EnumSet' ? undefined : type;
}

function checkExecutor(): void {
  class Probe extends BackedEnum('Probe', { Only: 'only' }) {}
  const { Only } = Probe;
  const send = (options?: object): unknown => instanceToPlain({ Only }, options as ClassTransformOptions).Only;
  checkVersion({
    'instanceToPlain does not give the value of a case': () => send() === 'only',
    'the executor does not have the options': () => send({ [KEEP_CASES]: true }) === Only,
    'instanceToInstance copies a case': () => instanceToInstance({ Only }).Only === Only,
    'plainToInstance constructs an enum': () => !isCase(plainToInstance(Probe as never, {})),
  });
}

/** Makes the executor pass cases and sets through as values, and never construct their classes. */
export function patchExecutor(): void {
  const prototype = findExecutorPrototype();
  if (PATCHED in prototype) return;
  const { transform } = prototype;
  prototype.transform = function (source, value, type, arrayType, isMap, level) {
    // A field declared as a string or a number asks for the scalar, which `String` and `Number` give.
    if (isCaseOrSet(value) && type !== String && type !== Number) {
      const isToPlain = this.transformationType === TransformationType.CLASS_TO_PLAIN;
      return isToPlain && !keepsCases(this.options) ? value.toJSON() : value;
    }
    const existing = isCaseOrSet(source) ? undefined : source;
    return transform.call(this, existing, value, constructible(type), constructible(arrayType), isMap, level);
  };
  try {
    checkExecutor();
  } catch (error) {
    prototype.transform = transform;
    throw error;
  }
  Object.defineProperty(prototype, PATCHED, { value: true });
}
