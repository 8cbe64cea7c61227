import { createHash } from 'node:crypto';
import type { FoundColumn, TypeName } from '../model/catalogue.ts';

const MAX_NAME_BYTES = 63;
const PART = '("(?:[^"]|"")+"|[^."]+)';
const QUALIFIED = new RegExp(`^(?:${PART}\\.)?${PART}$`);

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

function cut(name: string, bytes: number): string {
  const characters = [...name.slice(0, bytes)];
  while (Buffer.byteLength(characters.join('')) > bytes) characters.pop();
  return characters.join('');
}

/** Postgres cuts a long name without a word, and two cut names may be the same. */
function fitName(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  const suffix = `_${hashOf(name)}`;
  return cut(name, MAX_NAME_BYTES - suffix.length) + suffix;
}

/**
 * The type that a column is to have. Without a schema, `enumName` leaves a type in the schema that it is in, finds one
 * that another listed column has, and otherwise means the schema of the column's present type or of its table.
 */
export function declaredType(
  enumName: string | undefined,
  found: FoundColumn,
  listedTypes: ReadonlyMap<string, TypeName>,
): TypeName {
  const { enumType: present, table, column } = found;
  const home = present?.schema ?? found.schema ?? '';
  // TypeORM's name, so that its own diff stays empty.
  if (enumName === undefined)
    return present ?? { schema: home, name: fitName(`${table}_${column.toLowerCase()}_enum`) };
  if (present?.name === enumName) return present;
  const [schema, name = enumName] = (QUALIFIED.exec(enumName)?.slice(1) ?? []).map((part) =>
    part?.startsWith('"') ? part.slice(1, -1).replaceAll('""', '"') : part,
  );
  // Another tool may have made the type under the name that the server cut short.
  const isPresent = present?.name === cut(name, MAX_NAME_BYTES) || present?.name === fitName(name);
  if (present && isPresent) return { schema: schema ?? present.schema, name: present.name };
  return { schema: schema ?? listedTypes.get(fitName(name))?.schema ?? home, name: fitName(name) };
}
