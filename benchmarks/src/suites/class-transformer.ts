import 'reflect-metadata';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { IsEnum, IsString, validateSync } from 'class-validator';
import { EnumType } from 'enumkit/class-transformer';
import { IsEnumCase } from 'enumkit/class-validator';
import { compare, type Side } from '../measure.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

useManyEnums();

const values = stringValues(8);
const Status = enumWith('Status', values);
const NativeStatus = Object.fromEntries(values.map((value, index) => [`Case${index}`, value]));
const TEXT_FIELDS = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'];

/** A DTO of ten fields, two of them enums. */
function dtoWith(...decorators: PropertyDecorator[]): new () => object {
  class Dto {}
  for (const field of TEXT_FIELDS) IsString()(Dto.prototype, field);
  for (const field of ['status', 'previous']) for (const decorate of decorators) decorate(Dto.prototype, field);
  return Dto;
}

const Ours = dtoWith(EnumType(Status), IsEnumCase(Status));
const Theirs = dtoWith(IsEnum(NativeStatus));
const texts = Object.fromEntries(TEXT_FIELDS.map((field) => [field, 'text']));
const bodies = JSON.stringify(draw(values, 200).map((status) => ({ ...texts, status, previous: status })));

function reading(Dto: new () => object): Side {
  let inputs: object[] = [];
  return {
    prepare() {
      inputs = JSON.parse(bodies);
    },
    run() {
      const errors = inputs.flatMap((input) => validateSync(plainToInstance(Dto, input)));
      if (errors.length) throw new Error(`A valid body was refused: ${errors[0]}`);
      return errors;
    },
  };
}

function sending(Dto: new () => object): Side {
  const instances = plainToInstance(Dto, JSON.parse(bodies) as object[]);
  return { run: () => instanceToPlain(instances) };
}

await compare({
  work: '`plainToInstance` and `validateSync`, ten fields with two enums',
  against: '`@IsEnum`',
  ours: reading(Ours),
  theirs: reading(Theirs),
});
await compare({
  work: '`instanceToPlain` of the same',
  against: 'plain strings',
  ours: sending(Ours),
  theirs: sending(Theirs),
});
