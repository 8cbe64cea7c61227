// The tagged format is stored: what one release writes, every later one must read. docs/json.md specifies it.

/** The key that marks an object as a case or a set. */
export const TAG = '$enum';

const DOLLAR = 0x24;

export interface CaseTag {
  readonly $enum: string;
  readonly case: string;
}

export interface SetTag {
  readonly $enum: string;
  readonly cases: readonly string[];
}

/** Tells whether a key is the tag, or the tag with more dollar signs. A user's key gains one when it is written. */
export function looksLikeTag(key: string): boolean {
  return key.charCodeAt(0) === DOLLAR && /^\$+enum$/.test(key);
}
