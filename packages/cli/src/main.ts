import { CommanderError } from 'commander';
import { CliError } from './errors.ts';
import { EXIT, type ExitCode } from './exit-codes.ts';
import { reportFailure } from './output/failure.ts';
import { openTerminal } from './output/terminal.ts';
import { createProgram } from './program.ts';

/** Runs the command line of this process, and ends the process. */
export async function main(): Promise<never> {
  // Read by hand, so that a mistake in the other arguments is reported as JSON too.
  const terminal = openTerminal(process.argv.includes('--json'));
  let outcome: ExitCode | undefined;
  const end = async (code: ExitCode): Promise<never> => {
    outcome = code;
    await terminal.flush();
    // The config may have left a pool or a timer open.
    return process.exit(code);
  };
  const fail = (error: unknown): Promise<never> => {
    const isHelp = error instanceof CommanderError && error.exitCode === 0;
    if (!isHelp) reportFailure(terminal, error);
    return end(isHelp ? EXIT.ok : EXIT.failed);
  };
  // Node's own status for these is 1, which would read as drift.
  process.on('uncaughtException', (error) => void fail(error));
  // Every outcome ends in `end`, so running out of work means that something awaited can never come.
  process.once('beforeExit', () => {
    void fail(new CliError('invalid-config', 'The config awaits a promise that never settles.'));
  });
  // The config's own status would read as "fine" or as drift, though nothing was compared.
  process.once('exit', (status) => {
    if (outcome === undefined) {
      const message = `The config, or a file that it imports, called process.exit(${status}) before the command ended.`;
      reportFailure(terminal, new CliError('invalid-config', message));
    }
    process.exitCode = outcome ?? EXIT.failed;
  });

  let code: ExitCode = EXIT.ok;
  const program = createProgram(terminal, (reported) => {
    code = reported;
  });
  return program.parseAsync().then(() => end(code), fail);
}
