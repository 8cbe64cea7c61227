import type { Progress } from '@enumkit/migrate';
import { type Channel, counted, printable } from './terminal.ts';

export interface ProgressDisplay {
  readonly update: (progress: Progress) => void;
  /** Ends the line of a step that did not finish. */
  readonly stop: () => void;
}

const TERMINAL_INTERVAL = 200;
/** Often enough that a CI service does not take a long step for a hung job. */
const LOG_INTERVAL = 10_000;
const CLEAR_LINE = '\r\x1b[K';

/** Names each step as it starts. Below it, a terminal gets one line that counts up, and a log a line now and then. */
export function displayProgress({ isTerminal, colors, print, raw }: Channel): ProgressDisplay {
  let timer: NodeJS.Timeout | undefined;
  let startedAt = 0;
  let moved = 0;
  const status = (): string =>
    `${((performance.now() - startedAt) / 1000).toFixed(1)} s${moved > 0 ? `, ${counted(moved, 'row')}` : ''}`;
  const tick = (): void =>
    isTerminal ? raw(CLEAR_LINE + colors.dim(`      running: ${status()}`)) : print(`      running: ${status()}`);
  const stop = (): void => {
    if (timer && isTerminal) raw(CLEAR_LINE);
    clearInterval(timer);
    timer = undefined;
  };
  return {
    stop,
    update({ event, step, index, total, rows }) {
      moved = rows;
      if (event === 'batch') return;
      stop();
      if (event === 'done') return print(`      ${colors.green('done')} in ${status()}`);
      print(`${colors.dim(`[${index + 1}/${total}]`)} ${printable(step.description)}`);
      startedAt = performance.now();
      timer = setInterval(tick, isTerminal ? TERMINAL_INTERVAL : LOG_INTERVAL);
    },
  };
}
