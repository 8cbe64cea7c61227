import { OWNER, peek, TABLE } from './brands.ts';
import { Case } from './case.ts';
import { type Entry, LOOKUPS, readDeclaration, refuseDefinition } from './declaration.ts';
import type { Declaration } from './declaration-types.ts';
import { createMembers } from './table.ts';
import type { AnyCase, AnyEnum } from './types.ts';

type EnumClass = new () => object;

/**
 * Makes the class that a user's enum extends. Its members start as getters: the first one read reveals the user's
 * class, which does not exist yet, and the cases are built as its instances, so that its methods and mixins apply.
 */
export function createEnumClass(enumName: string, declaration: Declaration, isBacked: boolean): unknown {
  const entries = readDeclaration(enumName, declaration, isBacked);
  const keys = [...entries.map((entry) => entry.name), ...LOOKUPS.slice(0, isBacked ? 8 : 5), TABLE];
  let owner: EnumClass;
  let members: AnyEnum | undefined;
  let isBuilding = false;

  class Base extends Case {
    constructor() {
      super();
      if (!isBuilding) refuseDefinition(enumName, 'cases cannot be made with new');
    }
  }

  function checkProperties({ name, properties }: Entry, prototype: object): void {
    for (const key in properties) {
      if (key in prototype || /^(enumName|name|ordinal|charAt)$/.test(key)) {
        refuseDefinition(enumName, `the property ${key} of ${name} hides a member`);
      }
    }
  }

  function createCase(entry: Entry, ordinal: number): AnyCase {
    const created = new owner();
    for (const key of Reflect.ownKeys(created)) {
      refuseDefinition(enumName, `the instance field ${String(key)} must be a getter or a case property`);
    }
    checkProperties(entry, created);
    Object.assign(created, { enumName, name: entry.name }, isBacked && { value: entry.value }, entry.properties);
    return Object.freeze(
      Object.defineProperties(created, { ordinal: { value: ordinal }, [OWNER]: { value: owner } }),
    ) as AnyCase;
  }

  function membersFor(reached: EnumClass): AnyEnum {
    if (members) {
      if (reached !== owner && !(reached.prototype instanceof owner))
        refuseDefinition(enumName, 'an enum cannot be subclassed');
      return members;
    }
    if (isBuilding) refuseDefinition(enumName, 'a field or a constructor reads a case');
    for (let layer = reached; layer !== Base; layer = Object.getPrototypeOf(layer)) {
      for (const key of keys)
        if (Object.hasOwn(layer, key)) refuseDefinition(enumName, `the static ${String(key)} is redeclared`);
    }
    owner = reached;
    isBuilding = true;
    try {
      members = createMembers(enumName, owner as unknown as AnyEnum, entries.map(createCase), entries);
    } finally {
      isBuilding = false;
    }
    // Data properties read faster than getters. A frozen class refuses them, and the getters go on serving.
    for (const key of keys) Reflect.defineProperty(owner, key, { value: peek(members, key) });
    return members;
  }

  for (const entry of entries) checkProperties(entry, Base.prototype);
  for (const key of keys) {
    Object.defineProperty(Base, key, {
      configurable: true,
      get(this: EnumClass): unknown {
        return peek(membersFor(this), key);
      },
    });
  }
  return Object.defineProperty(Base, 'name', { value: enumName });
}
