import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const folder = new URL('suites/', import.meta.url);
const suites = readdirSync(folder).flatMap((file) => (file.endsWith('.js') ? [file.slice(0, -'.js'.length)] : []));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are ${suites.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
console.log('| Work | Compared with | Result | Target | Detail |\n|---|---|---|---|---|');
for (const name of chosen) {
  // A process each, so that one suite's heap and optimised code do not colour the next.
  const suite = fileURLToPath(new URL(`${name}.js`, folder));
  if (spawnSync(process.execPath, ['--expose-gc', suite], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
