import { MigrationError } from '../errors.ts';
import { LOCK_VERSION, type Lock, tidyLock } from './lock.ts';
import { findShapeProblem, isRecord } from './shape.ts';

/** A lock, or the text or bytes of a lock file. */
export type LockSource = Lock | string | Uint8Array;

const RESTORE = 'Restore it from version control: only it knows which values were retired.';

/** Checks a lock and puts it in order, or throws `MigrationError`. `origin` names it in errors. */
export function readLock(source: unknown, origin = 'The lock'): Lock {
  const refuse = (problem: string): never => {
    throw new MigrationError('invalid-lock', `${origin} ${problem}`);
  };
  const text = ArrayBuffer.isView(source) ? decodeText(source as Uint8Array, refuse) : source;
  const document = typeof text === 'string' ? parseJson(text, refuse) : text;

  if (!isRecord(document) || !Number.isInteger(document.version) || (document.version as number) < 1) {
    return refuse('is not an enumkit lock: expected an object with "version": 1, as "enumkit lock" writes it.');
  }
  if (document.version !== LOCK_VERSION) {
    refuse(`has version ${document.version}, from a newer enumkit. This one reads ${LOCK_VERSION}: upgrade enumkit.`);
  }
  const problem = findShapeProblem(document);
  if (problem) refuse(`is not a valid lock: ${problem}. Correct that, or restore it from version control.`);
  const { columns, enums } = document as unknown as Lock;
  return tidyLock(columns, enums);
}

function decodeText(bytes: Uint8Array, refuse: (problem: string) => never): string {
  // JSON starts with an ASCII character, so without a byte order mark UTF-16 shows by that character's zero byte.
  const [first, second] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0;
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const decoder = new TextDecoder(isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8', { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch {
    return refuse('is neither UTF-8 nor UTF-16 text. Save it as UTF-8, or restore it from version control.');
  }
}

function parseJson(given: string, refuse: (problem: string) => never): unknown {
  const text = given.trim(); // which also drops a byte order mark
  if (text === '') refuse(`is empty. ${RESTORE}`);
  const marker = /(?<=^|[\r\n])(<{7}|={7}|>{7}|\|{7})/.exec(given.replace(/^\uFEFF/, ''));
  if (marker) {
    const advice = 'Resolve the conflict, keeping the "retired" lines of both sides, then run "enumkit lock".';
    refuse(`has merge markers, from line ${lineAt(marker.input, marker.index)}. ${advice}`);
  }
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch (error) {
    refuse(`is not valid JSON: ${(error as Error).message.replace(/\s+/g, ' ')}. ${RESTORE}`);
  }
  const repeat = findRepeatedField(given);
  if (repeat) refuse(`has ${repeat[1]} twice in one object, at line ${lineAt(given, repeat.index)}. Join the two.`);
  return document;
}

/** A conflict that was resolved by keeping both sides leaves these, and `JSON.parse` would drop the first in silence. */
function findRepeatedField(json: string): RegExpExecArray | undefined {
  const objects: Set<string>[] = [];
  for (const match of json.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    const [token, field, colon] = match;
    if (token === '{') objects.push(new Set());
    if (token === '}') objects.pop();
    if (!field || !colon) continue;
    if (objects.at(-1)?.has(field)) return match;
    objects.at(-1)?.add(field);
  }
  return undefined;
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}
