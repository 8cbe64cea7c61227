import { expect, it } from 'vitest';
import { isTooOld } from './versions.ts';

it('tells the versions of drizzle-orm that are too old', () => {
  const old = ['0.9.0', '0.44.7', '1.0.0-beta.12', '1.0.0-rc.5'];
  expect([...old, '0.45.0', '1.0.0-rc.6', '1.0.0-rc.10', '1.0.0', '1.2.0'].filter(isTooOld)).toEqual(old);
});
