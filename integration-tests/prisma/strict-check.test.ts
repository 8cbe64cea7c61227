import { BackedEnum } from 'enumkit';
import { checkEnums } from 'enumkit/migrate';
import { prismaColumns } from 'enumkit/prisma';
import { expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { wrap } from './aliases/shop.ts';
import { adapterFor, generateClient, schemaFor } from './clients.ts';
import { prismaDiff } from './schema-engine.ts';

const Size = BackedEnum('Size', { Small: 's', Large: 'extra large' });
const Bit = BackedEnum('Bit', { One: 1, Two: 2 });

const sizes = (name: string, typeName: string, schema: string) => `enum ${name} {
  Small @map("s")
  Large @map("extra large")
  @@map("${typeName}")
  @@schema("${schema}")
}`;

const MODELS = `
${sizes('Plain', 'Size', 'public')}
${sizes('Namesake', 'Size', 'Shop')}
${sizes('Long', 'n'.repeat(70), 'Shop')}
${sizes('Dotted', 'box.size', 'Shop')}
model Box {
  id       Int        @id
  plain    Plain      @default(Large)
  namesake Namesake?
  long     Long       @default(Small)
  dotted   Dotted
  list     Namesake[] @default([Large, Small, Large])
  set      Plain[]    @default([])
  unset    Plain[]
  computed Plain      @default(dbgenerated("'s'::\\"Size\\""))
  text     String     @default("extra large")
  mask     BigInt     @default(3)
  json     Json       @default("[2, 1]")
  @@schema("Shop")
}`;

describeServers(
  ['postgres'],
  'a database that Prisma has made',
  (server) => {
    it('has the types and the defaults that the column map declares', async () => {
      const database = await server.createDatabase();
      onTestFinished(database.drop);
      const schemas = ['public', 'Shop'];
      await database.query(await prismaDiff(database.url, schemaFor('postgres', MODELS, schemas)));
      const { PrismaClient } = await generateClient('postgres', MODELS, schemas);
      const db = wrap(new PrismaClient({ adapter: adapterFor(database) }), {
        ...Object.fromEntries(['Plain', 'Namesake', 'Long', 'Dotted', 'Box.text'].map((key) => [key, Size])),
        'Box.set': { enum: Size, storage: 'array' },
        'Box.mask': { enum: Bit, storage: 'bitmask' },
        'Box.json': { enum: Bit, storage: 'json' },
      });
      const { drift } = await checkEnums({ url: database.url, columns: prismaColumns(db) }, { strict: true });
      // Prisma cannot declare the CHECK of a String field.
      expect(drift).toMatchObject([{ code: 'check', column: expect.stringContaining('text') }]);
    });
  },
  { sessions: true },
);
