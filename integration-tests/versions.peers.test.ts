import { expect, it } from 'vitest';
import { core } from 'zod';

it('runs against the version of the peers that the project names', () => {
  expect(core.version.minor === 1).toBe(process.env.ENUMKIT_PEERS === 'oldest');
});
