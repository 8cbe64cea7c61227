import { EnumSet } from 'enumkit';
import { withEnums } from 'enumkit/pg';
import pg from 'pg';
import { Status, Unshared } from './enums.js';

globalThis.pool ??= withEnums(new pg.Pool({ connectionString: process.env.DATABASE_URL }), {
  'orders.status': Status,
  'orders.seen': { enum: Status, storage: 'array' },
  'orders.unshared': Unshared,
});

/** Writes an order, and tells what this bundle makes of the row that comes back. */
export async function roundTrip() {
  const { rows } = await globalThis.pool.query("INSERT INTO orders VALUES ($1, $2, 'paid') RETURNING *", [
    Status.Paid,
    EnumSet.all(Status),
  ]);
  const [{ status, seen, unshared }] = rows;
  return {
    same: status === Status.Paid,
    instance: status instanceof Status,
    method: status.isFinal(),
    set: seen.equals(EnumSet.all(Status)),
    sameWithoutShared: unshared === Unshared.Paid,
  };
}
