/** A URL's parameters. Those that are not taken go to the driver, exactly as they were written. */
export interface Parameters {
  /** The last value under any of these names, as the drivers have it. An empty one counts as absent. */
  take(...names: readonly string[]): string | undefined;
  rest(): string;
}

const DEFAULT_CONNECT_TIMEOUT = 10_000;
const LONGEST_TIMER = 2 ** 31 - 1;

export function readParameters(query: string): Parameters {
  let left = query
    .split('&')
    .flatMap((text) => Array.from(new URLSearchParams(text), ([name, value]) => ({ text, name, value })));
  return {
    take(...names) {
      const found = left.findLast(({ name }) => names.includes(name));
      left = left.filter(({ name }) => !names.includes(name));
      return found?.value || undefined;
    },
    rest: () => left.map(({ text }) => text).join('&'),
  };
}

/** Gives `connect_timeout` in milliseconds. To the clients and the drivers alike, 0 means no limit. */
export function connectTimeoutOf(seconds: string | undefined): number {
  const milliseconds = Number.parseFloat(seconds ?? '') * 1000;
  return Number.isNaN(milliseconds) ? DEFAULT_CONNECT_TIMEOUT : Math.min(Math.max(milliseconds, 0), LONGEST_TIMER);
}
