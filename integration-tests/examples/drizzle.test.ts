import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const main = fileURLToPath(new URL('../../examples/drizzle/dist/main.js', import.meta.url));

it('the Drizzle example migrates its embedded database, finds both spellings, and exits', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [main], { timeout: 55_000 });
  expect(stdout.trim().split('\n')).toEqual([
    'Under way: true, due in 1 day',
    'As JSON: {"id":1,"recipient":"Ada","status":"shipped","speed":2,"care":[1]}',
    'Shipped: Ada (Shipped), Grace (Shipped)',
    'Fragile: 1',
    expect.stringMatching(/^Bad input: .*"packed"\|"shipped"\|"delivered"/),
  ]);
});
