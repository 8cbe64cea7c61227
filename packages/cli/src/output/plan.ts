import type { Refusal, Step } from '@enumkit/migrate';
import { type Colors, printable } from './terminal.ts';

const COSTS: Readonly<Record<Step['cost'], string>> = {
  instant: 'instant',
  scan: 'reads every row',
  rewrite: 'rewrites the table',
};

const LOCKS: Readonly<Record<Step['locks'], string>> = {
  nothing: 'blocks nothing',
  rows: 'blocks writes to the rows that it changes',
  writes: 'blocks writes',
  'reads and writes': 'blocks reads and writes',
};

export const NOTHING_TO_DO = 'Nothing to do.';

/** Each step with its cost, its warnings and, if asked, its SQL. */
export function showSteps(steps: readonly Step[], colors: Colors, { withSql }: { withSql: boolean }): string[] {
  return steps.flatMap(
    ({ description, cost, locks, reverse, warnings, batches, setup = [], sql, cleanup = [] }, at) => {
      const facts = [COSTS[cost], ...(batches ? ['in batches'] : []), LOCKS[locks]].join(', ');
      const details = [
        (cost === 'rewrite' ? colors.yellow : colors.cyan)(facts),
        ...('impossible' in reverse ? [`No reverse: ${printable(reverse.impossible)}`] : []),
        ...warnings.map((warning) => `${colors.yellow('warning:')} ${printable(warning)}`),
        ...(withSql ? [...setup, ...sql, ...cleanup] : [])
          .flatMap((statement) => `${printable(statement)};`.split('\n'))
          .map((line) => colors.dim(`  ${line}`)),
      ];
      return [colors.bold(`${at + 1}. ${printable(description)}`), ...details.map((line) => `   ${line}`), ''];
    },
  );
}

export function showRefusals(refusals: readonly Refusal[], colors: Colors): string[] {
  return refusals.flatMap(({ message, fix }) => [
    `${colors.red(colors.bold('refused:'))} ${printable(message)}`,
    `  ${printable(fix)}`,
    '',
  ]);
}
