import { roundTrip } from '../../lib/orders.js';

export async function GET() {
  return Response.json(await roundTrip());
}
