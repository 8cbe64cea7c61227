import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';

/** Strings come first, so that the `//` of a URL starts no comment. */
const STRING_OR_COMMENT =
  /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`|\\.|(\/\/.*|\/\*[\s\S]*?\*\/)/g;

/** By the byte order mark, or else by the zero byte that accompanies a first character in ASCII. */
export function detectUtf16([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : undefined;
}

/**
 * Refuses code that Node would misread: it puts U+FFFD in place of each byte that is not UTF-8, in a label too. Such
 * bytes do no harm in a comment.
 */
export function assertUtf8(file: string): void {
  const bytes = readFileSync(file);
  const name = relative(process.cwd(), file);
  if (detectUtf16(bytes)) throw new Error(`${name} is saved as UTF-16. Save it as UTF-8.`);
  if (isUtf8(bytes)) return;
  const code = bytes
    .toString()
    .replace(STRING_OR_COMMENT, (text, comment?: string) => comment?.replaceAll('\ufffd', ' ') ?? text);
  const line = code.split('\n').findIndex((text) => text.includes('\ufffd')) + 1;
  if (line > 0) throw new Error(`line ${line} of ${name} is not UTF-8. Is it Latin-1? Save it as UTF-8.`);
}
