import type { Scalar } from '@enumkit/core';
import { isMysqlFamily, mayBePosition, quoteName, quoteScalar, refuseColumn } from '@enumkit/storage';
import { checkAllowing } from '../columns.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { type ExistingColumn, quoteQualified } from './existing.ts';

const ROWS_SHOWN = 5;

/** Refuses to narrow a column to `accepted` where rows would be relabelled, blanked, or fail the change half-way. */
export async function refuseLostLabels(
  column: ExistingColumn,
  accepted: readonly Scalar[],
  run: SchemaRun,
): Promise<void> {
  const { key, name, found, layout } = column;
  const { dialect } = layout;
  const dropped = found.enum?.filter((label) => !accepted.includes(label)) ?? [];
  const numeric = dropped.find((label) => mayBePosition(label) && Number.parseInt(label, 10) >= 0);
  if (isMysqlFamily(dialect) && numeric !== undefined) {
    refuseColumn(
      key,
      `if TypeORM dropped the label "${numeric}", ${dialect} would read it as a position and relabel its rows. ` +
        'Drop it with enumkit apply --contract.',
    );
  }

  // A generated migration is for other databases too, so the rows of this one decide nothing.
  const isRejected = run.isDryRun ? undefined : rejectedRowsCondition(column, accepted, dropped);
  if (!isRejected) return;
  const rows = await run.query<{ stored_value: unknown; total: unknown }>(
    `SELECT ${quoteName(dialect, found.name)} AS stored_value, COUNT(*) AS total ` +
      `FROM ${quoteQualified(dialect, name.schema, name.table)} WHERE ${isRejected} ` +
      `GROUP BY 1 ORDER BY 2 DESC LIMIT ${ROWS_SHOWN}`,
  );
  if (rows.length === 0) return;
  const counts = rows.map(({ stored_value, total }) => `${JSON.stringify(`${stored_value}`.slice(0, 60))} in ${total}`);
  refuseColumn(
    key,
    `rows hold values that no case has (${counts.join(', ')}). ` +
      'Update those rows, or list each value in the aliases of the case that replaces it.',
  );
}

/** Selects the rows that the column will no longer accept; `undefined` where it narrows nothing. */
function rejectedRowsCondition(
  { name, found, layout, check, foundChecks }: ExistingColumn,
  accepted: readonly Scalar[],
  dropped: readonly string[],
): string | undefined {
  const { dialect, kind } = layout;
  const quoted = quoteName(dialect, found.name);
  const stored = { ...name, column: found.name };
  if (check) {
    const next = checkAllowing(stored, layout, accepted);
    return foundChecks.some((each) => each.name === next.name) ? undefined : `NOT (${next.expression})`;
  }
  if (dropped.length === 0) return undefined;
  const literals = dropped.map((label) => quoteScalar(dialect, label));
  if (kind === 'set') return literals.map((label) => `FIND_IN_SET(${label}, ${quoted}) > 0`).join(' OR ');
  return layout.isArray
    ? `${quoted}::text[] && ARRAY[${literals.join(', ')}]`
    : `${quoted} IN (${literals.join(', ')})`;
}
