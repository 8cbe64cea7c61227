/** An option of `instanceToPlain`, for a result that is for GraphQL and not for JSON. */
export const KEEP_CASES: unique symbol = Symbol.for('enumkit.keep-cases');

export function keepsCases(options: object | undefined): boolean {
  return options !== undefined && KEEP_CASES in options;
}
