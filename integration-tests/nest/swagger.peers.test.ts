import 'reflect-metadata';
import { Body, Controller, Get, Logger, Post, Query, type Type } from '@nestjs/common';
import { ApiProperty, ApiQuery, DocumentBuilder, PartialType, PickType, SwaggerModule } from '@nestjs/swagger';
import { Ajv } from 'ajv';
import { active, BackedEnum, type EnumSet, only, withAliases } from 'enumkit';
import { EnumField, EnumParam, EnumQuery, EnumSetField } from 'enumkit/nest';
import { describe, expect, it, vi } from 'vitest';
import { Legacy, Level, Open, Status } from '../class-transformer/enums.ts';
import { Plan } from '../plans.ts';
import { createApplication } from './server.ts';

const statusSchema = {
  type: 'string',
  enum: ['pending', 'paid', 'shipped'],
  'x-enumNames': ['Pending', 'Paid', 'Shipped'],
};
const levelSchema = { type: 'integer', enum: [0, 1], 'x-enumNames': ['Low', 'High'] };
const openSchema = { type: 'string', enum: ['pending', 'paid'], 'x-enumNames': ['Pending', 'Paid'] };
const legacySchema = { type: 'integer', enum: [1, 2, 3], 'x-enumNames': ['Pending', 'Paid', 'Shipped'] };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

/** The document as it is served. */
async function documentOf(controller: Type) {
  const app = await createApplication(controller);
  const document = JSON.parse(JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build())));
  await app.close();
  return {
    schemas: document.components.schemas,
    parameters: Object.values<{ get?: { parameters: unknown } }>(document.paths)[0]?.get?.parameters,
  };
}

async function schemasOf(dto: Type) {
  @Controller()
  class Posts {
    @Post() create(@Body() _body: object) {}
  }
  Reflect.defineMetadata('design:paramtypes', [dto], Posts.prototype, 'create');
  return (await documentOf(Posts)).schemas;
}

class Order {
  @EnumField(Status) status!: Status;
  @EnumField(Status, { nullable: true }) previous!: Status | null;
  @EnumField(Level, { each: true, optional: true }) levels?: Level[];
  @EnumSetField(Status) flags!: EnumSet<Status>;
}

const orderProperties = {
  status: { allOf: [ref('Status')] },
  previous: { ...statusSchema, nullable: true, enum: [...statusSchema.enum, null] },
  levels: { type: 'array', items: ref('Level') },
  flags: { type: 'array', items: ref('Status') },
};

describe('the fields of a body', () => {
  it('share one named schema for each enum, which alone has the case names', async () => {
    expect(await schemasOf(Order)).toEqual({
      Status: statusSchema,
      Level: levelSchema,
      Order: { type: 'object', properties: orderProperties, required: ['status', 'previous', 'flags'] },
    });
  });

  it('inline a view, unless it is given a name', async () => {
    class Views {
      @EnumField(Open) open!: Status;
      @EnumField(Open, { each: true }) opens!: Status[];
      @EnumField(Legacy, { enumName: 'LegacyStatus' }) legacy!: Status;
    }
    const { Views: views, ...named } = await schemasOf(Views);
    expect(named).toEqual({ LegacyStatus: legacySchema });
    expect(views.properties).toEqual({
      open: openSchema,
      opens: { type: 'array', items: openSchema },
      legacy: { allOf: [ref('LegacyStatus')] },
    });
  });

  it('never share a schema between two that differ: the later is inlined, with one warning', async () => {
    const warn = vi.spyOn(Logger.prototype, 'warn').mockImplementation(() => {});
    const OtherStatus = BackedEnum('Status', ['on']);
    class Clash {
      @EnumField(Status) status!: Status;
      @EnumField(OtherStatus) other: unknown;
      @EnumField(Open, { enumName: 'Status' }) open!: Status;
      @EnumField(only(Level, 'Low'), { enumName: 'LowLevel' }) first!: Level;
      @EnumField(only(Level, 'Low'), { enumName: 'LowLevel' }) same!: Level;
    }
    expect(warn.mock.calls).toEqual([[expect.stringContaining('schema name Status')]]);
    warn.mockRestore();
    const schemas = await schemasOf(Clash);
    expect(schemas.Status).toEqual(statusSchema);
    expect(schemas.Clash.properties).toMatchObject({
      other: { enum: ['on'] },
      open: openSchema,
      same: { allOf: [ref('LowLevel')] },
    });
  });

  it('keep what an @ApiProperty above or below adds', async () => {
    class Described {
      @ApiProperty({ example: 'paid' }) @EnumField(Status) above!: Status;
      @EnumField(Level, { each: true }) @ApiProperty({ deprecated: true, default: [0] }) below!: Level[];
    }
    expect((await schemasOf(Described)).Described.properties).toEqual({
      above: { example: 'paid', allOf: [ref('Status')] },
      below: { deprecated: true, default: [0], type: 'array', items: ref('Level') },
    });
  });

  it("cannot be described by Swagger's own decorator", async () => {
    const describeByHand = async () => {
      class ByHand {
        @ApiProperty({ enum: Status }) status!: Status;
      }
      return schemasOf(ByHand);
    };
    await expect(describeByHand()).rejects.toThrow("without 'new'");
  });

  it('are carried through PartialType and PickType', async () => {
    class Patch extends PartialType(Order) {}
    class Picked extends PickType(Order, ['levels']) {}
    expect(await schemasOf(Patch)).toEqual({
      Status: statusSchema,
      Level: levelSchema,
      Patch: { type: 'object', properties: orderProperties },
    });
    expect((await schemasOf(Picked)).Level).toEqual(levelSchema);
  });

  it('can be redeclared by a subclass, which leaves the parent as it was', async () => {
    class Narrow extends Order {
      @EnumField(Open) override previous: Status = Status.Paid;
    }
    expect((await schemasOf(Narrow)).Narrow.properties).toEqual({ ...orderProperties, previous: openSchema });
    expect((await schemasOf(Order)).Order.properties).toEqual(orderProperties);
  });
});

