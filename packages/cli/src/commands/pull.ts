import { pullEnums } from '@enumkit/migrate';
import { canHoldPulledEnums } from '@enumkit/migrate/internal';
import { loadUrl, type SourceOptions } from '../config/load.ts';
import { CliError } from '../errors.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { counted, printable, type Terminal } from '../output/terminal.ts';

export interface PullFlags extends SourceOptions {
  readonly out?: string;
}

export async function pull({ out, ...source }: PullFlags, terminal: Terminal): Promise<ExitCode> {
  if (out !== undefined && !canHoldPulledEnums(out)) {
    throw new CliError('usage', '--out names a TypeScript file or an ES module, such as src/enums.ts.');
  }
  const { enums, notes, text, file } = await pullEnums({ url: await loadUrl(source) }, { out });

  const { err } = terminal;
  if (!terminal.wantsJson) {
    err.print(...notes.map((note) => `${err.colors.yellow('note:')} ${printable(note)}`));
    if (enums.length === 0) err.print('The database has no enum column, and no CHECK that lists values.');
  }
  terminal.result({ ok: true, enums, notes, file, text }, () => {
    if (enums.length === 0) return [];
    const columns = counted(enums.flatMap((each) => each.columns).length, 'column');
    return [file === null ? text.trimEnd() : `Wrote ${counted(enums.length, 'enum')} for ${columns} to ${file}`];
  });
  return EXIT.ok;
}
