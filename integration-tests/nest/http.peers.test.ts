import 'reflect-metadata';
import { Body, Controller, Get, Post, Query, SerializeOptions } from '@nestjs/common';
import { PartialType, PickType } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { ValidateNested } from 'class-validator';
import { byName, EnumDefinitionError, EnumSet } from 'enumkit';
import { EnumField, EnumParam, EnumQuery, EnumSetField, enableEnumCases } from 'enumkit/nest';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { badValues, Country, Direction, Legacy, Level, Open, Status } from '../class-transformer/enums.ts';
import { type Server, type Setup, serve } from './server.ts';

class Line {
  @EnumField(Level) level!: Level;
}

class Order {
  @EnumField(Status) status!: Status;
  @EnumField(Legacy, { optional: true }) legacy?: Status;
  @EnumField(byName(Direction), { optional: true }) direction?: Direction;
  @EnumField(Status, { optional: true, each: true }) history?: Status[];
  @EnumSetField(Status, { optional: true }) flags?: EnumSet<Status>;
  @ValidateNested({ each: true }) @Type(() => Line) lines?: Line[];
}

class Review {
  @EnumField(Status, { nullable: true }) outcome!: Status | null;
  @EnumField(Level, { optional: true }) level: Level = Level.High;
}

class Search {
  @EnumField(Level, { coerce: true, optional: true }) level?: Level;
  @EnumField(Status, { coerce: true, optional: true, each: true }) status?: Status[];
}

class Patch extends PartialType(Order, { skipNullProperties: false }) {}
class LoosePatch extends PartialType(Review) {}
class Picked extends PickType(Order, ['status']) {}
class Reopen extends Patch {
  @EnumField(Legacy, { message: 'Send a legacy code' }) override status: Status = undefined as never;
}

class Summary {
  @EnumField(Legacy) status!: Status;
}

class Entity {
  status = Status.Paid;
  flags = EnumSet.all(Level);
}

const NOT_CALLED = Symbol('not called');
let received: unknown;
const keep = <T>(value: T) => {
  received = value;
  return value;
};

@Controller()
class Orders {
  @Post('orders') create(@Body() order: Order) {
    return keep(order);
  }
  @Post('reviews') review(@Body() review: Review) {
    return keep(review);
  }
  @Post('patch') patch(@Body() patch: Patch) {
    return keep(patch);
  }
  @Post('loose-patch') loosePatch(@Body() patch: LoosePatch) {
    return keep(patch);
  }
  @Post('picked') picked(@Body() picked: Picked) {
    return keep(picked);
  }
  @Post('reopen') reopen(@Body() reopen: Reopen) {
    return keep(reopen);
  }
  @Post('one-key') oneKey(@Body('status') status: Status) {
    keep(status);
  }
  @Get('search') search(@Query() search: Search) {
    return keep(search);
  }
  @Get('path/:status/:level') path(
    @EnumParam('status', Status) status: Status,
    @EnumParam('level', Level) level: Level,
  ) {
    return keep({ status, level });
  }
  @Get('any-case/:status') anyCase(@EnumParam('status', Open, { ignoreCase: true }) status: Status) {
    keep(status);
  }
  @Get('one') one(@EnumQuery('status', Status) status: Status) {
    keep(status);
  }
  @Get('level') level(@EnumQuery('level', Level, { default: Level.High }) level: Level) {
    keep(level);
  }
  @Get('country') country(@EnumQuery('country', Country, { optional: true }) country?: Country) {
    keep(country);
  }
  @Get('many') many(@EnumQuery('status', Status, { each: true }) statuses: Status[]) {
    keep(statuses);
  }
  @Get('drain') drain(@EnumQuery('level', Level, { each: true, default: [Level.Low] }) levels: Level[]) {
    keep(levels.splice(0));
  }
  @Get('entity') entity() {
    return [new Entity()];
  }
  @Get('cases') cases() {
    return Status.cases();
  }
  @Get('summary') @SerializeOptions({ type: Summary }) summary() {
    return { status: Status.Paid };
  }
}

