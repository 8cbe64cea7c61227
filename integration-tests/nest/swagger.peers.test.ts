import 'reflect-metadata';
import { Body, Controller, Get, Logger, Post, Query, type Type } from '@nestjs/common';
import { ApiProperty, ApiQuery, DocumentBuilder, PartialType, PickType, SwaggerModule } from '@nestjs/swagger';
import { BackedEnum, type EnumSet, only } from 'enumkit';
import { EnumField, EnumParam, EnumQuery, EnumSetField } from 'enumkit/nest';
import { describe, expect, it, vi } from 'vitest';
import { Legacy, Level, Open, Status } from '../class-transformer/enums.ts';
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
  previous: { nullable: true, allOf: [ref('Status')] },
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
