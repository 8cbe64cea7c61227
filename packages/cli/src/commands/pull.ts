import { pullEnums } from '@enumkit/migrate/internal';
import { loadUrl, type SourceOptions } from '../config/load.ts';
import { CliError } from '../errors.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { writeNewFile } from '../new-file.ts';
import { counted, printable, type Terminal } from '../output/terminal.ts';

export interface PullFlags extends SourceOptions {
  readonly out?: string;
}

export async function pull({ out, ...source }: PullFlags, terminal: Terminal): Promise<ExitCode> {
  if (out !== undefined && !/\.([cm]?ts|m?js)$/.test(out)) {
    throw new CliError('usage', '--out names a TypeScript file or an ES module, such as src/enums.ts.');
  }
  const pulled = await pullEnums(await loadUrl(source), out?.endsWith('js') ? 'javascript' : 'typescript');
  const { enums, notes, source: text } = pulled;
  const file = enums.length > 0 ? out : undefined;
  if (file !== undefined) writeNewFile(file, text);

  const { err } = terminal;
  if (!terminal.wantsJson) {
    err.print(...notes.map((note) => `${err.colors.yellow('note:')} ${printable(note)}`));
    if (enums.length === 0) err.print('The database has no enum column, and no CHECK that lists values.');
  }
  terminal.result({ ok: true, enums, notes, file: file ?? null, text }, () => {
    if (enums.length === 0) return [];
    const columns = counted(enums.flatMap((each) => each.columns).length, 'column');
    return [file === undefined ? text.trimEnd() : `Wrote ${counted(enums.length, 'enum')} for ${columns} to ${file}`];
  });
  return EXIT.ok;
}
