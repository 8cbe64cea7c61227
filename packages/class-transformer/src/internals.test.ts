import 'reflect-metadata';
import { BackedEnum } from '@enumkit/core';
import * as transformer from 'class-transformer';
import { afterEach, describe, expect, it, vi } from 'vitest';

class Suit extends BackedEnum('Suit', { Hearts: 'H' }) {}

const { instanceToPlain, plainToInstance, Transform, Type } = transformer;

afterEach(() => vi.doUnmock('class-transformer'));

/** Loads the adapter on a class-transformer in which some exports have changed. */
async function loadWith(changes: object) {
  vi.resetModules();
  vi.doMock('class-transformer', () => ({ ...transformer, ...changes }));
  return import('./index.ts');
}

const advice = /this version of class-transformer.*install class-transformer 0\.5\.1/;

describe('@EnumType', () => {
  it('works on the class-transformer that is installed', async () => {
    class Card {}
    (await loadWith({})).EnumType(Suit)(Card.prototype, 'suit');
    expect(plainToInstance(Card, { suit: 'H' })).toHaveProperty('suit', Suit.Hearts);
  });

  const changingVisits = (change: (visit: transformer.TypeHelpOptions) => transformer.TypeHelpOptions) => ({
    Type: (typeOf: NonNullable<Parameters<typeof Type>[0]>) => Type((visit) => typeOf(visit && change(visit))),
  });

  it.each([
    [
      'names another field to @Type',
      changingVisits((visit) => ({ ...visit, property: '' })),
      'its own decorator alone',
    ],
    [
      'shows @Type a copy of an object',
      changingVisits((visit) => (visit.property === 'field' ? visit : { ...visit, object: { ...visit.object } })),
      'an object is copied',
    ],
    [
      'reads the declared type later',
      {
        Type: (typeOf: never) => (target: object, key: string) => {
          Reflect.defineMetadata('design:type', Symbol, target, key);
          Type(typeOf)(target, key);
        },
      },
      'the items of an array',
    ],
    [
      'drops unknown options',
      { Transform: (run: (params: object) => unknown) => Transform((params) => run({ ...params, options: {} })) },
      'does not get the options',
    ],
  ])('is refused, each time, by one that %s', async (_, changes, problem) => {
    const { EnumType } = await loadWith(changes);
    const declare = () => EnumType(Suit)(class {}.prototype, 'suit');
    expect(declare).toThrow(problem);
    expect(declare).toThrow(advice);
  });
});

describe('enableEnumCases', () => {
  const copying = (value: object) => ({ ...structuredClone(value) });

  it.each([
    ['has no executor', { instanceToPlain: () => null }, 'cannot extend class-transformer'],
    [
      'passes fields by the executor',
      { instanceToPlain: (value: object | null) => (value ? copying(value) : instanceToPlain(value)) },
      'does not give the value',
    ],
    ['drops unknown options', { instanceToPlain: (value: object) => instanceToPlain(value) }, 'not have the options'],
    ['copies by itself', { instanceToInstance: copying }, 'copies a case'],
    ['constructs by itself', { plainToInstance: (type: new () => object) => new type() }, 'constructs an enum'],
  ])('is refused by one that %s, which it leaves as it was', async (_, changes, problem) => {
    const { enableEnumCases } = await loadWith(changes);
    expect(enableEnumCases).toThrow(problem);
    expect(instanceToPlain({ suit: Suit.Hearts }).suit).toHaveProperty('name', 'Hearts');
  });
});
