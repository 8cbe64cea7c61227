import { peek, TABLE } from './brands.ts';
import { refuseDefinition } from './declaration.ts';
import { EnumDefinitionError } from './errors.ts';
import { isCase } from './reflection.ts';
import { type Copy, join, nextOrder } from './shared-cases.ts';
import type { Table } from './table.ts';
import type { AnyCase, AnyEnum } from './types.ts';

type EnumClass = new (...args: unknown[]) => object;

const isSameOrSubclass = (candidate: object, parent: object): boolean =>
  candidate === parent || Object.prototype.isPrototypeOf.call(parent, candidate);

/** Finds, under any mixins, the class that `BackedEnum` or `PureEnum` made, and its getter that builds the cases. */
function findRoot(base: unknown): { root: EnumClass; build: () => Table } {
  for (let layer = base; typeof layer === 'function'; layer = Object.getPrototypeOf(layer)) {
    const member = Object.getOwnPropertyDescriptor(layer, TABLE);
    if (member?.get) return { root: layer as EnumClass, build: member.get };
    if (member) break;
  }
  throw new EnumDefinitionError('shared() wraps a declaration: write class S extends shared(BackedEnum(…)) {}.');
}

/**
 * Gives every copy of a declaration in one process the same cases, as when a bundler duplicates a module or a hot reload
 * runs it again. The cases have the methods of the newest copy in use. A copy with other cases is another enum.
 *
 * @example
 * class Status extends shared(BackedEnum('Status', { Pending: 'pending', Paid: 'paid' })) {}
 */
export function shared<Base extends abstract new (...args: never) => AnyCase>(base: Base): Base;
export function shared(base: unknown): unknown {
  const { root, build } = findRoot(base);
  const enumName = root.name;
  const keys = Reflect.ownKeys(root).filter((key) => Object.getOwnPropertyDescriptor(root, key)?.get);
  const order = nextOrder();
  let owner: EnumClass | undefined;
  let members: AnyEnum | undefined;
  let adopted: AnyCase | undefined;

  class Shared extends (base as EnumClass) {
    // biome-ignore lint/correctness/noUnreachableSuper: a case that exists already is not constructed again
    constructor(...args: unknown[]) {
      // biome-ignore lint/correctness/noConstructorReturn: this is how an existing case gets a class's #private methods
      if (adopted) return adopted;
      super(...args);
    }
  }

  function hasInstance(this: EnumClass, candidate: unknown): boolean {
    if (Function[Symbol.hasInstance].call(this, candidate)) return true;
    if (!isCase(candidate) || candidate.enumName !== enumName) return false;
    return (members ?? membersFor(this)).is(candidate) && isSameOrSubclass(owner as EnumClass, this);
  }

  function membersFor(reached: EnumClass): AnyEnum {
    if (members) {
      if (!isSameOrSubclass(reached, owner as EnumClass)) refuseDefinition(enumName, 'an enum cannot be subclassed');
      return members;
    }
    // The copy first builds cases of its own, for a throwaway subclass, and so passes every check that an enum does.
    const table = build.call(class extends reached {});
    const common = join({ enumClass: reached as unknown as Copy['enumClass'], table, order });
    try {
      for (adopted of common.cases()) new reached();
    } finally {
      adopted = undefined;
    }
    owner = reached;
    members = common;
    for (const key of keys) Reflect.defineProperty(reached, key, { value: peek(common, key) });
    return common;
  }

  for (const key of keys) {
    Object.defineProperty(root, key, {
      get(this: EnumClass): unknown {
        return peek(membersFor(this), key);
      },
    });
  }
  return Object.defineProperties(Shared, { name: { value: enumName }, [Symbol.hasInstance]: { value: hasInstance } });
}
