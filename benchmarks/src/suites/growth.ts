// The library's functions in a warm process, so that the CLI's start hides no growth.
import { BackedEnum, type EnumLike } from 'enumkit';
import { checkEnums, planMigration, pullEnums } from 'enumkit/migrate';
import { listOf } from '../databases.ts';
import { forEachPair, numbered, type Sized } from '../large-schemas.ts';
import { reportRounds, sink } from '../measure.ts';

const ROUNDS = 7;

type Command = () => Promise<unknown>;

/** The CPU time that this process takes for one run, in milliseconds. */
async function cpuOf(command: Command, runs: number): Promise<number> {
  globalThis.gc?.();
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run++) sink.last = await command();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / runs;
}

function commandsOn({ url, cases, columns }: Sized): Record<string, Command> {
  const Status = BackedEnum('Status', cases as never) as unknown as EnumLike;
  const config = { url, columns: Object.fromEntries(columns.map((key) => [key, Status])) };
  const plan = async (): Promise<unknown> => {
    const { steps, refusals } = await planMigration(config, { contract: true });
    if (steps.length === 0) throw new Error(`Nothing was planned: ${refusals[0]?.message}`);
    return steps;
  };
  return { check: () => checkEnums(config), plan, pull: () => pullEnums({ url }) };
}

/**
 * The two sizes take turns, after a round that only compiles the code. The small one runs ten times in a turn, so that
 * it pays for its garbage as the large one does.
 */
async function compareSizes(row: { work: string; target?: number }, large: Command, small: Command): Promise<void> {
  const [ofLarge, ofSmall]: [number[], number[]] = [[], []];
  for (let round = -1; round < ROUNDS; round++) {
    const [largeCpu, smallCpu] = [await cpuOf(large, 1), await cpuOf(small, 10)];
    if (round < 0) continue;
    ofLarge.push(largeCpu);
    ofSmall.push(smallCpu);
  }
  reportRounds({ ...row, against: 'a tenth as many' }, ofLarge, ofSmall, 'ms of CPU');
}

/** Work that is linear by construction. What it takes beyond 10× comes from the runtime and the machine. */
function linearControl(size: number): Command {
  const labels = numbered(size, 'a');
  return async () => Array.from({ length: 10 }, () => new Set(listOf(labels).split(', ')).size);
}

await compareSizes(
  { work: 'no enumkit: joining 25,000 labels, splitting them and making a `Set`' },
  linearControl(25_000),
  linearControl(2500),
);
await forEachPair(async (what, large, small) => {
  const ofSmall = commandsOn(small);
  for (const [name, command] of Object.entries(commandsOn(large)))
    await compareSizes({ work: `${what}: ${name}`, target: 12 }, command, ofSmall[name] as Command);
});
