import 'reflect-metadata';
import * as nodeModule from 'node:module';
import { BackedEnum } from '@enumkit/core';
import * as common from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import * as validator from 'class-validator';
import { afterEach, describe, expect, it, vi } from 'vitest';

class Suit extends BackedEnum('Suit', { Hearts: 'H' }) {}

const ORIGINALS: Record<string, object> = {
  '@nestjs/common': common,
  'class-validator': validator,
  'node:module': nodeModule,
};

afterEach(() => {
  for (const name in ORIGINALS) vi.doUnmock(name);
});

/** Loads the adapter on a peer in which some exports have changed. */
async function loadWith(name: string, changes: object) {
  vi.resetModules();
  vi.doMock(name, () => ({ ...ORIGINALS[name], ...changes }));
  return import('./index.ts');
}

const doesNothing = () => () => {};

/** As much of an application as `assertEnumsConverted` reads: one handler, which takes a DTO. */
function applicationWith(...pipes: unknown[]) {
  class Dto {}
  class Controller {
    handle() {}
  }
  common.Body()(Controller.prototype, 'handle', 0);
  Reflect.defineMetadata('design:paramtypes', [Dto], Controller.prototype, 'handle');
  const modules = new Map([[0, { controllers: new Map([[0, { metatype: Controller }]]) }]]);
  return { config: { getGlobalPipes: () => pipes }, container: { getModules: () => modules } } as never;
}

describe('assertEnumsConverted', () => {
  it('passes on the peers that are installed', async () => {
    const { assertEnumsConverted } = await loadWith('@nestjs/common', {});
    expect(() => assertEnumsConverted(applicationWith(new common.ValidationPipe({ transform: true })))).not.toThrow();
  });

  it.each([
    ['Query', doesNothing, "a handler's parameters"],
    ['Body', doesNothing, "a handler's parameters"],
    ['Param', doesNothing, "a handler's parameters"],
    ['Headers', doesNothing, "a handler's parameters"],
    ['UsePipes', doesNothing, 'the pipes of @UsePipes'],
    [
      'ParseEnumPipe',
      class {
        transform() {}
      },
      'ParseEnumPipe has no enumType',
    ],
  ])('refuses a NestJS whose %s keeps its data elsewhere', async (name, changed, problem) => {
    const { assertEnumsConverted } = await loadWith('@nestjs/common', { [name]: changed });
    expect(() => assertEnumsConverted(applicationWith())).toThrow(`this version of NestJS: ${problem}`);
  });

  it.each(['isTransformEnabled', 'transformOptions'])('refuses a ValidationPipe without %s', async (member) => {
    const { assertEnumsConverted } = await loadWith('@nestjs/common', {});
    const pipe = new common.ValidationPipe({ transform: true });
    Reflect.deleteProperty(pipe, member);
    expect(() => assertEnumsConverted(applicationWith(pipe))).toThrow(`ValidationPipe has no ${member}`);
  });

  it.each([
    { container: {} },
    { container: { getModules: () => new Map([[0, {}]]) } },
    { container: { getModules: () => new Map([[0, { controllers: new Map([[0, {}]]) }]]) } },
    { config: {} },
  ])('refuses an application that is built differently: %#', async (changes) => {
    const { assertEnumsConverted } = await loadWith('@nestjs/common', {});
    const application = Object.assign(applicationWith() as object, changes) as never;
    expect(() => assertEnumsConverted(application)).toThrow('cannot read this application');
  });

  it.each([{ getMetadataStorage: () => ({}) }, { IsIn: doesNothing }, { IsEnum: doesNothing }])(
    'refuses a class-validator that keeps its rules elsewhere: %#',
    async (changes) => {
      const { assertEnumsConverted } = await loadWith('class-validator', changes);
      expect(() => assertEnumsConverted(applicationWith())).toThrow(/version of class-validator.*Upgrade enumkit/);
    },
  );
});

it.each([
  ['ClassSerializerInterceptor', 'getContextOptions'],
  ['ValidationPipe', 'transform'],
])('keepCasesInGraphql refuses a NestJS whose %s has no %s', async (name, method) => {
  const { keepCasesInGraphql } = await loadWith('@nestjs/common', { [name]: class Changed {} });
  expect(keepCasesInGraphql).toThrow(`this version of NestJS: Changed has no ${method} method`);
});

describe('the decorators', () => {
  async function declarationsWith(require: () => unknown) {
    const { EnumField, EnumQuery } = await loadWith('node:module', { createRequire: () => require });
    class Target {
      handle() {}
    }
    return [
      () => EnumField(Suit)(Target.prototype, 'suit'),
      () => EnumQuery('suit', Suit)(Target.prototype, 'handle', 0),
    ];
  }

  it('accept the Swagger that is installed', async () => {
    const require = vi.fn(() => swagger);
    for (const declare of await declarationsWith(require)) declare();
    expect(require.mock.calls).toEqual([['@nestjs/swagger']]);
  });

  it.each([{ ApiProperty: doesNothing }, { ...swagger, ApiProperty() {} }])(
    'accept a stub of Swagger: %#',
    async (stub) => {
      for (const declare of await declarationsWith(() => stub)) expect(declare).not.toThrow();
    },
  );

  it.each(['ApiProperty', 'ApiQuery'])('refuse a Swagger whose @%s keeps its metadata elsewhere', async (name) => {
    for (const declare of await declarationsWith(() => ({ ...swagger, [name]: doesNothing }))) {
      expect(declare).toThrow(`this version of @nestjs/swagger: @${name} keeps its metadata elsewhere`);
    }
  });
});
