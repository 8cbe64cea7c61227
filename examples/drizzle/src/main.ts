import { fileURLToPath } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import { createInsertSchema } from 'drizzle-zod';
import { oneOf } from 'enumkit/drizzle';
import { withEnumCases } from 'enumkit/drizzle-zod';
import { Care, ParcelStatus, parcels } from './schema.js';

const db = drizzle({ client: new PGlite() });
await migrate(db, { migrationsFolder: fileURLToPath(new URL('../drizzle', import.meta.url)) });

const NewParcel = withEnumCases(createInsertSchema(parcels), parcels);
const body: unknown = JSON.parse('{ "recipient": "Ada", "status": "shipped", "speed": 2, "care": [1] }');
for (const parcel of await db.insert(parcels).values(NewParcel.parse(body)).returning()) {
  console.log(`Under way: ${parcel.status.isUnderWay}, due in ${parcel.speed.days} day`);
  console.log(`As JSON: ${JSON.stringify(parcel)}`);
}

// The previous release is still running, and writes the old label.
await db.execute(sql`INSERT INTO parcels (recipient, status) VALUES ('Grace', 'sent')`);
const shipped = await db.select().from(parcels).where(oneOf(parcels.status, ParcelStatus.Shipped)).orderBy(parcels.id);
console.log(`Shipped: ${shipped.map(({ recipient, status }) => `${recipient} (${status.name})`).join(', ')}`);
console.log(`Fragile: ${await db.$count(parcels, oneOf(parcels.care, Care.Fragile))}`);

console.log(`Bad input: ${NewParcel.safeParse({ recipient: 'Alan', status: 'lost' }).error?.issues[0]?.message}`);
await db.$client.close();
