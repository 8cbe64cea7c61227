import { roundTrip } from '../lib/orders.js';

export const dynamic = 'force-dynamic';

export default async function Page() {
  return <output>{JSON.stringify(await roundTrip())}</output>;
}
