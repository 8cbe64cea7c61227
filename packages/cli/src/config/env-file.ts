import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { CliError } from '../errors.ts';
import { detectUtf16 } from './encoding.ts';

/** Sets each variable that the environment lacks. Among the files, the last wins, as with Node's own flag. */
export function loadEnvFiles(files: readonly string[]): void {
  const variables: Record<string, string> = Object.assign({}, ...files.map(readEnvFile));
  for (const [name, value] of Object.entries(variables)) process.env[name] ??= value;
}

function readEnvFile(file: string): Record<string, string> {
  // Loaded here, so that a run without the flag does not wait for it.
  const { parse } = createRequire(import.meta.url)('dotenv') as typeof import('dotenv');
  const bytes = readBytes(file);
  const utf16 = detectUtf16(bytes);
  // Windows PowerShell writes UTF-16. The decoder drops a byte order mark.
  const variables = parse(new TextDecoder(utf16).decode(bytes));
  const misread =
    !utf16 && !isUtf8(bytes) && Object.keys(variables).find((name) => variables[name]?.includes('\ufffd'));
  if (!misread) return variables;
  throw new CliError('invalid-config', `${misread} in ${file} is not UTF-8. Is it Latin-1? Save the file as UTF-8.`);
}

function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const problem = code === 'ENOENT' ? 'there is no such file.' : code === 'EISDIR' ? 'it is a folder.' : message;
    throw new CliError('invalid-config', `Cannot read --env-file ${JSON.stringify(file)}: ${problem}`, cause);
  }
}
