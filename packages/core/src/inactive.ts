// What a view knows of the deprecated and upcoming cases that `active` has left out of it.
import type { Entry } from './declaration.ts';
import { readInteger } from './integer-text.ts';
import { tableOf } from './reflection.ts';
import type { Table } from './table.ts';
import type { AnyEnum, Scalar } from './types.ts';

/** Finds the inactive case that this is, or that this stored scalar stands for. */
export function findInactive({ owner, backing, inactive = [] }: Table, given: unknown): Entry | undefined {
  if (owner.is(given)) return inactive.find(({ name }) => name === given.name);
  const scalar = (backing === 'int' ? readInteger(given) : given) as Scalar;
  return inactive.find(({ value, aliases }) => aliases && (value === scalar || aliases.includes(scalar)));
}

export function explainInactive(view: AnyEnum): NonNullable<Table['explain']> {
  return (received, where) => {
    const table = tableOf(view);
    // A scalar without a place comes from a client, who is not to learn of an upcoming case.
    const found = (where !== undefined || table.owner.is(received)) && findInactive(table, received);
    return found
      ? ` active() leaves out ${table.name}.${found.name}: use it for input only, not for responses or stored data.`
      : '';
  };
}
