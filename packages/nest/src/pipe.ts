import { EnumType, type EnumTypeOptions } from '@enumkit/class-transformer';
import { IsEnumCase } from '@enumkit/class-validator';
import type { EnumLike } from '@enumkit/core';
import { BadRequestException, type PipeTransform } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';

export interface PipeOptions extends EnumTypeOptions {
  /** Gives what an absent parameter becomes. Without it, the parameter is required. */
  readonly whenAbsent?: (() => unknown) | undefined;
}

/** Makes the pipe for one parameter. It reads it as the field of a DTO, so both accept and say the same. */
export function createEnumPipe(name: string, enumeration: EnumLike, options: PipeOptions): PipeTransform {
  const { each, whenAbsent } = options;
  class Parameter {
    declare value: unknown;
  }
  EnumType(enumeration, options)(Parameter.prototype, 'value');
  IsEnumCase(enumeration, { each })(Parameter.prototype, 'value');

  return {
    transform(value: unknown): unknown {
      if (value === undefined && whenAbsent) return whenAbsent();
      const exact = each ? null : enumeration.tryFrom(value);
      if (exact) return exact;
      const parameter = plainToInstance(Parameter, { value });
      const message = validateSync(parameter)[0]?.constraints?.isEnumCase;
      if (message) throw new BadRequestException([name + message.slice('value'.length)]);
      return parameter.value;
    },
  };
}
