import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const main = fileURLToPath(new URL('../../examples/prisma/dist/src/main.js', import.meta.url));

it('the Prisma example takes cases to its embedded database and back, and exits', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [main], { timeout: 55_000 });
  expect(stdout.trim().split('\n')).toEqual([
    'Stored: [{"status":"open","priority":2},{"status":"on_hold","priority":1}]',
    'ticket.status === TicketStatus.Open: true',
    'Needs work: true, within 1 h',
    'The agent knows networks: true',
    expect.stringMatching(/^As JSON: .*"status":"open","priority":2,.*"skills":\[1,4\]/),
    'Counts: Open 1, On hold 1',
    expect.stringMatching(/^Bad input: .*"open"\|"on_hold"\|"closed"/),
    expect.stringMatching(/^Bad row: 9 is not a valid backing value for enum Priority \(in tickets\.priority\)/),
  ]);
});