describe('parameters', () => {
  it('refer to the named schemas, in the order of the signature', async () => {
    @Controller()
    class Named {
      @Get(':status') list(
        @EnumParam('status', Status, { description: 'Which orders' }) _status: Status,
        @EnumQuery('levels', Level, { each: true, optional: true }) _levels: Level[],
        @EnumQuery('legacy', Legacy, { enumName: 'LegacyStatus' }) _legacy: Status,
      ) {}
    }
    expect(await documentOf(Named)).toEqual({
      schemas: { Status: statusSchema, Level: levelSchema, LegacyStatus: legacySchema },
      parameters: [
        { name: 'status', in: 'path', required: true, description: 'Which orders', schema: ref('Status') },
        { name: 'levels', in: 'query', required: false, schema: { type: 'array', items: ref('Level') } },
        { name: 'legacy', in: 'query', required: true, schema: ref('LegacyStatus') },
      ],
    });
  });

  it("inline a view, with its default as the view's scalar", async () => {
    @Controller()
    class Inline {
      @Get() list(
        @EnumQuery('legacy', Legacy, { default: Status.Paid }) _legacy: Status,
        @EnumQuery('open', Open, { each: true, default: [Status.Paid] }) _open: Status[],
      ) {}
    }
    expect((await documentOf(Inline)).parameters).toEqual([
      { name: 'legacy', in: 'query', required: false, schema: { ...legacySchema, default: 2 } },
      { name: 'open', in: 'query', required: false, schema: { type: 'array', items: openSchema, default: ['paid'] } },
    ]);
  });

  it('show a default beside a named schema from Swagger 12 on', async () => {
    @Controller()
    class Defaulted {
      @Get() list(@EnumQuery('level', Level, { default: Level.Low }) _level: Level) {}
    }
    const schema = process.env.ENUMKIT_PEERS === 'oldest' ? ref('Level') : { default: 0, allOf: [ref('Level')] };
    expect((await documentOf(Defaulted)).parameters).toEqual([{ name: 'level', in: 'query', required: false, schema }]);
  });

  it('are listed once, as declared, when an @ApiQuery repeats them', async () => {
    @Controller()
    class Repeated {
      @Get() @ApiQuery({ name: 'level', type: String }) list(@EnumQuery('level', Level) _level: Level) {}
    }
    const { parameters } = await documentOf(Repeated);
    expect(parameters).toEqual([{ name: 'level', in: 'query', required: true, schema: ref('Level') }]);
  });

  it('come from the fields of a query DTO too', async () => {
    class Search {
      @EnumField(Level, { coerce: true }) level!: Level;
      @EnumField(Status, { coerce: true, each: true, optional: true }) status?: Status[];
      @EnumField(Legacy, { coerce: true }) legacy!: Status;
      @EnumField(Open, { coerce: true, each: true }) open!: Status[];
    }
    @Controller()
    class Searches {
      @Get() list(@Query() _search: Search) {}
    }
    const { schemas, parameters } = await documentOf(Searches);
    expect(schemas).toEqual({ Level: levelSchema, Status: statusSchema });
    expect(parameters).toMatchObject([
      { name: 'level', in: 'query', required: true, schema: ref('Level') },
      { name: 'status', in: 'query', required: false, schema: { type: 'array', items: ref('Status') } },
      { name: 'legacy', in: 'query', required: true, schema: { type: 'integer', enum: [1, 2, 3] } },
      { name: 'open', in: 'query', required: true, schema: { type: 'array', items: openSchema } },
    ]);
  });
});

