import { isSyntax, type Token } from '@enumkit/sql';

/** The strings of a body that runs SQL which it puts together, or else none. */
export function dynamicTextIn(tokens: readonly Token[]): string[] {
  // CREATE TRIGGER ends with EXECUTE FUNCTION, and a GRANT may give EXECUTE ON.
  const isDynamic = tokens.some(
    (token, at) => isSyntax(token, 'execute', 'prepare') && !isSyntax(tokens[at + 1], 'function', 'procedure', 'on'),
  );
  return isDynamic ? tokens.flatMap(({ kind, text }) => (kind === 'string' ? text : [])) : [];
}
