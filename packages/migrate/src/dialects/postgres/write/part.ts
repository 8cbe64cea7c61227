import type { Step } from '../../../model/step.ts';

/** What would be a step by itself, unless it has to commit together with others. */
export type Part = Omit<Step, 'transaction'>;

const COSTS: readonly Step['cost'][] = ['instant', 'scan', 'rewrite'];
const LOCKS: readonly Step['locks'][] = ['nothing', 'rows', 'writes', 'reads and writes'];

/** One transaction that runs the parts in order. Its reverse runs theirs in the same order. */
export function stepOf(parts: readonly Part[]): Step {
  const impossible = parts.map(({ reverse }) => reverse).find((it) => 'impossible' in it);
  const batches = parts.length === 1 ? parts[0]?.batches : undefined;
  return {
    description: parts.flatMap(({ description }) => description || []).join('; '),
    columns: [...new Set(parts.flatMap(({ columns }) => columns))],
    sql: parts.flatMap(({ sql }) => sql),
    transaction: true,
    cost: COSTS.findLast((cost) => parts.some((it) => it.cost === cost)) ?? 'instant',
    locks: LOCKS.findLast((locks) => parts.some((it) => it.locks === locks)) ?? 'nothing',
    reverse: impossible ?? { sql: parts.flatMap(({ reverse }) => ('sql' in reverse ? reverse.sql : [])) },
    warnings: [...new Set(parts.flatMap(({ warnings }) => warnings))],
    ...(batches && { batches }),
  };
}

/** Statements that belong to another part's work, and add nothing to the step's description. */
export function statements(sql: readonly string[], reverse: readonly string[]): Part {
  return {
    description: '',
    columns: [],
    sql,
    cost: 'instant',
    locks: 'nothing',
    reverse: { sql: reverse },
    warnings: [],
  };
}