const VALUES = 'the following values: pending, paid, shipped';
let server: Server;

function useServer(setup: Setup) {
  beforeAll(async () => {
    server = await serve(Orders, setup);
  });
  afterAll(() => server.close());
}

async function expectRefused(path: string, body: unknown, message: string) {
  received = NOT_CALLED;
  expect(await server.send(path, body)).toEqual({
    status: 400,
    body: { statusCode: 400, error: 'Bad Request', message: [expect.stringContaining(message)] },
  });
  expect(received).toBe(NOT_CALLED);
}

/** What the handler got. */
async function handled(path: string, body?: unknown) {
  expect((await server.send(path, body)).status).toBe(body === undefined ? 200 : 201);
  return received as Record<string, unknown>;
}

enableEnumCases();
beforeEach(() => {
  received = NOT_CALLED;
});

it('runs with decorator metadata, as NestJS applications do', () => {
  expect(Reflect.getMetadata('design:type', Order.prototype, 'status')).toBe(Status);
});

function parameters() {
  it('gives path parameters as the singletons, and answers with scalars', async () => {
    expect((await server.send('/path/paid/0')).body).toEqual({ status: 'paid', level: 0 });
    const { status, level } = received as Record<string, unknown>;
    expect(status).toBe(Status.Paid);
    expect(level).toBe(Level.Low);
    expect(await handled('/any-case/PAID')).toBe(Status.Paid);
  });

  it.each([
    ['/path/lost/0', `status must be one of ${VALUES}`],
    ['/path/Paid/0', `status must be one of ${VALUES} (did you mean paid?)`],
    ['/path/sent/0', `status must be one of ${VALUES}`],
    ['/path/paid/0.0', 'level must be one of the following values: 0, 1'],
    ['/any-case/shipped', 'status must be one of the following values: pending, paid'],
  ])('refuses %s', (path, message) => expectRefused(path, undefined, message));

  it('gives the case for ?level=0, and the default only when the key is absent', async () => {
    expect(await handled('/level?level=0')).toBe(Level.Low);
    expect(await handled('/level')).toBe(Level.High);
    await expectRefused('/level?level=', undefined, 'level must be one of the following values: 0, 1');
  });

  it('gives undefined for an absent optional key', async () => {
    expect(await handled('/country')).toBeUndefined();
    expect(await handled('/country?country=country-299')).toBe(Country.from('country-299'));
  });

  it.each([
    '',
    'status=',
    'status=lost',
    'status=Paid',
    'status=sent',
    'status=null',
    'status=paid&status=paid',
    'status[]=paid',
    'status[x]=1',
    'status[name]=Paid&status[value]=paid',
    'status[constructor]=x&status[toString]=y',
  ])('refuses the query ?%s', (query) => expectRefused(`/one?${query}`, undefined, `status must be one of ${VALUES}`));

  it.each([1, 2, 25])('gives an array for a key that stands %i times', async (count) => {
    const statuses = await handled(`/many?${Array(count).fill('status=paid').join('&')}`);
    expect(Object.values(statuses).every(Status.is)).toBe(true);
    expect(statuses).toStrictEqual(Array(count).fill(Status.Paid));
  });

  it.each([
    ['', `status must be an array of ${VALUES}`],
    ['status[x]=paid', `status must be an array of ${VALUES}`],
    ['status=paid&status=lost', `status.1 must be one of ${VALUES}`],
    ['status=paid,pending', `status.0 must be one of ${VALUES}`],
  ])('refuses the list ?%s', (query, message) => expectRefused(`/many?${query}`, undefined, message));

  it('gives each request its own copy of a default array', async () => {
    expect([await handled('/drain'), await handled('/drain')]).toEqual([[Level.Low], [Level.Low]]);
  });

  it('keeps the answer short for 300 cases and a long value', async () => {
    const { status, body } = await server.send(`/country?country=${'x'.repeat(8000)}`);
    expect(status).toBe(400);
    expect(JSON.stringify(body)).toMatch(/^.{0,100}country must be one of.{0,400}$/);
  });
}

