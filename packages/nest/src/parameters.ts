import { checkDeclaredType } from '@enumkit/class-transformer/internal';
import {
  type AnyCase,
  type CoerceOptions,
  EnumDefinitionError,
  type EnumLike,
  encode,
  reflect,
  type Scalar,
  type Sibling,
} from '@enumkit/core';
import { Param, Query } from '@nestjs/common';
import { hideParameterType } from './internals.ts';
import { createEnumPipe } from './pipe.ts';
import { type DocumentedParameter, documentParameter } from './swagger.ts';

export interface EnumParamOptions extends CoerceOptions {
  /** The schema's name in Swagger: by default the enum's name. A view without one is inlined. */
  readonly enumName?: string | undefined;
  /** The parameter's description in Swagger. */
  readonly description?: string | undefined;
}

export type EnumQueryOptions<C extends AnyCase = AnyCase> = EnumParamOptions & {
  /** The key may be absent, and the parameter is then `undefined`. */
  readonly optional?: boolean | undefined;
} & (
    | {
        readonly each?: false | undefined;
        /** What an absent key gives. */
        readonly default?: Sibling<C> | undefined;
      }
    | {
        /** The key may be repeated, and the parameter is an array. */
        readonly each: true;
        readonly default?: readonly Sibling<C>[] | undefined;
      }
  );

function declareParameter(bind: ParameterDecorator, documented: DocumentedParameter): ParameterDecorator {
  return (target, method, index) => {
    if (method === undefined) throw new EnumDefinitionError(`The parameter ${documented.name} belongs on a handler.`);
    const declared = hideParameterType(target, method, index);
    checkDeclaredType(`The parameter ${documented.name}`, declared, documented.enumeration);
    bind(target, method, index);
    documentParameter(Reflect.get(target, method), documented);
  };
}

function encodeDefault(name: string, enumeration: EnumLike, given: unknown, each: boolean): Scalar | Scalar[] {
  const cases: unknown = each ? given : [given];
  if (!Array.isArray(cases) || !cases.every(enumeration.is)) {
    const expected = `${each ? 'an array of cases' : 'a case'} of ${reflect(enumeration).name}`;
    throw new EnumDefinitionError(`The default of the query parameter ${name} must be ${expected} that it accepts.`);
  }
  const scalars = cases.map((member) => encode(enumeration, member));
  return each ? scalars : (scalars[0] as Scalar);
}

/**
 * As `@Param(name)`, but gives the case. Anything else is a 400 that lists the values.
 *
 * @example
 * @Get('by-status/:status')
 * list(@EnumParam('status', OrderStatus) status: OrderStatus) {}
 */
export function EnumParam(name: string, enumeration: EnumLike, options: EnumParamOptions = {}): ParameterDecorator {
  const { ignoreCase, enumName, description } = options;
  const pipe = createEnumPipe(name, enumeration, { coerce: { ignoreCase } });
  const documented = { enumeration, enumName, description, name, isList: false, required: true };
  return declareParameter(Param(name, pipe), { ...documented, in: 'path' });
}

/**
 * As `@Query(name)`, but gives the case, or with `each` an array of cases. Anything else is a 400 that lists the values.
 *
 * @example
 * @Get()
 * list(@EnumQuery('status', OrderStatus, { default: OrderStatus.Paid }) status: OrderStatus) {}
 */
export function EnumQuery<C extends AnyCase>(
  name: string,
  enumeration: EnumLike<C>,
  options: NoInfer<EnumQueryOptions<C>> = {},
): ParameterDecorator {
  const { each = false, default: fallback, ignoreCase, enumName, description } = options;
  const required = !options.optional && fallback === undefined;
  // Each request gets an array of its own, since a handler may change it.
  const whenAbsent = (): unknown => (Array.isArray(fallback) ? [...fallback] : fallback);
  const pipe = createEnumPipe(name, enumeration, {
    each,
    coerce: { ignoreCase },
    whenAbsent: required ? undefined : whenAbsent,
  });
  return declareParameter(Query(name, pipe), {
    enumeration,
    enumName,
    description,
    name,
    in: 'query',
    isList: each,
    required,
    default: fallback === undefined ? undefined : encodeDefault(name, enumeration, fallback, each),
  });
}
