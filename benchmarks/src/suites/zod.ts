import type { EnumLike } from 'enumkit';
import { zEnum } from 'enumkit/zod';
import * as z from 'zod';
import { compare, report, retainedBytes, type Side } from '../measure.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

const BATCH = 2000;
/** The differences are small, so many short turns. */
const TURNS = { rounds: 101, turnMs: 5 };

useManyEnums();

const Status = enumWith('Status', stringValues(6));
const Kind = enumWith('Kind', stringValues(32));
const zodEnum = (enumeration: EnumLike): z.ZodType => z.enum(enumeration.values() as string[]);

// An application has many enum schemas, so Zod's call sites and ours must have seen many.
for (let count = 3; count < 15; count++) {
  const enumeration = enumWith(`Other${count}`, stringValues(count));
  for (const field of [zEnum(enumeration), zodEnum(enumeration)]) {
    const schema = z.object({ field });
    for (const value of draw(enumeration.values(), 2000)) z.encode(schema, schema.parse({ field: value }));
  }
}

function orderSchema(enumSchema: (enumeration: EnumLike) => z.ZodType): z.ZodType {
  return z.object({
    id: z.number(),
    customer: z.string(),
    status: enumSchema(Status),
    kind: enumSchema(Kind),
    item: z.string(),
    quantity: z.number(),
    price: z.number(),
    isGift: z.boolean(),
    note: z.string().optional(),
    createdAt: z.string(),
  });
}

function ordersText(count: number): string {
  const kinds = draw(Kind.values(), count);
  const orders = draw(Status.values(), count).map((status, id) => ({
    id,
    customer: `Customer ${id}`,
    status,
    kind: kinds[id],
    item: 'Teapot',
    quantity: id % 9,
    price: id / 4,
    isGift: id % 2 === 0,
    note: 'Leave at the door',
    createdAt: '2026-01-01',
  }));
  return JSON.stringify(orders);
}

/** Times `work` on each of the inputs, which are made afresh for every batch. */
function onEach(makeInputs: () => unknown[], work: (input: unknown) => unknown): Side {
  let inputs: unknown[] = [];
  return {
    prepare() {
      inputs = makeInputs();
    },
    run: () => inputs.map((input) => work(input)),
  };
}

const text = ordersText(BATCH);
const parsing = (schema: z.ZodType): Side =>
  onEach(
    () => JSON.parse(text),
    (order) => schema.parse(order),
  );
const encoding = (schema: z.ZodType): Side =>
  onEach(
    () => JSON.parse(text).map((order: unknown) => schema.parse(order)),
    (order) => z.encode(schema, order),
  );

const ours = orderSchema(zEnum);
const theirs = orderSchema(zodEnum);
const work = '`zEnum` twice in a ten-field object';
const against = '`z.enum`';

await compare({ work, against, target: 1, ours: parsing(ours), theirs: parsing(theirs), ...TURNS });
await compare({
  work: `${work}, encoding`,
  against,
  target: 1.15,
  ours: encoding(ours),
  theirs: encoding(theirs),
  ...TURNS,
});
await compare({
  work: `${work}, under \`z.compile\``,
  against,
  target: 1.15,
  ours: parsing(z.compile(ours, { strict: true })),
  theirs: parsing(z.compile(theirs, { strict: true })),
  ...TURNS,
});

const small = ordersText(10_000);
const large = ordersText(100_000);
const list = z.array(ours);
const parsingLists = (...texts: string[]): Side =>
  onEach(
    () => texts.map((each) => JSON.parse(each)),
    (orders) => list.parse(orders),
  );
const growth = '`zEnum`, an array of 100,000 objects';

await compare({
  work: growth,
  against: 'ten arrays of 10,000',
  ours: parsingLists(large),
  theirs: parsingLists(...Array<string>(10).fill(small)),
  rounds: 9,
  turnMs: 0,
});

const smallBytes = await retainedBytes(() => list.parse(JSON.parse(small)));
const largeBytes = await retainedBytes(() => list.parse(JSON.parse(large)));
report({ work: `${growth}, memory kept`, against: 'ten arrays of 10,000', value: largeBytes / (smallBytes * 10) });
