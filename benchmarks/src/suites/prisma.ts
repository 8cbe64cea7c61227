import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PrismaPg } from '@prisma/adapter-pg';
import { BackedEnum } from 'enumkit';
import { withEnums } from 'enumkit/prisma';
import { buildSync } from 'esbuild';
import { checkLargeProject, type Variant, writeLargeProject } from '../../../integration-tests/prisma/large-schema.ts';
import { runGenerate } from '../../../integration-tests/prisma/run-generate.ts';
import { withDatabase } from '../databases.ts';
import { compare, report, retainedBytes } from '../measure.ts';
import { enumWith, stringValues, useManyEnums } from '../workload.ts';

/** The client is generated when this runs, so the compiler cannot know it. */
interface Client {
  order: Record<'findMany' | 'findUnique', (args: object) => Promise<unknown>>;
  $transaction(work: (client: Client) => Promise<unknown>): Promise<unknown>;
  $extends(extension: object): Client;
  $disconnect(): Promise<void>;
}

// Inside the package, where the generated code finds Prisma and enumkit.
const scratch = fileURLToPath(new URL('.scratch/prisma', import.meta.url));
const statuses = stringValues(8);
const kinds = stringValues(20).slice(12);
const quoted = (values: string[]): string => values.map((value) => `'${value}'`).join(', ');

async function generateClient(): Promise<new (options: object) => Client> {
  const folder = join(scratch, 'rows');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'schema.prisma'),
    `generator client {
      provider = "prisma-client"
      output   = "client"
    }
    datasource db {
      provider = "postgresql"
    }
    enum Status {
      ${statuses.map((value, index) => `Case${index} @map("${value}")`).join('\n')}
      current
      former
    }
    model Order {
      id       Int    @id
      note     String
      status   Status
      kind     String
      priority Int
    }`,
  );
  await runGenerate(folder);
  const outfile = join(folder, 'client.mjs');
  buildSync({
    entryPoints: [join(folder, 'client/client.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return (await import(pathToFileURL(outfile).href)).PrismaClient;
}

useManyEnums();
const PrismaClient = await generateClient();

await withDatabase('postgres', async ({ url, query }) => {
  await query(`CREATE TYPE "Status" AS ENUM (${quoted(statuses)}, 'current', 'former');
    CREATE TABLE "Order" (id int PRIMARY KEY, note text, status "Status", kind text, priority int);
    INSERT INTO "Order" SELECT n, 'order ' || n, (ARRAY[${quoted(statuses)}])[1 + abs(hashint4(n)) % 8]::"Status",
      (ARRAY[${quoted(kinds)}])[1 + abs(hashint4(-n)) % 8], n % 4 FROM generate_series(1, 200000) n;
    ANALYZE`);
  const bare = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
  const db = (withEnums as (client: unknown, fields: unknown) => unknown)(bare, {
    'Order.status': enumWith('Status', statuses),
    'Order.kind': enumWith('Kind', kinds),
    'Order.priority': enumWith('Priority', [0, 1, 2, 3]),
  }) as Client;
  const many = (client: Client, take: number) => ({ run: () => client.order.findMany({ take }) });
  const one = (client: Client) => ({ run: () => client.order.findUnique({ where: { id: 1 } }) });
  const against = 'the bare client';

  const work = 'Prisma `findMany`, 20,000 rows';
  const theirs = many(bare, 20_000);
  await compare({ work, against, target: 1.25, ours: many(db, 20_000), theirs, turnMs: 200 });
  await compare({
    work: `${work}, an empty \`$extends\` and no enumkit`,
    against,
    ours: many(bare.$extends({}), 20_000),
    theirs,
    turnMs: 200,
  });
  await compare({ work: 'Prisma `findUnique`', against, ours: one(db), theirs: one(bare) });

  const tenfold = { ours: many(db, 200_000), theirs: many(bare, 200_000) };
  await compare({ work: 'Prisma `findMany`, 200,000 rows', against, target: 1.25, ...tenfold, rounds: 7, turnMs: 0 });
  const value = (await retainedBytes(tenfold.ours.run)) / (await retainedBytes(tenfold.theirs.run));
  report({ work: 'Prisma `findMany`, heap kept by 200,000 rows', against, value });

  await query(`UPDATE "Order" SET status = 'current' WHERE id % 1000 = 0; CREATE INDEX ON "Order" (status); ANALYZE`);
  const renamed = (aliases: string[]): Client =>
    (withEnums as (client: unknown, fields: unknown) => unknown)(bare, {
      Status: BackedEnum('Status', { Current: { value: 'current', aliases } }),
    }) as Client;
  const [aliased, plain] = [renamed(['former']), renamed([])];
  const find = (client: Client): Promise<unknown> => client.order.findMany({ where: { status: 'current' } });
  const filter = { work: 'Prisma, an indexed filter by a case with an alias', against: 'the same without the alias' };
  await compare({
    ...filter,
    target: 1.2,
    ours: { run: () => find(aliased) },
    theirs: { run: () => find(plain) },
  });
  await compare({
    ...filter,
    work: `${filter.work}, in a transaction, which reads the labels first`,
    ours: { run: () => aliased.$transaction(find) },
    theirs: { run: () => plain.$transaction(find) },
  });
  await bare.$disconnect();
});

const large = join(scratch, 'large');
await writeLargeProject(large);
const ratios = { enumkit: [] as number[], extended: [] as number[] };
for (let round = 0; round < 5; round++) {
  const seconds = { bare: 0, extended: 0, enumkit: 0 };
  const variants = Object.keys(seconds) as Variant[];
  for (const variant of round % 2 ? variants : variants.reverse()) {
    seconds[variant] = (await checkLargeProject(large, variant)).checkSeconds;
  }
  ratios.enumkit.push(seconds.enumkit / seconds.bare);
  ratios.extended.push(seconds.extended / seconds.bare);
}
const checking = 'Type-checking 20 nested Prisma queries on 60 models';
for (const [row, values] of [
  [{ work: checking, target: 1.5 }, ratios.enumkit],
  [{ work: `${checking}, an empty \`$extends\` and no enumkit` }, ratios.extended],
] as const) {
  values.sort((a, b) => a - b);
  report({
    ...row,
    against: 'the bare client',
    value: values[2] as number,
    detail: `range ${values[0]?.toFixed(2)}–${values[4]?.toFixed(2)}; the compiler's check time, without parsing`,
  });
}
rmSync(scratch, { recursive: true });
