import { createRequire } from 'node:module';
import { FINDING_CODES, FORMATS, IGNORE_CODES } from '@enumkit/migrate/internal';
import { Command, InvalidArgumentError, Option } from 'commander';
import { apply } from './commands/apply.ts';
import { breaking } from './commands/breaking.ts';
import { check } from './commands/check.ts';
import { lock } from './commands/lock.ts';
import { plan } from './commands/plan.ts';
import { pull } from './commands/pull.ts';
import { loadEnvFiles } from './config/env-file.ts';
import { DEFAULT_CONFIG_TIMEOUT } from './config/load.ts';
import { CliError } from './errors.ts';
import type { ExitCode } from './exit-codes.ts';
import type { Terminal } from './output/terminal.ts';

const OVERVIEW = `
A deploy:
  enumkit breaking           in CI: can this code run beside the deployed release?
  enumkit apply              before it: add the new labels
  enumkit apply --contract   once no old code runs: move aliases and drop old labels

Exit status:
  0   fine
  1   drift, a breaking change, a refused migration, or the answer "no"
  2   could not run`;

/** Declares the commands. Parsing throws rather than exits, and a command's status goes to `report`. */
export function createProgram(terminal: Terminal, report: (code: ExitCode) => void): Command {
  const { version } = createRequire(import.meta.url)('enumkit/package.json') as { version: string };
  const program = new Command('enumkit')
    .description('Keeps the enums of a database equal to those of the code, without losing a row.')
    .option('--config <file>', 'the config (default: enumkit.config.ts, .mts, .cts, .js, .mjs or .cjs)')
    .option('--url <url>', "the database, in place of the config's")
    .option('--env-file <file>', 'read variables from this file first; may be repeated', collect)
    .option(
      '--config-timeout <ms>',
      `how long the config may take to load (default: ${DEFAULT_CONFIG_TIMEOUT})`,
      readMilliseconds,
    )
    .option('--json', 'print the result, or the error, as one JSON document')
    .version(version)
    .addHelpText('after', OVERVIEW)
    .configureHelp({ showGlobalOptions: true })
    // Its errors quote the arguments, so they go the way of all others, which hides passwords.
    .configureOutput({ writeOut: terminal.out.raw, writeErr: terminal.err.raw, outputError: () => {} })
    .exitOverride();

  const command = <Options>(name: string, run: (options: Options, terminal: Terminal) => Promise<ExitCode>): Command =>
    program.command(name).action(async (_, invoked: Command) => {
      const options = invoked.optsWithGlobals();
      if (options.online && !options.contract) throw new CliError('usage', '--online needs --contract.');
      loadEnvFiles(options.envFile ?? []);
      report(await run(options as Options, terminal));
    });
  const withIgnore = (target: Command): Command =>
    target.addOption(new Option('--ignore <code...>', 'neither fail on this drift nor mend it').choices(IGNORE_CODES));
  const withPhases = (target: Command): Command =>
    withIgnore(target)
      .option('--contract', 'also move aliases, drop unused labels, restore the order and convert the storage')
      .option('--online', 'with --contract: move rows in batches, and rewrite no table')
      .option('--accept <object...>', 'pass the refusal for this object, named as the refusal names it');

  withIgnore(command('check', check))
    .summary('compare the database with the code')
    .description('Compares the catalogue with the code. Fails where the code could write what a column refuses.')
    .option('--strict', 'also fail on all that --contract would change')
    .addHelpText('after', examples('check', 'check --strict --ignore order --json'));

  withPhases(command('plan', plan))
    .summary('show the migration, or write it to a file')
    .description('Shows what apply would do, or writes it as a migration for another tool. Changes no database.')
    .addOption(new Option('--format <format>', 'print a migration that this tool runs').choices(FORMATS))
    .option('--out <path>', 'with --format: write it to this new file, or into this folder')
    .option('--drizzle-config <file>', 'with --format drizzle: its config (default: drizzle.config.ts)')
    .addHelpText(
      'after',
      examples(
        'plan --contract',
        'plan --format typeorm --out src/migrations',
        'plan --format prisma --out prisma/migrations',
        'plan --format drizzle --out drizzle',
        'plan --format kysely --out migrations',
      ),
    );

  withPhases(command('apply', apply))
    .summary('run the migration')
    .description('Shows the plan, asks, and runs it. It is safe to interrupt and to run again.')
    .option('-y, --yes', 'do not ask; required without a terminal')
    .option('--lock-timeout <ms>', 'how long to wait for any one lock (default: 5000)', readMilliseconds)
    .addHelpText('after', examples('apply', 'apply --contract --online --yes'));

  command('pull', pull)
    .summary('write enum classes for an existing database')
    .description('Prints a class for each enum of the database, and a column map. With --url it needs no config.')
    .option('--out <file>', 'write them to this new file')
    .addHelpText('after', examples('pull --url "$DATABASE_URL" --out src/enums.ts'));

  command('lock', lock)
    .summary("record this release's enums in enumkit.lock.json")
    .description('Records the enums of the config, and every value that they ever retired. Needs no database.')
    .option('--out <file>', 'the file to update (default: enumkit.lock.json, beside the config)')
    .addHelpText('after', examples('lock'));

  command('breaking', breaking)
    .summary('compare the code with a locked release')
    .description(
      'Fails unless this code can run beside the locked release and be rolled back to it. Needs no database.',
    )
    .option('--against <file>', 'the lock, or - for standard input (default: enumkit.lock.json, beside the config)')
    .addOption(new Option('--allow <code...>', 'report these findings, but do not fail on them').choices(FINDING_CODES))
    .addHelpText('after', examples('breaking', 'breaking --against deployed.lock.json --allow value-reused'));

  return program;
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  enumkit ${line}`).join('\n')}`;
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function readMilliseconds(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of milliseconds, such as 5000.');
}
