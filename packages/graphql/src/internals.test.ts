import { BackedEnum, withAliases } from '@enumkit/core';
import * as graphql from 'graphql';
import { afterEach, expect, it, vi } from 'vitest';

class Status extends BackedEnum('Status', { Shipped: { value: 'shipped', aliases: ['sent'] } }) {}

afterEach(() => vi.doUnmock('graphql'));

it('refuses aliases, and nothing else, where graphql writes its results by another method', async () => {
  const original = Object.getOwnPropertyDescriptors(graphql.GraphQLEnumType.prototype);
  class GraphQLEnumType extends graphql.GraphQLEnumType {
    constructor(config: graphql.GraphQLEnumTypeConfig) {
      super(config);
      for (const method of ['serialize', 'coerceOutputValue']) {
        Object.defineProperty(this, method, { value: original[method]?.value });
      }
    }
  }
  vi.resetModules();
  vi.doMock('graphql', () => ({ ...graphql, GraphQLEnumType }));
  const { graphqlEnum } = await import('./index.ts');

  expect(graphqlEnum(Status, { by: 'value' }).getValue('shipped')?.value).toBe(Status.Shipped);
  expect(() => graphqlEnum(withAliases(Status), { by: 'value' })).toThrow(/this version of graphql.*Upgrade enumkit/);
});
