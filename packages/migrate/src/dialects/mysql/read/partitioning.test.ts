import { expect, it } from 'vitest';
import { boundsOf } from './partitioning.ts';

it.each([
  [
    "LIST COLUMNS(s) (PARTITION a VALUES IN ('a',NULL) ENGINE = InnoDB, PARTITION b VALUES IN ('b,)')) */",
    "(s) IN ('a', 'b,)')",
  ],
  ['LIST (`s`) (PARTITION `a` VALUES IN (1), PARTITION `b` DEFAULT ENGINE = InnoDB)', 'TRUE'],
  [
    "LIST COLUMNS(n,s) (PARTITION a VALUES IN ((1,'a'),(2,'b')))",
    "(s) IN ('a', 'b') AND (n <=> 1 AND (s) IN ('a') OR n <=> 2 AND (s) IN ('b'))",
  ],
  [
    'RANGE (`s` + 1) SUBPARTITION BY HASH (`n`) (PARTITION a VALUES LESS THAN (3), PARTITION b VALUES LESS THAN (7))',
    '(`s` + 1) < 7',
  ],
  ['RANGE (s) (PARTITION a VALUES LESS THAN (3), PARTITION b VALUES LESS THAN MAXVALUE)', 'TRUE'],
  ['RANGE COLUMNS(s,n) (PARTITION a VALUES LESS THAN (3,MAXVALUE))', '(s) < 3 OR ((s) = 3 AND (TRUE))'],
  ['LINEAR KEY (s) PARTITIONS 3', 'TRUE'],
])('reads PARTITION BY %s as the condition for having a partition', (clause, condition) => {
  const { condition: sql, keys } = boundsOf(`PARTITION BY ${clause}`).at(-1)!;
  expect(sql).toBe(condition);
  expect(keys.map(({ text }) => text)).toContain('s');
});
