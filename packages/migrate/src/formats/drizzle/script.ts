import type { Dialect } from '@enumkit/storage';
import { MigrationError } from '../../errors.ts';
import type { Step } from '../../model/step.ts';
import type { Migration } from '../migration.ts';
import { oneLine } from '../source-text.ts';
import { terminate } from '../sql.ts';

export const HEADER = '-- Written by enumkit';

const BEGIN: Readonly<Record<Dialect, string>> = {
  postgres: 'BEGIN ISOLATION LEVEL READ COMMITTED',
  mysql: 'BEGIN',
  mariadb: 'BEGIN',
  sqlite: 'BEGIN IMMEDIATE',
};

const BREAKPOINT = '--> statement-breakpoint';

/**
 * Drizzle runs all pending migrations in one transaction. In it Postgres cannot use a label that was just added, and
 * SQLite ignores the pragma that turns foreign keys off. So the script ends that transaction, and opens one for the rest.
 */
export function renderDrizzle({ dialect, phase, steps }: Migration): string {
  const title = `${HEADER} for ${dialect}: ${phase === 'expand' ? 'an expansion' : 'a contraction'}.`;
  // Some drivers refuse a piece that has no statement.
  if (steps.length === 0)
    return `${title}\n-- Only the snapshot changes. "enumkit check --strict" tells what is left for a contraction.\nSELECT 1;\n`;

  const last = steps.at(-1) as Step;
  const staysOpen = dialect === 'postgres' && phase === 'contract' && canStayOpen(last);
  const pieces = [
    ...annotate([title, "-- It commits Drizzle's transaction, and opens another."], ['COMMIT']),
    ...steps.flatMap((step) =>
      annotate(
        [step.description, ...step.warnings].map((line) => `-- ${oneLine(line)}`),
        staysOpen && step === last ? leftOpen(step) : committed(dialect, step),
      ),
    ),
    ...(staysOpen ? [] : terminate(['BEGIN'])),
  ];
  if (pieces.some((piece) => piece.includes(BREAKPOINT))) {
    const problem = `The migration holds the text "${BREAKPOINT}", at which Drizzle would cut it. Use enumkit apply.`;
    throw new MigrationError('cannot-write', problem);
  }
  return `${pieces.join(`${BREAKPOINT}\n`)}\n`;
}

function annotate(comments: readonly string[], statements: readonly string[]): string[] {
  const [first, ...rest] = terminate(statements);
  return [[...comments, first].join('\n'), ...rest];
}

function committed(dialect: Dialect, { setup = [], sql, transaction, cleanup = [] }: Step): string[] {
  return [...setup, ...(transaction ? [BEGIN[dialect], ...sql, 'COMMIT'] : sql), ...cleanup];
}

/** Adding a label can be repeated, and must commit before a later migration uses it. */
function canStayOpen({ transaction, cleanup = [], sql }: Step): boolean {
  return transaction && cleanup.length === 0 && !sql.some((statement) => statement.includes(' ADD VALUE '));
}

/** The step then commits together with Drizzle's record of it, or not at all. Its settings must not outlast it. */
function leftOpen({ setup = [], sql }: Step): string[] {
  const settings = new Set(sql.flatMap((statement) => statement.match(/(?<=\bSET LOCAL )\w+(?= =)/g) ?? []));
  return [...setup, BEGIN.postgres, ...sql, ...Array.from(settings, (name) => `SET LOCAL ${name} TO DEFAULT`)];
}
