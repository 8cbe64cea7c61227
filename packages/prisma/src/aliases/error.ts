import type { Scalar } from '@enumkit/core';
import { brandErrors } from '@enumkit/core/internal';
import type { EnumField } from '../field.ts';

/**
 * Rows hold an alias, and Prisma cannot give this query's exact answer while they do. The message says what to do.
 *
 * @example
 * db.order.groupBy({ by: ['status'], _avg: { total: true } }); // rejects while rows hold both "sent" and "shipped"
 */
export class StoredAliasError extends Error {
  override readonly name = 'StoredAliasError';
  /** The column's key in the column map, such as `orders.status`. */
  readonly column: string;

  constructor(column: string, message: string) {
    super(message);
    this.column = column;
  }
}

brandErrors({ StoredAliasError });

const CONTRACT = 'Move the rows to the current value with `enumkit apply --contract`';

/** `feature` is what the query asks for, such as `_avg`. */
export function refuseInexact({ key, column }: EnumField, feature: string): never {
  throw new StoredAliasError(
    column,
    `Cannot give an exact answer for ${feature} while rows of ${key} hold an alias. ${CONTRACT}, ` +
      'or compute it in the program from the rows or from plain groups.',
  );
}

export function refuseWithoutMember({ key, column, type }: EnumField, alias: Scalar): never {
  const label = JSON.stringify(String(alias));
  throw new StoredAliasError(
    column,
    `Rows of ${key} hold the alias ${label}, which Prisma cannot search for: the Prisma enum ${type} has no member ` +
      `for it. ${CONTRACT}, or add a member with @map(${label}) and run prisma generate.`,
  );
}

export function refuseDuplicateKey({ key, column }: EnumField): never {
  throw new StoredAliasError(
    column,
    `Several rows have this key, with ${key} under different spellings of one case. Read them with findMany, and ` +
      'delete all but one through the client that withEnums was given, which tells the spellings apart.',
  );
}

export function refuseTakenKey({ key, column }: EnumField): never {
  throw new StoredAliasError(
    column,
    `This write would give two rows the same key, with ${key} under different spellings of one case. Change or ` +
      'delete the row that has the key first.',
  );
}
