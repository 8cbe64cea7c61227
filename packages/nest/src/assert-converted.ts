import { EnumDefinitionError, isEnum } from '@enumkit/core';
import {
  DefaultValuePipe,
  type INestApplication,
  ParseArrayPipe,
  ParseEnumPipe,
  ParseIntPipe,
  ValidationPipe,
} from '@nestjs/common';
import { checkDto, nameInDecorator } from './dto-check.ts';
import {
  enumTypeOf,
  globalPipesOf,
  isTransforming,
  type Parameter,
  parametersOf,
  transformOptionsOf,
} from './internals.ts';

/** A user-written pipe may convert anything, so what passes through one is not checked. */
function isUserPipe(pipe: unknown): boolean {
  const type = typeof pipe === 'function' ? pipe : (pipe as object).constructor;
  const known: readonly unknown[] = [ValidationPipe, DefaultValuePipe, ParseIntPipe, ParseEnumPipe, ParseArrayPipe];
  return !known.includes(type);
}

function problemsOf({ place, type, pipes }: Parameter, globalPipes: readonly unknown[]): string[] {
  const misused = pipes.map(enumTypeOf).find(isEnum);
  const enumeration = misused ?? (isEnum(type) && !pipes.some(isUserPipe) ? type : undefined);
  if (enumeration) {
    const problem = misused ? 'ParseEnumPipe takes only TypeScript enums' : 'nothing converts it to a case';
    const name = nameInDecorator(enumeration);
    return [`${place}: ${problem}. Use @EnumParam(name, ${name}), @EnumQuery(name, ${name}) or a DTO.`];
  }
  if (pipes.some(isUserPipe)) return [];

  const allPipes = [...globalPipes, ...pipes];
  const validators = allPipes.filter((pipe) => pipe instanceof ValidationPipe);
  // Without class-validator in the way, a global pipe such as nestjs-zod's is what reads the DTO.
  if (!validators.length && allPipes.some(isUserPipe)) return [];
  const transforming = validators.find(isTransforming);
  const { problems, converts } = checkDto(type, transforming && transformOptionsOf(transforming));
  if (!converts || transforming) return problems;
  return [...problems, `${place}: the handler gets scalars. Use new ValidationPipe({ transform: true }).`];
}

/**
 * Throws `EnumDefinitionError`, with a line for each, if a handler's parameter or a field of its DTO is typed as an enum
 * but would hold a scalar. Call it after the global pipes are set. It needs `emitDecoratorMetadata`.
 *
 * @example
 * app.useGlobalPipes(new ValidationPipe({ transform: true }));
 * assertEnumsConverted(app);
 */
export function assertEnumsConverted(app: INestApplication): void {
  const globalPipes = globalPipesOf(app);
  const problems = new Set(parametersOf(app).flatMap((parameter) => problemsOf(parameter, globalPipes)));
  if (problems.size) {
    throw new EnumDefinitionError(
      `Some enums are not converted:\n${Array.from(problems, (line) => `- ${line}`).join('\n')}`,
    );
  }
}
