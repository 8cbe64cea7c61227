// Declarations that TypeORM accepts, and under which a property would not hold what its type promises.

import { isDeepStrictEqual } from 'node:util';
import { type AnyCase, EnumSet, encode, isCase, isEnum, reflect } from '@enumkit/core';
import { refuseColumn } from '@enumkit/storage';
import { type Request, requestOf } from './declare.ts';
import { type Declaration, propertyTypeOf } from './internals/declarations.ts';
import type { ColumnMetadata, EntityMetadata } from './internals/metadata.ts';

/** Refuses a column of TypeORM's own that is given an enum, or whose property is typed as one. */
export function refusePlainColumn(key: string, column: ColumnMetadata, declarations: readonly Declaration[]): void {
  const property = `${column.entityMetadata.name}.${column.propertyPath}`;
  const advise = (enumeration: string): string => {
    if (column.isVirtualProperty) return `Give it a transformer whose from() calls decode(${enumeration}, value).`;
    const decorator = column.isPrimary ? 'PrimaryEnumColumn' : 'EnumColumn';
    const options = column.isArray ? ', { array: true }' : '';
    return `Use @${decorator}(${enumeration}${options}), or enumColumn(${enumeration}${options}) in an EntitySchema.`;
  };
  const option = declarations[0]?.options.enum ?? column.enum;
  const listed = Array.isArray(option) && !column.transformer ? option.find(isCase) : undefined;
  const given = isEnum(option) ? reflect(option).name : listed?.enumName;
  if (given)
    refuseColumn(key, `${property} gives ${given} to a plain column, which would read strings. ${advise(given)}`);

  const type = isEnum(column.type) ? column.type : propertyTypeOf(column);
  if (column.transformer && !isEnum(column.type)) return;
  if (isEnum(type)) {
    const { name } = reflect(type);
    refuseColumn(
      key,
      `${property} is typed as ${name}, but a plain column would fill it with scalars. ${advise(name)}`,
    );
  }
  if (type === EnumSet) {
    refuseColumn(
      key,
      `${property} is typed as an EnumSet, which a plain column never gives. Use @EnumSetColumn(E, { storage }).`,
    );
  }
}

/**
 * Where several classes of one table declare a property, TypeORM keeps the first declaration and ignores the others.
 * That is harmless only if the first can hold all that they can.
 */
export function refuseIgnoredDeclaration(
  key: string,
  entity: EntityMetadata,
  declarations: readonly Declaration[],
): void {
  const [first, ...others] = declarations;
  if (!first) return;
  const kept = requestOf(first.options.transformer);
  for (const other of others) {
    const ignored = requestOf(other.options.transformer);
    // A subclass may declare an inherited column again, only to give it another default.
    if (ignored ? kept && covers(kept, ignored) : !kept || isSubclass(other.target, first.target)) continue;
    refuseColumn(
      key,
      `${first.owner}.${first.property} and ${other.owner}.${other.property} declare it differently, and TypeORM would ` +
        `use the first for every row of ${entity.tableName}. Give each property a name of its own, or both the same enum.`,
    );
  }
}

function isSubclass(child: unknown, parent: unknown): boolean {
  return typeof child === 'function' && typeof parent === 'function' && child.prototype instanceof parent;
}

function covers(kept: Request, ignored: Request): boolean {
  if (kept.holds === 'document' || ignored.holds === 'document') {
    return 'shape' in kept && 'shape' in ignored && isDeepStrictEqual(kept.shape, ignored.shape);
  }
  if (kept.holds !== ignored.holds || Boolean(kept.options.array) !== Boolean(ignored.options.array)) return false;
  const [wide, narrow] = [kept.enumeration, ignored.enumeration];
  const isHeld = (member: AnyCase): boolean => wide.is(member) && encode(wide, member) === encode(narrow, member);
  return isEnum(narrow) && narrow.cases().every(isHeld);
}
