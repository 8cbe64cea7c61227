// Postgres keeps a routine's body as it was written, so a label may stand there in either form of escaped string.

const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** Bytes are matched in runs, because several of them may make one character. */
const BACKSLASH_ESCAPE = /''|((?:\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3}))+)|\\(u[\da-fA-F]{4}|U[\da-fA-F]{8})|\\(.)/gs;
const UNICODE_ESCAPE = /''|\\\\|\\([\da-fA-F]{4}|\+[\da-fA-F]{6})/g;

function characterAt(hex: string): string {
  const codePoint = Number.parseInt(hex, 16);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\ufffd';
}

function readBytes(escapes: string): string {
  const digits = escapes.split('\\').slice(1);
  const bytes = digits.map((each) => (each[0] === 'x' ? Number.parseInt(each.slice(1), 16) : Number.parseInt(each, 8)));
  return Buffer.from(bytes).toString();
}

/** Reads what stands between the quotes of `E'…'`. */
export function readBackslashEscapes(body: string): string {
  return body.replace(BACKSLASH_ESCAPE, (_, bytes?: string, unicode?: string, other?: string) => {
    if (bytes) return readBytes(bytes);
    if (unicode) return characterAt(unicode.slice(1));
    return other ? (CONTROLS[other] ?? other) : "'";
  });
}

/** Reads what stands between the quotes of `U&'…'`. */
export function readUnicodeEscapes(body: string): string {
  return body.replace(UNICODE_ESCAPE, (whole, hex?: string) => (hex ? characterAt(hex) : whole.charAt(0)));
}
