import { spellings } from 'enumkit';
import { prismaColumns } from 'enumkit/prisma';
import { wrap } from '../prisma/aliases/shop.ts';
import { adapterFor, generateClient } from '../prisma/clients.ts';
import type { Filter } from './adapter.ts';
import { describeContract } from './suite.ts';
import { type Column, storedDefault, type Table } from './tables.ts';

const TYPES: Record<string, string> = { text: 'String', integer: 'Int', bitmask: 'BigInt', json: 'Json' };
const memberFor = (label: unknown) => `m_${String(label).replace(/\W/g, '_')}`;

function modelsOf(tables: readonly Table[]): string {
  const enums = new Map<string, string>();
  function fieldOf(table: Table, column: Column): string {
    const { enum: enumeration, storage, array, enumName = `${table.name}_${column.name}` } = column.declaration;
    if (!TYPES[storage]) {
      const members = spellings(enumeration, ...enumeration.cases()).map(
        (each) => `${memberFor(each)} @map("${each}")`,
      );
      enums.set(enumName, `enum ${enumName} {\n${members.join('\n')}\n}`);
    }
    const preset = storedDefault(column);
    const suffix = array || storage === 'array' ? '[]' : column.name === table.key ? '' : '?';
    const rest = preset === undefined ? '' : `@default(${TYPES[storage] ? preset : memberFor(preset)})`;
    return `${column.name} ${TYPES[storage] ?? enumName}${suffix} ${rest}`;
  }
  const models = tables.map((table) => {
    const fields = table.columns.map((column) => fieldOf(table, column));
    return `model ${table.name} {\nid Int\n${fields.join('\n')}\n@@id([${table.key}])\n}`;
  });
  return [...enums.values(), ...models].join('\n');
}

function whereOf(filter: Filter): object {
  const { column, ...test } = filter;
  if ('has' in filter && column === 'document') return { document: { array_contains: [filter.has] } };
  return { [column]: 'is' in filter ? filter.is : 'isNot' in filter ? { not: filter.isNot } : test };
}

describeContract({
  name: 'Prisma',
  lacks(capability, dialect) {
    if (capability === 'MySQL SET columns') return 'Prisma cannot read them';
    if (capability === 'arrays that are NULL') return 'Prisma reads one as empty';
    if (capability === 'searching a bitmask') return 'Prisma has no bit operators';
    return capability === 'searching a set in JSON' && dialect === 'sqlite' && 'Prisma has no array_contains there';
  },
  async open(database, tables) {
    const { PrismaClient } = await generateClient(database.dialect, modelsOf(tables));
    const bare = new PrismaClient({ adapter: adapterFor(database), log: [{ level: 'query', emit: 'event' }] });
    const statements: string[] = [];
    bare.$on('query', ({ query }: { query: string }) => statements.push(query));
    const fields = tables.flatMap((table) =>
      table.columns.map(({ name, declaration: { enum: enumeration, storage, onUnknown } }) => {
        const isSet = !['native', 'text', 'integer'].includes(storage);
        return [`${table.name}.${name}`, { enum: enumeration, onUnknown, ...(isSet && { storage }) }];
      }),
    );
    const db = wrap(bare, Object.fromEntries(fields));
    return {
      statements,
      insert: (table, data) => db[table].create({ data }),
      find: (table, filter) => db[table].findMany({ where: filter && whereOf(filter) }),
      update: async (table, filter, data) => (await db[table].updateMany({ where: whereOf(filter), data })).count,
      columnMap: () => prismaColumns(db),
      close: () => bare.$disconnect(),
    };
  },
});