const setups: [string, Setup][] = [
  ['transform', { validation: { transform: true } }],
  [
    'whitelist, implicit conversion and the extended query parser',
    {
      validation: {
        transform: true,
        whitelist: true,
        forbidNonWhitelisted: true,
        transformOptions: { enableImplicitConversion: true },
      },
      queryParser: 'extended',
    },
  ],
];
// Nest's Fastify platform is installed in its newest version only.
if (process.env.ENUMKIT_PEERS !== 'oldest') {
  setups.push(['transform, on Fastify', { validation: { transform: true }, queryParser: 'fastify' }]);
}

describe.each(setups)('under ValidationPipe with %s', (_, setup) => {
  useServer(setup);

  describe('a body', () => {
    it('reaches the handler as singletons, and goes back as the same scalars', async () => {
      const body = {
        status: 'paid',
        legacy: 3,
        direction: 'Down',
        history: ['pending'],
        flags: ['pending', 'shipped'],
        lines: [{ level: 0 }],
      };
      expect(await server.send('/orders', body)).toEqual({ status: 201, body });
      const order = received as Required<Order>;
      expect(order.status).toBe(Status.Paid);
      expect(order.legacy).toBe(Status.Shipped);
      expect(order.direction).toBe(Direction.Down);
      expect(order.history[0]).toBe(Status.Pending);
      expect(order.flags.has(Status.Shipped)).toBe(true);
      expect(order.lines[0]!.level).toBe(Level.Low);
    });

    it.each([...badValues, ['nothing', undefined] as const])('is a 400 with %s for a case', (_, status) =>
      expectRefused('/orders', { status }, `status must be one of ${VALUES}`),
    );

    it.each(badValues)('is a 400 with %s in an array or a set', async (_, value) => {
      for (const key of ['history', 'flags']) {
        await expectRefused('/orders', { status: 'paid', [key]: ['paid', value] }, `${key}.1 must be one of ${VALUES}`);
      }
    });

    it.each([['paid'], [null], [{}], [{ 0: 'paid' }]])('is a 400 with %j for an array or a set', async (value) => {
      for (const key of ['history', 'flags']) {
        await expectRefused('/orders', { status: 'paid', [key]: value }, `${key} must be an array of ${VALUES}`);
      }
    });

    it.each([['1'], [2], [true], [{}], [[1]]])('is a 400 with the whole path for a nested %j', (level) => {
      const body = { status: 'paid', lines: [{ level: 1 }, { level }] };
      return expectRefused('/orders', body, 'lines.1.level must be one of the following values: 0, 1');
    });

    it("is not converted by @Body('key'), which needs a DTO", async () => {
      expect(await handled('/one-key', { status: 'paid' })).toBe('paid');
    });

    it('is a 400 with an object whose keys mean something to JavaScript', async () => {
      // Fastify's own parser refuses a body with this key.
      const proto = setup.queryParser === 'fastify' ? '' : '"__proto__":{"value":"paid"},';
      const status = JSON.parse(`{"constructor":"x",${proto}"then":1,"length":1e9}`);
      await expectRefused('/orders', { status }, `status must be one of ${VALUES}`);
    });

    it('keeps optional and nullable apart', async () => {
      expect(await handled('/reviews', { outcome: null })).toEqual({ outcome: null, level: Level.High });
      await expectRefused('/reviews', {}, 'outcome must be one of');
      await expectRefused('/reviews', { outcome: null, level: null }, 'level must be one of');
    });

    it('works through PartialType and PickType', async () => {
      expect(await handled('/patch', {})).toEqual({});
      expect((await handled('/patch', { status: 'paid' })).status).toBe(Status.Paid);
      expect((await handled('/picked', { status: 'paid' })).status).toBe(Status.Paid);
      await expectRefused('/patch', { status: null }, 'status must be one of');
      await expectRefused('/patch', { status: ['paid'] }, 'status must be one of');
      await expectRefused('/picked', {}, 'status must be one of');
    });

    it('takes null and keeps defaults under a plain PartialType, as any field does', async () => {
      expect(await handled('/loose-patch', { level: null })).toEqual({ level: null });
      expect(await handled('/loose-patch', {})).toEqual({ level: Level.High });
    });

    it("follows a subclass's declaration of a field, and not its parent's", async () => {
      expect((await server.send('/reopen', { status: 2 })).body).toEqual({ status: 2 });
      expect((received as Reopen).status).toBe(Status.Paid);
      await expectRefused('/reopen', { status: 'paid' }, 'Send a legacy code');
      await expectRefused('/reopen', {}, 'Send a legacy code');
    });
  });

  describe('a query DTO', () => {
    it('reads ?level=0 as the case, and a lone key as a list', async () => {
      const search = await handled('/search?level=0&status=paid');
      expect(search.level).toBe(Level.Low);
      expect(search.status).toEqual([Status.Paid]);
    });

    it('reads a key that stands 25 times', async () => {
      expect((await handled(`/search?${'status=paid&'.repeat(25)}`)).status).toEqual(Array(25).fill(Status.Paid));
    });

    it.each(['level=', 'level=Low', 'level=0&level=1'])('refuses ?%s', (query) =>
      expectRefused(`/search?${query}`, undefined, 'level must be one of the following values: 0, 1'),
    );
  });

  describe('parameters', parameters);

  describe('a response', () => {
    it('carries the cases and sets of an entity as scalars', async () => {
      expect((await server.send('/entity')).body).toEqual([{ status: 'paid', flags: [0, 1] }]);
      expect((await server.send('/cases')).body).toEqual(['pending', 'paid', 'shipped']);
    });

    it('takes the view of the DTO that it is serialized as', async () => {
      expect((await server.send('/summary')).body).toEqual({ status: 2 });
    });
  });
});

