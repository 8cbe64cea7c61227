// The questions that Prisma's own queries cannot ask: which labels a type has, and whether a row holds a label that
// the Prisma enum lacks.
import type { Scalar } from '@enumkit/core';
import { type Dialect, quoteName, quoteScalar } from '@enumkit/storage';
import type { EnumField } from '../field.ts';
import { defaultSchemaOf, type Session } from '../internals/channel.ts';
import type { Schema } from '../schema.ts';
import type { AliasedField } from './field-aliases.ts';
import type { Labels } from './plan.ts';

export interface Catalogue {
  /** Whether the server refuses a filter on this field that names a label which its type lacks. */
  rejectsUnknownLabels(field: EnumField): boolean;
  /** Whether the last read found every label of the field that a query can name. */
  wasComplete(field: AliasedField): boolean;
  readLabels(session: Session, fields: readonly AliasedField[]): Promise<Labels>;
  isStored(session: Session, field: EnumField, label: Scalar): Promise<boolean>;
}

export function createCatalogue(client: unknown, { provider = '', enums }: Schema): Catalogue {
  const isPostgres = provider.startsWith('postgres');
  const dialect: Dialect = provider === 'mysql' || provider === 'sqlite' ? provider : 'postgres';
  const complete = new Set<EnumField>();
  const running = new WeakMap<object, Map<string, Promise<Labels>>>();
  let defaultSchema: Promise<string | undefined> | undefined;

  async function tableOf({ model }: EnumField): Promise<string> {
    if (isPostgres && model.schema === undefined) defaultSchema ??= defaultSchemaOf(client);
    const parts = [model.schema ?? (await defaultSchema), model.table].filter((part) => part !== undefined);
    return parts.map((part) => quoteName(dialect, part)).join('.');
  }

  /**
   * Asks for the type through the table, which locks that as any read does. So the read waits for a contraction that
   * is replacing the type, and inside a transaction no contraction can drop a label between the read and the query.
   */
  async function read(session: Session, fields: readonly AliasedField[]): Promise<Labels> {
    const columns = await Promise.all(
      fields.map(async (field, index) => {
        const element = quoteName(dialect, field.columnName) + (field.isList ? '[1]' : '');
        return `to_json(enum_range((SELECT ${element} FROM ${await tableOf(field)} WHERE false)))::text AS "${index}"`;
      }),
    );
    const [row] = await session.readRaw(`SELECT ${columns.join(', ')}`);
    const labels = new Map(fields.map((field, index) => [field, new Set<string>(JSON.parse(row?.[index] as string))]));
    for (const [field, found] of labels) {
      const forms = [...field.aliases.forms.values()].flat();
      if (forms.every(({ stored, clientValue }) => clientValue === undefined || found.has(String(stored))))
        complete.add(field);
      else complete.delete(field);
    }
    return labels;
  }

  return {
    rejectsUnknownLabels: (field) => isPostgres && enums.has(field.type),
    wasComplete: (field) => complete.has(field),
    readLabels(session, fields) {
      // Concurrent requests share a read, and so go on together and can still be merged.
      const reads = running.get(session.scope) ?? new Map<string, Promise<Labels>>();
      running.set(session.scope, reads);
      const key = fields.map((field) => field.key).join();
      if (!reads.has(key))
        reads.set(
          key,
          read(session, fields).finally(() => reads.delete(key)),
        );
      return reads.get(key) as Promise<Labels>;
    },
    async isStored(session, field, label) {
      const [sql, ...parameters] = searchFor(dialect, await tableOf(field), field, String(label));
      return (await session.readRaw(sql, parameters)).length > 0;
    },
  };
}

/** Each query skips the table where the schema shows that no row can hold the label. */
function searchFor(
  dialect: Dialect,
  table: string,
  field: EnumField,
  label: string,
): [sql: string, ...parameters: string[]] {
  const column = quoteName(dialect, field.columnName);
  if (dialect === 'sqlite') return [`SELECT 1 FROM ${table} WHERE ${column} = ? LIMIT 1`, label];
  if (dialect === 'postgres') {
    // Under UNION ALL the planner consults CHECKs, such as the one by which an online contraction retires a label.
    const rows = `(SELECT ${column} FROM ${table} UNION ALL SELECT NULL) AS stored`;
    const literal = quoteScalar(dialect, label);
    return [
      `SELECT 1 FROM ${rows} WHERE ${field.isList ? `${literal} = ANY (${column})` : `${column} = ${literal}`} LIMIT 1`,
    ];
  }
  const search = `EXISTS (SELECT 1 FROM ${table} WHERE ${column} = ?)`;
  // The catalogue escapes or garbles other characters, so for those only the table can tell.
  if (!/^[\w .:-]+$/.test(label)) return [`SELECT 1 FROM DUAL WHERE ${search}`, label];
  const lacksLabel =
    'EXISTS (SELECT 1 FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = ? ' +
    `AND COLUMN_NAME = ? AND DATA_TYPE = 'enum' AND LOCATE(?, COLUMN_TYPE) = 0)`;
  const sql = `SELECT 1 FROM DUAL WHERE CASE WHEN ${lacksLabel} THEN 0 ELSE ${search} END`;
  return [sql, field.model.table, field.columnName, `'${label}'`, label];
}