describe('an enum that is changing', () => {
  const planSchema = {
    type: 'string',
    enum: ['legacy', 'team', 'free', 'scale'],
    'x-enumNames': ['Legacy', 'Team', 'Free', 'Scale'],
    'x-enum-descriptions': ['Deprecated: Use Team', 'Up to 20 seats', '', ''],
    'x-enum-deprecated': [true, false, false, false],
  };
  const offeredSchema = {
    type: 'string',
    enum: ['team', 'group', 'free'],
    'x-enumNames': ['Team', 'TeamAlias', 'Free'],
    'x-enum-descriptions': ['Up to 20 seats', 'Deprecated: an alias of "team".', ''],
    'x-enum-deprecated': [false, true, false],
  };
  const Offered = withAliases(active(Plan));

  it('shows descriptions, deprecations and aliases, in fields', async () => {
    class Account {
      @EnumField(Plan) plan!: Plan;
      @EnumField(Offered) next!: Plan;
      @EnumSetField(Offered, { enumName: 'OfferedPlan' }) trials!: EnumSet<Plan>;
    }
    const { Account: account, ...named } = await schemasOf(Account);
    expect(named).toEqual({ Plan: planSchema, OfferedPlan: offeredSchema });
    expect(account.properties.next).toEqual(offeredSchema);
  });

  it('and in parameters, also those of a query DTO', async () => {
    class Search {
      @EnumField(Offered) next!: Plan;
    }
    @Controller()
    class Plans {
      @Get() list(
        @EnumQuery('plan', Plan) _plan: Plan,
        @EnumQuery('offered', Offered) _offered: Plan,
        @Query() _: Search,
      ) {}
    }
    const { schemas, parameters } = await documentOf(Plans);
    expect(schemas).toEqual({ Plan: planSchema });
    expect(parameters).toContainEqual({ name: 'offered', in: 'query', required: true, schema: offeredSchema });
    expect(parameters).toContainEqual(
      expect.objectContaining({ name: 'next', schema: expect.objectContaining({ enum: offeredSchema.enum }) }),
    );
  });

  it('does not let a view with aliases share the schema of one without', async () => {
    const warn = vi.spyOn(Logger.prototype, 'warn').mockImplementation(() => {});
    class Both {
      @EnumField(active(Plan), { enumName: 'Current' }) strict!: Plan;
      @EnumField(Offered, { enumName: 'Current' }) lenient!: Plan;
    }
    expect(warn).toHaveBeenCalledOnce();
    warn.mockRestore();
    const schemas = await schemasOf(Both);
    expect(schemas.Current.enum).toEqual(['team', 'free']);
    expect(schemas.Both.properties.lenient).toEqual(offeredSchema);
  });

  it('leaves no extension of a parent on a field that a subclass redeclares', async () => {
    class Parent {
      @EnumField(Offered) plan!: Plan;
    }
    class Child extends Parent {
      @EnumField(only(Plan, 'Free')) override plan: Plan = Plan.Free;
    }
    expect((await schemasOf(Child)).Child.properties.plan).toEqual({
      type: 'string',
      enum: ['free'],
      'x-enumNames': ['Free'],
    });
  });

  it('gives each alias a name of its own, and reads getters but not methods', async () => {
    class Odd extends BackedEnum('Odd', { A: { value: 1, aliases: [8, 9] }, AAlias: 2 }) {
      get description() {
        return `Case ${this.name}`;
      }
      deprecated() {}
    }
    class Holder {
      @EnumField(withAliases(Odd)) odd!: Odd;
    }
    expect((await schemasOf(Holder)).Holder.properties.odd).toMatchObject({
      'x-enumNames': ['A', 'AAlias2', 'AAlias3', 'AAlias'],
      'x-enum-descriptions': ['Case A', expect.any(String), expect.any(String), 'Case AAlias'],
      'x-enum-deprecated': [false, true, true, false],
    });
  });
});

describe('as OpenAPI 3.0.3 has it', () => {
  it('a nullable field takes null, and no other field does', async () => {
    class Nulls {
      @EnumField(Status) plain!: Status;
      @EnumField(Level, { nullable: true }) named!: Level | null;
      @EnumField(Open, { nullable: true }) view!: Status | null;
      @EnumField(Status, { nullable: true, each: true }) list!: Status[] | null;
    }
    // Ajv reads `nullable` as that version defines it.
    const validate = new Ajv({ strict: false }).compile({
      ...ref('Nulls'),
      components: { schemas: await schemasOf(Nulls) },
    });
    const nulls = { plain: 'paid', named: null, view: null, list: null };
    const changes = [{}, { named: 0, view: 'paid', list: ['paid'] }, { plain: null }, { list: [null] }, { named: 2 }];
    expect(changes.map((change) => validate({ ...nulls, ...change }))).toEqual([true, true, false, false, false]);
  });

  it("a schema's key has only the characters that it allows", async () => {
    class Sizes {
      @EnumField(BackedEnum('Größe', ['s'])) german: unknown;
      @EnumField(BackedEnum('大小', ['m'])) chinese: unknown;
      @EnumField(Open, { enumName: 'Open orders/2' }) chosen: unknown;
    }
    const schemas = await schemasOf(Sizes);
    expect(Object.keys(schemas)).toEqual(['Grosse', 'u5927u5c0f', 'Open_orders_2', 'Sizes']);
    expect(schemas.Sizes.properties.german).toEqual({ allOf: [ref('Grosse')] });
  });
});
