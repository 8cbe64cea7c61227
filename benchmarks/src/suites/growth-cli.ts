// The commands as a user runs them, from start to exit, which includes loading the config and printing the result.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BIN } from '../installed.ts';
import { forEachPair, type Sized } from '../large-schemas.ts';
import { reportRounds } from '../measure.ts';

const ROUNDS = 5;

/** Each with its exit code. `check` finds the drift that `plan` mends. */
const COMMANDS = [
  { args: ['check'], status: 1 },
  { args: ['plan', '--contract'], status: 0 },
  { args: ['pull'], status: 0 },
] as const;

const CONFIG = `import { readFileSync } from 'node:fs';
import { BackedEnum } from 'enumkit';
process.on('exit', () => console.error('cpu', JSON.stringify(process.cpuUsage())));
const { url, cases, columns } = JSON.parse(readFileSync('schema.json', 'utf8'));
const Status = BackedEnum('Status', cases);
export default { url, columns: Object.fromEntries(columns.map((key) => [key, Status])) };`;

// Inside the package, where the config finds enumkit.
const folder = fileURLToPath(new URL('.scratch/growth', import.meta.url));

/** The CPU time of one run, in milliseconds. */
function cpuOf(schema: Sized, { args, status }: (typeof COMMANDS)[number]): number {
  writeFileSync(join(folder, 'schema.json'), JSON.stringify(schema));
  const run = spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const usage = /^cpu (.*)/m.exec(run.stderr)?.[1];
  if (run.status !== status || !run.stdout || !usage) throw new Error(`${args[0]} failed: ${run.stderr}`);
  const { user, system } = JSON.parse(usage) as NodeJS.CpuUsage;
  return (user + system) / 1000;
}

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'enumkit.config.mjs'), CONFIG);
await forEachPair(async (what, large, small) => {
  for (const command of COMMANDS) {
    const [ofLarge, ofSmall]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      ofLarge.push(cpuOf(large, command));
      ofSmall.push(cpuOf(small, command));
    }
    const work = `${what}: \`enumkit ${command.args.join(' ')}\``;
    reportRounds({ work, against: 'a tenth as many', target: 12 }, ofLarge, ofSmall, 'ms of CPU');
  }
});
rmSync(folder, { recursive: true });
