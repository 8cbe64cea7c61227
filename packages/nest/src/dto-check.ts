import { convertedFieldsOf } from '@enumkit/class-transformer/internal';
import { type AnyEnum, type EnumLike, enumOf, isCase, isEnum, reflect } from '@enumkit/core';
import { type ClassTransformOptions, plainToInstance } from 'class-transformer';
import { documentedFieldsOf, type Rule, rulesOf } from './internals.ts';

type Dto = new () => object;

/** What a DTO and the DTOs inside it do with their enum fields. */
export interface DtoFindings {
  /** A sentence for each field that stays a scalar, or refuses every value. */
  readonly problems: string[];
  /** Whether any field is converted, which takes a pipe that hands the handler the instance. */
  converts: boolean;
}

const BUILT_IN: readonly unknown[] = [Object, Array, String, Number, Boolean, Date, Map, Set, Function, Promise];

function isDto(type: unknown): type is Dto {
  return typeof type === 'function' && !!type.prototype && !isEnum(type) && !BUILT_IN.includes(type);
}

/** Gives the fields of an instance that is made from these, or none where the DTO's own code refuses them. */
type Convert = (plain: object) => Record<string, unknown>;

function converterOf(dto: Dto, options: ClassTransformOptions | undefined): Convert {
  return (plain) => {
    try {
      return plainToInstance(dto, plain, options) as Record<string, unknown>;
    } catch {
      return {};
    }
  };
}

/** The enum as it is written in a decorator. */
export function nameInDecorator(enumeration: AnyEnum): string {
  const { name, backing } = reflect(enumeration);
  return backing ? name : `byName(${name})`;
}

/** A field typed `Status[]` or `Status | null` has no recorded enum, but its `@IsIn` may tell. */
function enumOfField(type: unknown, rules: readonly Rule[]): AnyEnum | undefined {
  if (isEnum(type)) return type;
  const listed = rules.flatMap(({ name, constraints }) => (name === 'isIn' ? constraints?.[0] : [])).find(isCase);
  return listed && enumOf(listed);
}

/** `@IsEnumCase` has the scalars of the field's view, also in a class that `PartialType` has made. */
function scalarsOf(enumeration: AnyEnum, rules: readonly Rule[]): readonly unknown[] {
  const checked = rules.find(({ name }) => name === 'isEnumCase')?.constraints?.[1];
  if (Array.isArray(checked)) return checked;
  return reflect(enumeration).backing ? (enumeration as EnumLike).values() : enumeration.names();
}

/** A user-written transform is checked by trying it on every value. */
function staysScalar(convert: Convert, field: string, scalars: readonly unknown[], each: boolean): boolean {
  return scalars.every((value) => {
    const result = convert({ [field]: each ? [value] : value })[field];
    return (Array.isArray(result) ? result[0] : result) === value;
  });
}

/** Finds the class that `@Type` names by converting an empty object. */
function nestedDto(convert: Convert, field: string, type: unknown): unknown {
  const result = convert({ [field]: type === Array ? [{}] : {} })[field];
  return (Array.isArray(result) ? result[0] : result)?.constructor;
}

/** Looks at each field that class-validator, Swagger or a new instance knows of. */
export function checkDto(
  dto: unknown,
  options: ClassTransformOptions | undefined,
  seen: Set<unknown> = new Set(),
): DtoFindings {
  const findings: DtoFindings = { problems: [], converts: false };
  if (!isDto(dto) || seen.has(dto)) return findings;
  seen.add(dto);
  const convert = converterOf(dto, options);
  const allRules = rulesOf(dto);
  const converted = convertedFieldsOf(dto.prototype);
  const fields = new Set([
    ...allRules.map(({ propertyName }) => propertyName),
    ...documentedFieldsOf(dto.prototype),
    ...Object.keys(convert({})),
  ]);
  findings.converts = converted.length > 0 || allRules.some(({ name }) => name === 'isEnumCase');

  for (const field of fields) {
    const type: unknown = Reflect.getMetadata('design:type', dto.prototype, field);
    const rules = allRules.filter(({ propertyName }) => propertyName === field);
    const each = rules.some((rule) => rule.each);
    const advice = (enumeration: AnyEnum): string =>
      `Use @EnumField(${nameInDecorator(enumeration)}${each ? ', { each: true }' : ''}).`;
    const misused = rules
      .flatMap(({ name, constraints }) => (name === 'isEnum' ? [constraints?.[0]] : []))
      .find(isEnum);
    const enumeration = enumOfField(type, rules);

    if (misused) {
      findings.problems.push(`${dto.name}.${field}: @IsEnum takes only TypeScript enums. ${advice(misused)}`);
    } else if (enumeration) {
      if (converted.includes(field) || !staysScalar(convert, field, scalarsOf(enumeration, rules), each))
        findings.converts = true;
      else findings.problems.push(`${dto.name}.${field}: nothing converts it to a case. ${advice(enumeration)}`);
    } else if (!converted.includes(field)) {
      const nested = nestedDto(convert, field, type);
      if (isDto(nested)) {
        const { problems, converts } = checkDto(nested, options, seen);
        findings.problems.push(...problems);
        findings.converts ||= converts;
      } else if (nested === Object && checkDto(type, options, new Set(seen)).converts) {
        const { name } = type as Dto;
        findings.problems.push(`${dto.name}.${field}: the cases in it are not converted. Add @Type(() => ${name}).`);
      }
    }
  }
  return findings;
}
