import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { EnumSet } from 'enumkit';
import { EnumJsonError, maybe, parseJson, parseTagged, setOf, stringifyTagged } from 'enumkit/json';
import { describe, expect, it } from 'vitest';
import { Direction, Level, Status } from '../zod/enums.ts';

const enums = [Status, Level, Direction];

// Text like this lies in users' queues and caches. Add to the fixture; never change what it has.
describe('the tagged format', () => {
  const stored = readFileSync(new URL('tagged-format.json', import.meta.url), 'utf8');
  const data = {
    case: Status.Paid,
    integerCase: Level.Off,
    pureCase: Direction.Up,
    set: EnumSet.of(Status, [Status.Shipped, Status.Pending]),
    emptySet: EnumSet.none(Direction),
    nested: [Level.High, null, 1.5, '$enum'],
    lookAlike: { $enum: 'Status', case: 'Paid' },
    escapedLookAlike: { $$enum: Direction.Down, $enums: true, enum: false },
  };

  it('is read as the first release wrote it', () => {
    expect(parseTagged(stored, enums)).toStrictEqual(data);
  });

  it('is written as the first release reads it', () => {
    expect(stringifyTagged(data)).toBe(JSON.stringify(JSON.parse(stored)));
  });
});

it('carries cases to a worker thread and back', async () => {
  const source = `
    const { parentPort, workerData } = require('node:worker_threads');
    const load = require('node:module').createRequire(workerData.from);
    const { PureEnum } = load('enumkit');
    const { parseTagged, stringifyTagged } = load('enumkit/json');
    class Direction extends PureEnum('Direction', ['Down', 'Up']) {}
    const { going, tried } = parseTagged(workerData.job, [Direction]);
    parentPort.postMessage(stringifyTagged({ going, isUp: going === Direction.Up, left: tried.complement() }));`;
  const job = stringifyTagged({ going: Direction.Up, tried: EnumSet.of(Direction, [Direction.Up]) });
  const [reply] = await once(new Worker(source, { eval: true, workerData: { job, from: import.meta.url } }), 'message');
  const result = parseTagged(reply, enums) as { going: unknown };
  expect(result).toStrictEqual({ going: Direction.Up, isUp: true, left: EnumSet.of(Direction, [Direction.Down]) });
  expect(result.going).toBe(Direction.Up);
});

it('lets the CommonJS build take the cases, sets and shapes of the ESM build, and share its errors', () => {
  const required: typeof import('enumkit/json') = createRequire(import.meta.url)('enumkit/json');
  const data = [Status.Paid, EnumSet.all(Level)];
  expect(required.parseJson).not.toBe(parseJson);
  expect(parseTagged(required.stringifyTagged(data), enums)).toStrictEqual(data);
  expect(required.parseJson('[1]', maybe(setOf(Level)))?.has(Level.Low)).toBe(true);
  expect(() => required.parseJson('1', [Level])).toThrow(EnumJsonError);
});
