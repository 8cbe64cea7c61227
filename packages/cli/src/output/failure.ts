import { debuglog } from 'node:util';
import { MigrationError } from '@enumkit/migrate';
import { CommanderError } from 'commander';
import { CliError } from '../errors.ts';
import { printable, type Terminal } from './terminal.ts';

const debug = debuglog('enumkit');

/** Prints one message for whatever ended the command. Stacks are shown under `NODE_DEBUG=enumkit` only. */
export function reportFailure({ out, err, wantsJson }: Terminal, error: unknown): void {
  for (let each = error; each instanceof Error; each = each.cause) debug('%s', withoutPasswords(each.stack ?? ''));
  const code = codeOf(error);
  // The library knows its URL's password. Guessing again would take `host:3306/db: … 'app'@` for one.
  const isFromServer = error instanceof MigrationError && error.code !== 'invalid-config';
  const message = isFromServer ? error.message : withoutPasswords(messageOf(error));
  const progress = error instanceof MigrationError && error.step ? { step: error.step, applied: error.applied } : {};
  if (wantsJson) out.print(JSON.stringify({ ok: false, error: { code, message, ...progress } }, null, 2));
  else err.print(`${err.colors.red(err.colors.bold('error:'))} ${printable(message)}`);
}

function codeOf(error: unknown): string {
  if (error instanceof CliError || error instanceof MigrationError) return error.code;
  if (error instanceof CommanderError) return 'usage';
  return error instanceof Error && error.name === 'EnumDefinitionError' ? 'invalid-config' : 'unexpected';
}

function messageOf(error: unknown): string {
  if (!(error instanceof CommanderError)) return error instanceof Error ? error.message : String(error);
  if (error.code === 'commander.help') return 'Name a command.';
  return `${error.message.replace(/^error: /, '')}\nRun "enumkit --help" for the commands and their options.`;
}

/** For arguments and the config's errors, whose passwords are unknown, so it rather hides too much. */
function withoutPasswords(text: string): string {
  return text
    .replace(/(\w:\/\/[^\s:/]*:).*@/g, '$1***@')
    .replace(/((?:password|pwd)\w*["']?\s*=\s*)("[^"]*"|'[^']*'|[^\s&'"]+)/gi, '$1***');
}
