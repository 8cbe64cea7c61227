import { type EnumLike, reflect } from '@enumkit/core';
import { Logger } from '@nestjs/common';
import type { EnumSchema } from './enum-schema.ts';

/** The content of each named schema so far. Swagger would silently merge two that share a name. */
const contents = new Map<string, string>();
const warned = new Set<string>();

/** OpenAPI allows only ASCII letters, digits, `.`, `-` and `_` in the key of a component. */
function toComponentKey(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ß', 'ss')
    .replace(/[^\w.-]/gu, (character) =>
      /[\p{L}\p{M}\p{N}]/u.test(character) ? `u${character.codePointAt(0)?.toString(16)}` : '_',
    );
}

/** Gives the name of the schema for an enum or view, or `undefined` where it is to be inlined. */
export function claimSchemaName(
  enumeration: EnumLike,
  schema: EnumSchema,
  chosen: string | undefined,
): string | undefined {
  const isView = typeof enumeration !== 'function';
  const wanted = chosen ?? (isView ? undefined : reflect(enumeration).name);
  if (!wanted) return undefined;

  const name = toComponentKey(wanted);
  const content = JSON.stringify(schema);
  if (!contents.has(name)) contents.set(name, content);
  if (contents.get(name) === content) return name;

  if (!warned.has(name)) {
    warned.add(name);
    new Logger('enumkit').warn(
      `Two different enums or views ask for the schema name ${name}, so Swagger shows the later one inline. ` +
        'Give one of them another enumName.',
    );
  }
  return undefined;
}
