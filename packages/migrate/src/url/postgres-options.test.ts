import { expect, it } from 'vitest';
import { postgresOptionsOf } from './postgres-options.ts';

it("keeps the application's query_timeout from the driver, which would give up on a long step", () => {
  const { connectionString } = postgresOptionsOf('postgres://app@db/shop?query_timeout=1000&application_name=shop');
  expect(connectionString).toBe('postgres://app@db/shop?application_name=shop');
});
