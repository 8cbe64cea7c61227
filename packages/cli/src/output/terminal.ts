import picocolors from 'picocolors';

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface Channel {
  readonly isTerminal: boolean;
  readonly colors: Colors;
  /** Writes lines. Whatever came from the database must have been through `printable`. */
  readonly print: (...lines: readonly string[]) => void;
  readonly raw: (text: string) => void;
}

/** Results go to `out`; progress, questions and errors to `err`. */
export interface Terminal {
  readonly out: Channel;
  readonly err: Channel;
  readonly wantsJson: boolean;
  /** Prints the document under `--json`, and otherwise the lines. */
  result(document: object, lines: (colors: Colors) => readonly string[]): void;
  flush(): Promise<unknown>;
}

/** Takes standard output for itself: what the config or its imports print goes to standard error from here on. */
export function openTerminal(wantsJson: boolean): Terminal {
  const { stdout, stderr } = process;
  const writes = [stdout, stderr].map((stream) => stream.write.bind(stream));
  const out = channelOf(stdout);
  const err = channelOf(stderr);
  stdout.write = stderr.write.bind(stderr);
  return {
    out,
    err,
    wantsJson,
    result: (document, lines) => out.print(...(wantsJson ? [JSON.stringify(document, null, 2)] : lines(out.colors))),
    flush: () => Promise.all(writes.map((write) => new Promise((resolve) => write('', resolve)))),
  };
}

function channelOf(stream: NodeJS.WriteStream): Channel {
  const write = stream.write.bind(stream);
  const isTerminal = stream.isTTY === true;
  // A reader that has left, such as `head`, must not stop a migration half way.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  return {
    isTerminal,
    colors: picocolors.createColors(isTerminal && stream.hasColors()),
    print: (...lines) => void write(lines.map((line) => `${line}\n`).join('')),
    raw: (text) => void write(text),
  };
}

/** Spells out the control characters of a label or a name, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Such as `1 step` and `2,000 rows`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
