import { BackedEnum, byName, type EnumSet, only, PureEnum } from '@enumkit/core';
import { expectTypeOf, it } from 'vitest';
import {
  maybe,
  type Parsed,
  parseJson,
  parseTagged,
  type Revived,
  recordOf,
  revive,
  type Shape,
  setOf,
} from './index.ts';

class Status extends BackedEnum<Status>()('Status', { Open: 'open', Done: 'done' }) {}
class Unit extends BackedEnum<Unit>()('Unit', { Piece: 1, Box: 2 }) {}
class Direction extends PureEnum<Direction>()('Direction', ['Up', 'Down']) {}

const strict = { strict: true } as const;

it('types a strictly parsed document from its shape', () => {
  const order = parseJson(
    '',
    {
      status: Status,
      lines: [{ unit: Unit }],
      seen: setOf(Status),
      byUser: recordOf([Unit]),
      previous: maybe(Status),
      going: byName(Direction),
      open: only(Status, 'Open'),
    },
    strict,
  );
  expectTypeOf(order.status).toEqualTypeOf<Status>();
  expectTypeOf(order.lines[0]!.unit).toEqualTypeOf<Unit>();
  expectTypeOf(order.seen).toEqualTypeOf<EnumSet<Status>>();
  expectTypeOf(order.byUser).toEqualTypeOf<Record<string, Unit[]>>();
  expectTypeOf(order.previous).toEqualTypeOf<Status | null | undefined>();
  expectTypeOf(order.going).toEqualTypeOf<Direction>();
  expectTypeOf(order.open.name).toEqualTypeOf<'Open'>();
  expectTypeOf(order.anythingElse).toBeUnknown();
  expectTypeOf(parseJson('', [maybe(Unit)], strict)).toEqualTypeOf<(Unit | null | undefined)[]>();
  expectTypeOf(parseJson('', [Unit], { strict: true })).toEqualTypeOf<Unit[]>();
  expectTypeOf(revive({} as unknown, [Unit], { strict: true })).toEqualTypeOf<Unit[]>();
});

it('does not promise what only strict checks', () => {
  const order = parseJson('', { status: Status, units: [Unit] });
  expectTypeOf(order.status).toEqualTypeOf<Status | null | undefined>();
  expectTypeOf(order.units).toEqualTypeOf<(Unit | null | undefined)[] | null | undefined>();
  expectTypeOf(parseJson('', [Unit], { strict: true as boolean })).toEqualTypeOf<(Unit | null | undefined)[]>();
  expectTypeOf(parseJson('', maybe(Unit))).toEqualTypeOf<Unit | null>();
  expectTypeOf(revive({} as unknown, Unit)).toEqualTypeOf<Unit | null | undefined>();
});

it('keeps what the type of the data says of the other fields, of null and of absence', () => {
  interface Stored {
    readonly id: number;
    status?: string;
    lines: readonly { unit: number | null; note: string }[] | null;
  }
  expectTypeOf(revive({} as Stored, { status: Status, lines: [{ unit: Unit }], added: Unit })).toEqualTypeOf<{
    id: number;
    status?: Status;
    lines: { unit: Unit | null; note: string }[] | null;
    added?: Unit | null;
  }>();
});

it('falls back on the shape for data of a vague type', () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  const shape = { status: Status, units: [Unit] };
  expectTypeOf(revive(JSON.parse(''), shape)).toEqualTypeOf<Revived<typeof shape>>();
  expectTypeOf(revive({} as object, shape, strict).units).toEqualTypeOf<Unit[]>();
  expectTypeOf(revive({} as Record<string, unknown>, shape, strict).status).toEqualTypeOf<Status>();
  expectTypeOf(revive({} as Json, shape)).toEqualTypeOf<Parsed<typeof shape> | null>();
});

it('types a tree', () => {
  const task = {
    status: Status,
    get subtasks() {
      return [task];
    },
  };
  expectTypeOf(parseJson('', task, strict).subtasks[0]!.subtasks[0]!.status).toEqualTypeOf<Status>();
});

it('does not compile a shape that holds anything but backed enums', () => {
  ({ status: Status, lines: [{ unit: Unit }] }) satisfies Shape;
  // @ts-expect-error a pure enum has no scalars
  parseJson('', { going: Direction });
  // @ts-expect-error a case is not a shape
  parseJson('', { status: Status.Open });
  // @ts-expect-error a constructor is not a shape
  parseJson('', { id: Number });
});

it('claims nothing about tagged text', () => {
  expectTypeOf(parseTagged('', [Status, Direction])).toBeUnknown();
});
