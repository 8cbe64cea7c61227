// Logical replication carries the rows that statements change, and neither a change of type nor a rewrite.

import { changeOf } from '../../model/change.ts';
import type { Finding } from '../../model/refusal.ts';
import { dependentObject, unlessAccepted, warn } from '../../rules/refusals.ts';
import { showLabels } from '../../wording.ts';
import { around, type ColumnChange, type PostgresWork, type Replication } from './catalogue.ts';
import { isRetyped } from './write/conversion.ts';
import { unreplicatedChange } from './write/replication.ts';
import { labelsLostBy } from './write/warnings.ts';

const ROLLING =
  'Expand on the subscribers and then on the publisher; contract online on the publisher and then on the subscribers.';

export function judgeReplication(work: PostgresWork, accepted: ReadonlySet<string>): Finding[] {
  return work.columns.flatMap((column) => {
    const links = around(work, column).replication ?? [];
    const change = links.length > 0 ? unreplicatedChange(column) : undefined;
    return links.flatMap((link) => {
      if (!change) return orderOf(column, link);
      const problem = link.sends
        ? `sends its rows to subscribers, which would not see ${change}`
        : `gets its rows from a publisher, which would not see ${change}`;
      const fix = isRetyped(column) ? 'Stop the writers, and convert the column on every node.' : ROLLING;
      return unlessAccepted(accepted, dependentObject(column.key, link.object, problem, fix));
    });
  });
}

/** Replication stops at the first row that a subscriber refuses. */
function orderOf(column: ColumnChange, { object, sends }: Replication): Finding[] {
  const labels = sends ? (changeOf(column, 'add-labels')?.labels ?? []) : labelsLostBy(column);
  if (labels.length === 0) return [];
  const warning = sends
    ? `The subscribers of ${object} must accept ${showLabels(labels)} before a row holds it: expand them first.`
    : `The ${object} stops at a row with ${showLabels(labels)}: contract its publisher first, and let it catch up.`;
  return [warn(column.key, warning)];
}
