import { relative, sep } from 'node:path';

/** What went wrong while the config ran, and in which of the user's files, without a stack. */
export function explainLoadFailure(error: unknown): string {
  if (!(error instanceof Error)) return `it threw ${String(error)}`;
  const message = error.message
    .replace(/\nRequire stack:\n- ([^\n]*).*/s, ' (imported by $1)')
    .replace(/\s*\n\s*(\S[^\n]*:\d+:\d+)\s*$/, ' (at $1)')
    .replaceAll(process.cwd() + sep, '');
  const place = message === error.message ? findOwnFrame(error) : undefined;
  return place ? `${message} (at ${place})` : message;
}

function findOwnFrame({ stack = '' }: Error): string | undefined {
  for (const [, path = '', line] of stack.matchAll(/^\s+at (?:.*? \(|async )?(?:file:\/\/)?(.+?):(\d+):\d+\)?$/gm)) {
    const own = relative(process.cwd(), path);
    if (!/^node:|^\.\.|node_modules/.test(own)) return `${own}:${line}`;
  }
  return undefined;
}
