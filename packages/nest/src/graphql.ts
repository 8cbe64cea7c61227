import { enableEnumCases } from '@enumkit/class-transformer';
import { KEEP_CASES } from '@enumkit/class-transformer/internal';
import { isCase, isEnum } from '@enumkit/core';
import { addSerializerOptions, isTransforming, withTransformOptions, wrapValidation } from './internals.ts';

/** Registered, so that the ESM and the CommonJS build patch once between them. */
const ENABLED = Symbol.for('enumkit.nest.graphql');

/** Only GraphQL hands a pipe cases: a request's body and query are plain data. */
function holdsCases(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === null || prototype === Object.prototype || Array.isArray(value);
  return isPlain ? Object.values(value).some(holdsCases) : isCase(value);
}

/**
 * Makes `ValidationPipe` and `ClassSerializerInterceptor` leave cases as they are in GraphQL resolvers, as the types of
 * `enumkit/graphql` need. It includes `enableEnumCases()`, and holds for the whole process; call it once at start-up.
 *
 * @example
 * keepCasesInGraphql();
 * app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
 */
export function keepCasesInGraphql(): void {
  enableEnumCases();
  const keep = { [KEEP_CASES]: true };
  addSerializerOptions(ENABLED, (context) => (context.getType<string>() === 'graphql' ? keep : undefined));
  wrapValidation(ENABLED, (pipe, value, metadata, validate) => {
    // The pipe takes an argument that is typed as an enum for a DTO, and would make `{}` of one that is absent.
    if (isCase(value) || (isEnum(metadata.metatype) && (value === null || value === undefined))) return value;
    // Without `transform`, the pipe turns what it has validated back into plain data.
    return validate(!isTransforming(pipe) && holdsCases(value) ? withTransformOptions(pipe, keep) : pipe);
  });
}
