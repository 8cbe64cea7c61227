import type { BreakingResult, Finding, FindingCode } from '@enumkit/migrate';
import { type Colors, counted, printable } from './terminal.ts';

/** Shows each finding and its fix under its column or enum, then the verdict. */
export function showFindings(
  { ok, findings }: BreakingResult,
  allowed: readonly FindingCode[],
  colors: Colors,
): string[] {
  const headingOf = ({ column, enumName }: Finding): string =>
    colors.bold(printable(column ?? enumName)) + (column === null ? '' : colors.dim(` (${printable(enumName)})`));
  const blocks = new Map<string, string[]>();
  for (const finding of findings) {
    const { code, blocking, message, fix } = finding;
    const level = blocking ? colors.red('error:') : colors.yellow(allowed.includes(code) ? 'allowed:' : 'note:');
    const heading = headingOf(finding);
    const lines = blocks.get(heading) ?? [heading];
    lines.push(`  ${level} ${printable(message)} ${colors.dim(`[${code}]`)}`, `    ${printable(fix)}`);
    blocks.set(heading, lines);
  }
  const count = findings.filter(({ blocking }) => blocking).length;
  const proviso = findings.some(({ code }) => allowed.includes(code)) ? ', apart from what was allowed' : '';
  const verdict = ok
    ? colors.green(`This code can run beside the locked release${proviso}.`)
    : colors.red(`${counted(count, 'breaking change')}: this code cannot run beside the locked release.`);
  return [...[...blocks.values()].flatMap((lines) => [...lines, '']), verdict];
}
