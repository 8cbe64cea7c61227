import 'reflect-metadata';
import {
  Body,
  Controller,
  createParamDecorator,
  DefaultValuePipe,
  Get,
  Headers,
  Param,
  ParseEnumPipe,
  type PipeTransform,
  Post,
  Query,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import { IsDefined, IsEnum, IsIn, IsString, ValidateNested } from 'class-validator';
import { BackedEnum, EnumDefinitionError, type EnumSet } from 'enumkit';
import { EnumType } from 'enumkit/class-transformer';
import { assertEnumsConverted, EnumField, EnumParam, EnumQuery, EnumSetField } from 'enumkit/nest';
import { describe, expect, it } from 'vitest';
import { Direction, Legacy, Level, Open, Status } from '../class-transformer/enums.ts';
import { createApplication } from './server.ts';

const transforming = () => [new ValidationPipe({ transform: true })];

/** The lines of the error, without its heading. */
async function problemsOf(controller: new () => object, pipes: PipeTransform[] = transforming()) {
  const app = await createApplication(controller);
  app.useGlobalPipes(...pipes);
  try {
    assertEnumsConverted(app);
    return [];
  } catch (error) {
    expect(error).toBeInstanceOf(EnumDefinitionError);
    return (error as Error).message.split('\n- ').slice(1);
  } finally {
    await app.close();
  }
}

function posting(dto: unknown) {
  @Controller()
  class Posts {
    @Post() create(@Body() _body: object) {}
  }
  Reflect.defineMetadata('design:paramtypes', [dto], Posts.prototype, 'create');
  return Posts;
}

class Line {
  @EnumField(Level) level!: Level;
}

describe('assertEnumsConverted', () => {
  it('names each parameter that would hold a scalar, inherited ones too', async () => {
    class Base {
      @Get('base') inherited(@Headers('x-level') _level: Level) {}
    }
    @Controller()
    class Orders extends Base {
      @Get(':status') list(
        @Param('status') _status: Status,
        @Query('going', new DefaultValuePipe('Up')) _going: Direction,
        @Query('level', new ParseEnumPipe(Level)) _level: unknown,
      ) {}
    }
    expect(await problemsOf(Orders)).toEqual([
      'Orders.list, parameter 1: nothing converts it to a case. Use @EnumParam(name, Status), @EnumQuery(name, Status) or a DTO.',
      expect.stringMatching(/^Orders.list, parameter 2: .*byName\(Direction\)/),
      expect.stringMatching(/^Orders.list, parameter 3: ParseEnumPipe takes only TypeScript enums/),
      expect.stringMatching(/^Orders.inherited, parameter 1: nothing converts/),
    ]);
  });

  it('names each field that would, in nested DTOs too', async () => {
    class Item {
      @IsDefined() level!: Level;
      @Type(() => Item) @ValidateNested() parts!: Item[];
    }
    class Order {
      @IsEnum(Status) checked!: Status | null;
      @IsIn([Status.Paid], { each: true }) listed!: Status[];
      @Type(() => Item) @ValidateNested() items!: Item[];
      @ValidateNested() line!: Line;
      @ApiProperty() documented!: Status;
    }
    expect(await problemsOf(posting(Order))).toEqual([
      'Order.checked: @IsEnum takes only TypeScript enums. Use @EnumField(Status).',
      'Order.listed: nothing converts it to a case. Use @EnumField(Status, { each: true }).',
      'Item.level: nothing converts it to a case. Use @EnumField(Level).',
      'Order.line: the cases in it are not converted. Add @Type(() => Line).',
      'Order.documented: nothing converts it to a case. Use @EnumField(Status).',
    ]);
  });

  it.each([[[]], [[new ValidationPipe()]]])('asks for transform: true where a DTO converts', async (pipes) => {
    class Plain {
      @IsString() note!: string;
    }
    for (const dto of [Line, PartialType(Line)]) {
      expect(await problemsOf(posting(dto), pipes)).toEqual([expect.stringContaining('transform: true')]);
    }
    expect(await problemsOf(posting(Plain), pipes)).toEqual([]);
  });

  it('passes what is right, with conversions of your own too', async () => {
    const CurrentStatus = createParamDecorator(() => Status.Paid);
    class Order {
      @EnumField(Open) open!: Status;
      @EnumField(Legacy) legacy!: Status;
      @EnumSetField(Status) set!: EnumSet<Status>;
      @EnumType(Status) @IsIn([Status.Paid]) paid!: Status;
      @Transform(({ value }) => Status.from(value)) @IsDefined() byHand!: Status;
      @Type(() => Line) @ValidateNested() line!: Line;
      @Type(() => Date) @IsDefined() at!: Date;
    }
    class Patch extends PartialType(Order) {}
    @Controller()
    @UsePipes(...transforming())
    class Orders {
      @Post() create(@Body() _order: Order, @Query() _patch: Patch, @CurrentStatus() _status: Status) {}
      @Get(':status') list(
        @EnumParam('status', Status) _status: Status,
        @EnumQuery('level', Level) _level: Level,
        @Query('other', { transform: Status.from }) _other: Status,
      ) {}
    }
    expect(await problemsOf(Orders, [])).toEqual([]);
  });

  it('passes a nested DTO that implicit conversion reaches', async () => {
    class Order {
      @ValidateNested() line!: Line;
    }
    const pipe = new ValidationPipe({ transform: true, transformOptions: { enableImplicitConversion: true } });
    expect(await problemsOf(posting(Order), [pipe])).toEqual([]);
  });

  it('refuses what is not an application', () => {
    expect(() => assertEnumsConverted({} as never)).toThrow('supports NestJS 11 and 12');
  });
});

describe('a decorator that names another enum than the type', () => {
  it('is refused on a field', () => {
    const declare = (enumeration: typeof Level) => () => {
      class Order {
        @EnumField(enumeration) status!: Status;
      }
      return Order;
    };
    expect(declare(Level)).toThrow('Order.status is typed Status, but its decorator converts it to Level');
    expect(declare(BackedEnum('Status', ['a']) as never)).toThrow('converts it to another Status');
  });

  it('is refused on a parameter', () => {
    expect(() => {
      class Orders {
        list(@EnumQuery('status', Level) _status: Status) {}
      }
      return Orders;
    }).toThrow('The parameter status is typed Status');
  });
});
