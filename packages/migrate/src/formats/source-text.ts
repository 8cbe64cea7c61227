/** Characters that end a line or a comment, reorder the text around them, or cannot be seen or saved. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

function escapeUnseen(character: string): string {
  const named = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character];
  return named ?? `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

/** Text that stays within one `--` or `//` comment. */
export function oneLine(text: string): string {
  return text.replace(UNSEEN, escapeUnseen);
}

/** A JavaScript string on one line, in the first kind of quotes that the text lacks. */
export function stringLiteral(text: string): string {
  const quote = ["'", '"', '`'].find((candidate) => !text.includes(candidate)) ?? '`';
  const special = quote === '`' ? /[\\`]|\$(?=\{)/g : /\\/g;
  return quote + oneLine(text.replace(special, '\\$&')) + quote;
}