describe('parameters without ValidationPipe', () => {
  useServer({ validation: false, queryParser: 'extended' });
  parameters();
});

describe('under ValidationPipe without transform', () => {
  useServer({ validation: { whitelist: true } });

  it('still validates a body, but hands the handler scalars', async () => {
    expect(await handled('/orders', { status: 'paid' })).toEqual({ status: 'paid' });
    await expectRefused('/orders', { status: 'lost' }, 'status must be one of');
  });
});

describe('under ValidationPipe with groups', () => {
  class Staged {
    @EnumField(Status, { groups: ['edit'], optional: true }) status?: Status;
    @EnumField(Level, { groups: ['create'] }) level!: Level;
  }
  @Controller()
  class Edits {
    @Post() edit(@Body() staged: Staged) {
      keep(staged);
    }
  }

  it('validates the fields of the group', async () => {
    server = await serve(Edits, { validation: { transform: true, groups: ['edit'] } });
    try {
      expect(await handled('/', {})).toEqual({});
      await expectRefused('/', { status: 'lost' }, 'status must be one of');
    } finally {
      await server.close();
    }
  });
});

describe('a wrong declaration', () => {
  it('is refused for a pure enum', () => {
    const pure = Direction as never;
    for (const declare of [() => EnumField(pure), () => EnumParam('d', pure), () => EnumQuery('d', pure)]) {
      expect(declare).toThrow('use byName(Direction)');
    }
  });

  it('is refused for a default that the parameter would not accept', () => {
    expect(() => EnumQuery('s', Open, { default: Status.Shipped })).toThrow(EnumDefinitionError);
    // @ts-expect-error a scalar is not a case
    expect(() => EnumQuery('s', Status, { default: 'paid' })).toThrow('must be a case of Status');
    // @ts-expect-error a case of another enum
    expect(() => EnumQuery('s', Status, { default: Level.Low })).toThrow('must be a case of Status');
    // @ts-expect-error each needs an array
    expect(() => EnumQuery('s', Status, { each: true, default: Status.Paid })).toThrow('an array of cases of Status');
  });

  it('is refused on a constructor', () => {
    expect(() => EnumQuery('s', Status)(Orders, undefined, 0)).toThrow('belongs on a handler');
  });
});
