import { parseJson, parseTagged, revive, stringifyTagged } from 'enumkit/json';
import { compare, report, retainedBytes } from '../measure.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

useManyEnums();

const Status = enumWith('Status', stringValues(6));
const Priority = enumWith('Priority', [1, 2, 3]);
const shape = [{ status: Status, priority: Priority }];

// An application revives many kinds of document, so no property access in enumkit may have seen only one.
for (let index = 0; index < 12; index++) {
  const enumeration = enumWith(`Other${index}`, stringValues(3 + index));
  const text = JSON.stringify(draw(enumeration.values(), 2000).map((value) => ({ [`field${index}`]: value })));
  const otherShape = [{ [`field${index}`]: enumeration }];
  parseTagged(stringifyTagged(revive(parseJson(text, otherShape), otherShape)), [enumeration]);
}

/** The same rows in each form that a function takes. */
interface Rows {
  readonly text: string;
  readonly plain: unknown;
  readonly revived: unknown;
  readonly tagged: string;
  /** The plain data that `JSON.stringify` turns into the tagged text. */
  readonly plainTags: unknown;
}

function makeRows(count: number): Rows {
  const priorities = draw(Priority.values(), count);
  const plain = draw(Status.values(), count).map((status, id) => ({
    id,
    customer: `Customer ${id}`,
    status,
    priority: priorities[id],
    price: id / 4,
    createdAt: new Date(id * 1e8).toISOString(),
  }));
  const revived = revive(plain, shape);
  const tagged = stringifyTagged(revived);
  return { text: JSON.stringify(plain), plain, revived, tagged, plainTags: JSON.parse(tagged) };
}

type Work = (rows: Rows) => unknown;

/** An engine joins the pieces of a string only when it is first read, which is part of the cost. */
function flattened(text: string): string {
  return text.charCodeAt(0) ? text : '';
}

const parsePlain: Work = (rows) => JSON.parse(rows.text);
const pairs: { name: string; ours: Work; against: string; theirs: Work; target?: number }[] = [
  {
    name: 'parseJson',
    ours: (rows) => parseJson(rows.text, shape),
    against: '`JSON.parse`',
    theirs: parsePlain,
    target: 1.3,
  },
  { name: 'revive', ours: (rows) => revive(rows.plain, shape), against: '`JSON.parse`', theirs: parsePlain },
  {
    name: 'parseTagged',
    ours: (rows) => parseTagged(rows.tagged, [Status, Priority]),
    against: '`JSON.parse` of the same text',
    theirs: (rows) => JSON.parse(rows.tagged),
    target: 1.2,
  },
  {
    name: 'stringifyTagged',
    ours: (rows) => flattened(stringifyTagged(rows.revived)),
    against: '`JSON.stringify` to the same text',
    theirs: (rows) => flattened(JSON.stringify(rows.plainTags)),
    target: 1.3,
  },
];

const small = makeRows(10_000);

for (const { name, ours, theirs, ...pair } of pairs) {
  const work = `\`${name}\`, 10,000 rows`;
  await compare({ ...pair, work, ours: { run: () => ours(small) }, theirs: { run: () => theirs(small) }, rounds: 41 });
}

const large = makeRows(100_000);

for (const { name, ours } of pairs) {
  const work = `\`${name}\`, 100,000 rows`;
  const against = 'ten times 10,000';
  const atOnce = (): unknown => ours(large);
  const inTenParts = (): unknown => Array.from({ length: 10 }, () => ours(small));
  await compare({ work, against, ours: { run: atOnce }, theirs: { run: inTenParts }, rounds: 7, turnMs: 0 });
  const bytes = await retainedBytes(atOnce);
  const value = bytes / (await retainedBytes(inTenParts));
  report({ work: `${work}, memory kept`, against, value, detail: `${(bytes / 2 ** 20).toFixed(1)} MB` });
}
