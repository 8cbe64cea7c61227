// The one file that touches class-transformer's private API.
import { EnumSet, isCase, isEnum } from '@enumkit/core';
import { instanceToPlain, TransformationType } from 'class-transformer';
import { keepsCases } from './keep-cases.ts';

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
const ENABLED = Symbol.for('enumkit.class-transformer');

/**
 * The executor is not exported, and its file comes in three builds, of which Node and bundlers pick different ones.
 * So it is caught in the act: for one synchronous call, a setter sees the first assignment of its constructor.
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
    'enableEnumCases() could not reach into class-transformer. It supports version 0.5.1, where Object.prototype ' +
      'is not frozen yet. Otherwise put @EnumType on each field that holds a case.',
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

/**
 * Teaches class-transformer that cases and sets are values, also in fields without `@EnumType`, such as an entity's:
 * they are never copied, and become scalars towards plain. It holds for the whole process; call it once at start-up.
 *
 * @example
 * enableEnumCases();
 * instanceToPlain({ status: OrderStatus.Paid }); // { status: 'paid' }
 */
export function enableEnumCases(): void {
  const prototype = findExecutorPrototype();
  if (ENABLED in prototype) return;
  const { transform } = prototype;
  Object.defineProperty(prototype as Executor, ENABLED, { value: true });
  prototype.transform = function (source, value, type, arrayType, isMap, level) {
    // A field declared as a string or a number asks for the scalar, which `String` and `Number` give.
    if (isCaseOrSet(value) && type !== String && type !== Number) {
      const isToPlain = this.transformationType === TransformationType.CLASS_TO_PLAIN;
      return isToPlain && !keepsCases(this.options) ? value.toJSON() : value;
    }
    const existing = isCaseOrSet(source) ? undefined : source;
    return transform.call(this, existing, value, constructible(type), constructible(arrayType), isMap, level);
  };
}
