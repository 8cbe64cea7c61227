import type { Scalar } from '@enumkit/core';
import { type Dialect, isMysqlFamily, type Storage } from './kinds.ts';

const POSTGRES_LABEL_BYTES = 63;
const MYSQL_LABEL_CHARACTERS = 255;
const MYSQL_SET_MEMBERS = 64;

/** Each is a whole sentence, apart from the capital of `problem`. */
export interface LabelLimit {
  readonly problem: string;
  readonly fix: string;
}

/**
 * Says why a server could not keep these scalars exactly, naming the first at fault, or gives `undefined`.
 * For `'array'` storage, pass the storage of the elements. Labels that a collation finds equal are not looked for.
 */
export function findLabelLimit(dialect: Dialect, storage: Storage, scalars: readonly Scalar[]): LabelLimit | undefined {
  const fix = `Use storage '${storage === 'set' ? 'json' : 'text'}'.`;
  if (storage === 'set' && scalars.length > MYSQL_SET_MEMBERS) {
    return { problem: `a SET holds at most ${MYSQL_SET_MEMBERS} members, not ${scalars.length}.`, fix };
  }
  for (const label of scalars.map(String)) {
    const subject = (): string => `the value ${JSON.stringify(label.slice(0, 80))}`;
    if (/[\0\p{Cs}]/u.test(label)) {
      return {
        problem: `${subject()} has a NUL or half of a surrogate pair.`,
        fix: 'Use mapped() to store another spelling.',
      };
    }
    const problem = problemOf(dialect, storage, label);
    if (problem) return { problem: `${subject()} ${problem}.`, fix };
  }
  return undefined;
}

/** As {@link findLabelLimit}, in one message. */
export function findLabelProblem(dialect: Dialect, storage: Storage, scalars: readonly Scalar[]): string | undefined {
  const limit = findLabelLimit(dialect, storage, scalars);
  return limit && `${limit.problem} ${limit.fix}`;
}

function problemOf(dialect: Dialect, storage: Storage, label: string): string | undefined {
  if (dialect === 'postgres' && storage === 'native' && Buffer.byteLength(label) > POSTGRES_LABEL_BYTES) {
    return `is longer than the ${POSTGRES_LABEL_BYTES} bytes of a Postgres enum label`;
  }
  if (!isMysqlFamily(dialect) || (storage !== 'native' && storage !== 'set')) return undefined;
  if (label.endsWith(' ')) return `ends in a space, which ${dialect} would cut`;
  if ([...label].length > MYSQL_LABEL_CHARACTERS) return `is longer than ${MYSQL_LABEL_CHARACTERS} characters`;
  if (storage === 'set' && (label === '' || label.includes(','))) {
    return 'is empty or has a comma, which a SET cannot tell from its separators';
  }
  return undefined;
}

/**
 * Finds two labels that a MySQL or MariaDB collation takes for one. An ENUM refuses such a pair, and in a text column
 * `=` finds both. Without a collation it assumes the servers' defaults, and errs towards finding a pair.
 */
export function findCollationTwins(labels: readonly string[], collation = ''): [string, string] | undefined {
  const trim = (label: string): string => (/nopad|0900/i.test(collation) ? label : label.replace(/ +$/, ''));
  if (/_(bin|cs)$/i.test(collation)) return findTwins(labels, (a, b) => compareExactly(trim(a), trim(b)));
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  return (
    findTwins(labels, (a, b) => compare(trim(a), trim(b))) ??
    findTwins(labels, (a, b) => compareExactly(foldGeneral(trim(a)), foldGeneral(trim(b))))
  );
}

function findTwins(labels: readonly string[], compare: (a: string, b: string) => number): [string, string] | undefined {
  const sorted = labels.toSorted(compare);
  const index = sorted.findIndex((label, at) => at > 0 && compare(sorted[at - 1] as string, label) === 0);
  return index < 0 ? undefined : (sorted.slice(index - 1, index + 1) as [string, string]);
}

function compareExactly(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** As `utf8mb4_general_ci` does, MariaDB's default: beyond case and accents, `ß` is `s` and all emoji are one. */
function foldGeneral(label: string): string {
  return label
    .replace(/[\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replaceAll('ß', 's')
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toUpperCase();
}

/** A MySQL ENUM or SET that lacks such a label reads it as a position, even in strict mode. `''` is position 0. */
export function mayBePosition(label: string): boolean {
  return /^\s*[+-]?\d*$/.test(label);
}
