import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PrismaPg } from '@prisma/adapter-pg';
import { BackedEnum } from 'enumkit';
import { withEnums } from 'enumkit/prisma';
import { buildSync } from 'esbuild';
import { runGenerate } from '../../../integration-tests/prisma/run-generate.ts';
import { listOf, withDatabase } from '../databases.ts';
import { compare, report, retainedBytes, type Side } from '../measure.ts';
import { compareQueries } from '../orm-queries.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

/** The client is generated when this runs, so the compiler cannot know it. */
interface Client {
  order: Record<'findMany' | 'findUniqueOrThrow', (args: object) => Promise<unknown>>;
  draft: { createMany(args: object): Promise<unknown> };
  $transaction(work: (client: Client) => Promise<unknown>): Promise<unknown>;
  $extends(extension: object): Client;
  $disconnect(): Promise<void>;
}

// Inside the package, where the generated code finds Prisma and enumkit.
const scratch = fileURLToPath(new URL('.scratch/prisma', import.meta.url));
const statuses = stringValues(8);
const kinds = stringValues(20).slice(12);

const FIELDS = `
  id       Int    @id
  note     String
  status   Status
  kind     String
  priority Int
`;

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
    model Order {${FIELDS}}
    model Draft {${FIELDS}}`,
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
  await query(`CREATE TYPE "Status" AS ENUM (${listOf(statuses)}, 'current', 'former');
    CREATE TABLE "Order" (id int PRIMARY KEY, note text, status "Status", kind text, priority int);
    CREATE TABLE "Draft" (LIKE "Order" INCLUDING ALL);
    INSERT INTO "Order" SELECT n, 'order ' || n, (ARRAY[${listOf(statuses)}])[1 + abs(hashint4(n)) % 8]::"Status",
      (ARRAY[${listOf(kinds)}])[1 + abs(hashint4(-n)) % 8], n % 4 FROM generate_series(1, 200000) n;
    ANALYZE`);
  const bare = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
  const [Status, Kind] = [enumWith('Status', statuses), enumWith('Kind', kinds)];
  const Priority = enumWith('Priority', [0, 1, 2, 3]);
  const db = (withEnums as (client: unknown, fields: unknown) => unknown)(bare, {
    'Order.status': Status,
    'Order.kind': Kind,
    'Order.priority': Priority,
    'Draft.status': Status,
    'Draft.kind': Kind,
    'Draft.priority': Priority,
  }) as Client;
  const many = (client: Client, take: number) => ({ run: () => client.order.findMany({ take }) });
  const against = 'the bare client';

  const work = 'Prisma `findMany`, 20,000 rows';
  const theirs = many(bare, 20_000);
  await compare({ work, against, target: 1.05, ours: many(db, 20_000), theirs, rounds: 41, turnMs: 200 });
  await compare({
    work: `${work}, an empty \`$extends\` and no enumkit`,
    against,
    ours: many(bare.$extends({}), 20_000),
    theirs,
    turnMs: 200,
  });

  const tenfold = { ours: many(db, 200_000), theirs: many(bare, 200_000) };
  await compare({ work: 'Prisma `findMany`, 200,000 rows', against, target: 1.05, ...tenfold, rounds: 15, turnMs: 0 });
  const value = (await retainedBytes(tenfold.ours.run)) / (await retainedBytes(tenfold.theirs.run));
  report({ work: 'Prisma `findMany`, heap kept by 200,000 rows', against, value });

  const members = statuses.map((_, index) => `Case${index}`);
  const stored = (await query(`SELECT status FROM "Order" WHERE id <= 1000 ORDER BY id`)) as { status: string }[];
  const one = (client: Client, choices: readonly unknown[]) => {
    const wanted = stored.map(({ status }) => choices[statuses.indexOf(status)]);
    return (index: number) =>
      client.order.findUniqueOrThrow({ where: { id: 1 + (index % 1000), status: wanted[index % 1000] } });
  };
  await compareQueries(
    { work: 'Prisma, 10,000 queries of one row, by its id and a case', against, target: 1.05 },
    one(db, Status.cases()),
    one(bare, members),
  );

  const picks = draw([0, 1, 2, 3, 4, 5, 6, 7], 10_000);
  const inserting = (client: Client, [status, kind, priority]: readonly (readonly unknown[])[]): Side => {
    const data = picks.map((pick, id) => ({
      id,
      note: `order ${id}`,
      status: status?.[pick],
      kind: kind?.[7 - pick],
      priority: priority?.[pick % 4],
    }));
    return { prepare: () => query('TRUNCATE "Draft"'), run: () => client.draft.createMany({ data }) };
  };
  await compare({
    work: 'Prisma `createMany`, 10,000 rows',
    against,
    target: 1.05,
    ours: inserting(db, [Status.cases(), Kind.cases(), Priority.cases()]),
    theirs: inserting(bare, [members, kinds, [0, 1, 2, 3]]),
    rounds: 11,
    turnMs: 0,
  });

  await query(`UPDATE "Order" SET status = 'current' WHERE id % 1000 = 0; CREATE INDEX ON "Order" (status); ANALYZE`);
  const renamed = (aliases: string[]): Client =>
    (withEnums as (client: unknown, fields: unknown) => unknown)(bare, {
      Status: BackedEnum('Status', { Current: { value: 'current', aliases } }),
    }) as Client;
  const [aliased, plain] = [renamed(['former']), renamed([])];
  const find = (client: Client): Promise<unknown> => client.order.findMany({ where: { status: 'current' } });
  const filter = {
    work: 'Prisma, an indexed filter by a case with an alias',
    against: 'the same without the alias',
    rounds: 101,
  };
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

rmSync(scratch, { recursive: true });
