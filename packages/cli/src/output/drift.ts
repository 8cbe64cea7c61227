import type { CheckResult, Drift } from '@enumkit/migrate';
import { groupBy, showLabel } from '@enumkit/migrate/internal';
import { type Colors, counted, printable } from './terminal.ts';

interface DiffLine {
  readonly sign: ' ' | '+' | '-';
  readonly label: string;
}

/** How many unchanged labels stand on each side of a change. */
const CONTEXT = 2;

/** Shows each column that differs, as a diff from the database to the code, and what to run next. */
export function showCheck({ ok, drift }: CheckResult, strict: boolean, colors: Colors): string[] {
  if (drift.length === 0) return [colors.green('The database matches the code.')];
  const columns = [...groupBy(drift, ({ column }) => column)];
  const blocks = columns.flatMap(([column, own]) => {
    const first = own[0] as Drift;
    const changes = showDiff(first, colors);
    const legend = `${changes.length > 0 ? '- database, + ' : ''}${printable(first.enumName)}`;
    return [
      `${colors.bold(printable(column))} ${colors.dim(`(${legend})`)}`,
      ...changes,
      ...own.map(({ blocking, message }) => {
        const level = strict || blocking ? colors.red('error:') : colors.yellow('note:');
        return `  ${level} ${printable(message)}`;
      }),
      '',
    ];
  });
  const differ = `${counted(columns.length, 'column')} ${columns.length === 1 ? 'differs' : 'differ'}`;
  const command = ok || (strict && drift.some(({ blocking }) => !blocking)) ? 'plan --contract' : 'plan';
  const verdict = ok ? colors.green(`${differ}, but the code can run.`) : colors.red(`${differ}.`);
  return [...blocks, `${verdict} Run "enumkit ${command}" to see the migration.`];
}

function showDiff({ code, found, expected }: Drift, colors: Colors): string[] {
  if (!found || code === 'incompatible-type') return [];
  const lines = diff(found, expected);
  if (lines.every(({ sign }) => sign === ' ')) return [];
  const isShown = (at: number): boolean =>
    lines.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some(({ sign }) => sign !== ' ');
  const paint = { ' ': colors.dim, '+': colors.green, '-': colors.red };
  return lines.flatMap(({ sign, label }, at) => {
    if (isShown(at)) return [paint[sign](`  ${sign} ${printable(showLabel(label))}`)];
    return at === 0 || isShown(at - 1) ? [colors.dim('    …')] : [];
  });
}

/** In the code's order, with each label that goes after the one that it follows now. */
function diff(found: readonly string[], expected: readonly string[]): DiffLine[] {
  const [isFound, isExpected] = [new Set(found), new Set(expected)];
  const goneAfter = new Map<string | undefined, DiffLine[]>([[undefined, []]]);
  let kept: string | undefined;
  for (const label of found) {
    if (isExpected.has(label)) {
      kept = label;
      goneAfter.set(label, []);
    } else goneAfter.get(kept)?.push({ sign: '-', label });
  }
  return [
    ...(goneAfter.get(undefined) ?? []),
    ...expected.flatMap((label): DiffLine[] => [
      { sign: isFound.has(label) ? ' ' : '+', label },
      ...(goneAfter.get(label) ?? []),
    ]),
  ];
}
