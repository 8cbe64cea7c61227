import type { Scalar } from '@enumkit/core';
import { type Dialect, isMysqlFamily, type Storage } from './kinds.ts';

const POSTGRES_LABEL_BYTES = 63;
const MYSQL_LABEL_CHARACTERS = 255;
const MYSQL_SET_MEMBERS = 64;

/**
 * Says why a server could not keep these scalars exactly, naming the first at fault, or gives `undefined`.
 * For `'array'` storage, pass the storage of the elements. Labels that a collation finds equal are not looked for.
 */
export function findLabelProblem(dialect: Dialect, storage: Storage, scalars: readonly Scalar[]): string | undefined {
  if (storage === 'set' && scalars.length > MYSQL_SET_MEMBERS) {
    return `a SET holds at most ${MYSQL_SET_MEMBERS} members, not ${scalars.length}. Use storage 'json'.`;
  }
  for (const scalar of scalars) {
    const problem = problemOf(dialect, storage, String(scalar));
    if (problem) return `the value ${JSON.stringify(String(scalar).slice(0, 80))} ${problem}`;
  }
  return undefined;
}

function problemOf(dialect: Dialect, storage: Storage, label: string): string | undefined {
  if (/[\0\p{Cs}]/u.test(label))
    return 'has a NUL or half of a surrogate pair. Use mapped() to store another spelling.';
  const advice = `Use storage '${storage === 'set' ? 'json' : 'text'}'.`;
  if (dialect === 'postgres' && storage === 'native' && Buffer.byteLength(label) > POSTGRES_LABEL_BYTES) {
    return `is longer than the ${POSTGRES_LABEL_BYTES} bytes of a Postgres enum label. ${advice}`;
  }
  if (!isMysqlFamily(dialect) || (storage !== 'native' && storage !== 'set')) return undefined;
  if (label.endsWith(' ')) return `ends in a space, which ${dialect} would cut. ${advice}`;
  if ([...label].length > MYSQL_LABEL_CHARACTERS)
    return `is longer than ${MYSQL_LABEL_CHARACTERS} characters. ${advice}`;
  if (storage === 'set' && (label === '' || label.includes(','))) {
    return `is empty or has a comma, which a SET cannot tell from its separators. ${advice}`;
  }
  return undefined;
}
