import { type EnumLike, reflect } from '@enumkit/core';
import { Logger } from '@nestjs/common';
import { ownerOf } from '../../json/src/owner.ts';

/** The content of each named schema so far. Swagger would merge two that share a name, without a word. */
const contents = new Map<string, string>();
const warned = new Set<string>();

/** Gives the name of the schema for an enum or view, or `undefined` where it is to be inlined. */
export function claimSchemaName(enumeration: EnumLike, chosen: string | undefined): string | undefined {
  const isView = ownerOf(enumeration) !== enumeration;
  const name = chosen ?? (isView ? undefined : reflect(enumeration).name);
  if (name === undefined) return undefined;

  const content = JSON.stringify([enumeration.names(), enumeration.values()]);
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
