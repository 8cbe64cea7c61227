// enum-property.ts
import { type EntityProperty, type Platform, raw, type TransformContext, Type } from '@mikro-orm/core';
import type { AnyCase } from 'enumkit';
import { type ColumnDeclaration, caseFilter, columnCodec, type Dialect } from 'enumkit/storage';

type Sql = { text: string; values: unknown[] };

function sql(strings: TemplateStringsArray, ...parts: unknown[]): Sql {
  const nested = parts.map((part) => (typeof part === 'object' ? (part as Sql) : { text: '?', values: [part] }));
  const text = strings.reduce((text, string, at) => text + nested[at - 1]?.text + string);
  return { text, values: nested.flatMap(({ values }) => values) };
}

export function enumProperty(column: string, declaration: ColumnDeclaration, dialect: Dialect) {
  // The codec stays in this closure, because MikroORM copies metadata deeply.
  const codec = columnCodec(column, declaration, dialect);
  if (codec.isArray || !['native', 'text', 'integer'].includes(codec.storage)) throw new Error(`${column} is a set.`);
  class CaseType extends Type<unknown, unknown> {
    override convertToJSValue = codec.read;
    override convertToDatabaseValue(value: unknown, _: unknown, context?: TransformContext) {
      const isInexact = value != null && (codec.hasLookalikes || codec.spellings(value).length > 1);
      if (isInexact && context?.mode === 'query') throw new Error(`${column}: filter by ${value} with oneOf().`);
      return codec.write(value);
    }
    override getColumnType(property: EntityProperty, platform: Platform) {
      if (property.enum) return platform.getEnumTypeDeclarationSQL(property);
      return codec.storage === 'integer' ? 'int' : 'varchar(255)';
    }
  }
  const nativeEnumName = dialect === 'postgres' ? declaration.enumName : undefined;
  const storage = codec.storage === 'native' ? { enum: true, items: [...codec.values], nativeEnumName } : undefined;
  function oneOf(...cases: AnyCase[]) {
    const name = { text: '??', values: [column.split('.').at(-1)] };
    const { text, values } = caseFilter(codec, cases, { dialect, sql, column: name });
    return { [raw(text, values)]: [] };
  }
  return { property: { type: new CaseType(), runtimeType: 'any', ...storage }, oneOf };
}
