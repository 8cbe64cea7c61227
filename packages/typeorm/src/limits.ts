import type { Scalar } from '@enumkit/core';
import { type Dialect, findCollationTwins, findLabelProblem, isMysqlFamily } from '@enumkit/storage';
import type { Kind } from './sql-types.ts';

/**
 * TypeORM splits a column's labels at commas and unescapes none, and the catalogue prints `?` for a 4-byte character.
 */
const MISREAD_ON_MYSQL = /[',\\\p{Cc}\u{10000}-\u{10ffff}]/u;

/** TypeORM reads a SQLite table by matching patterns in its `CREATE` statement, CHECKs included. */
const MISREAD_ON_SQLITE = /\),|[\n\r\u2028\u2029]|CONSTRAINT "|AUTOINCREMENT|WITHOUT ROWID|:orm_param_/i;

/** One under the 63 bytes of a Postgres name: TypeORM takes the array type to be called `_name`, uncut. */
const MAX_TYPE_NAME_BYTES = 62;

/** Says which value the server would change, or TypeORM would misread on every diff, or gives `undefined`. */
export function findValueProblem(
  dialect: Dialect,
  kind: Kind,
  values: readonly Scalar[],
  collation: string | undefined,
): string | undefined {
  const problem = findLabelProblem(dialect, kind, values);
  if (problem || !['native', 'set', 'text'].includes(kind)) return problem;
  const labels = values as readonly string[];
  const misread = (pattern: RegExp, advice: string): string | undefined => {
    const label = labels.find((each) => pattern.test(each));
    if (label === undefined) return undefined;
    const part = JSON.stringify(pattern.exec(label)?.[0]);
    return `the value ${JSON.stringify(label.slice(0, 80))} has ${part}, which TypeORM misreads on ${dialect}. ${advice}`;
  };
  if (dialect === 'sqlite') return misread(MISREAD_ON_SQLITE, 'Use mapped() to store another value.');
  if (!isMysqlFamily(dialect)) return undefined;
  const advice = `Use storage '${kind === 'set' ? 'json' : 'text'}'.`;
  return (
    (kind === 'text' ? undefined : misread(MISREAD_ON_MYSQL, advice)) ?? findLookalikeProblem(kind, labels, collation)
  );
}

function findLookalikeProblem(
  kind: Kind,
  labels: readonly string[],
  collation: string | undefined,
): string | undefined {
  const lookalikes = findCollationTwins(labels, collation);
  if (!lookalikes) return undefined;
  const pair = lookalikes.map((label) => JSON.stringify(label.slice(0, 80))).join(' and ');
  const advice =
    kind === 'set'
      ? `Use storage 'json'.`
      : findCollationTwins(lookalikes, 'utf8mb4_bin')
        ? 'Use mapped() to store other values.'
        : `Use storage 'text' with collation 'utf8mb4_bin'.`;
  return `the values ${pair} are equal under the column's collation. ${advice}`;
}

/** Says why TypeORM would not find a Postgres type of this name again, or gives `undefined`. */
export function findTypeNameProblem(name: string): string | undefined {
  const subject = `the type name ${JSON.stringify(name.slice(0, 120))}`;
  if (Buffer.byteLength(name) > MAX_TYPE_NAME_BYTES) {
    return `${subject} is longer than ${MAX_TYPE_NAME_BYTES} bytes. Give a shorter enumName.`;
  }
  if (/^_|[."'\\]/.test(name)) {
    return `${subject} starts with "_" or has a dot, a quote or a backslash, which TypeORM misreads. Give another enumName.`;
  }
  return undefined;
}
