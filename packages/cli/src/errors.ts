export type CliErrorCode = 'usage' | 'invalid-config' | 'invalid-lock' | 'cannot-write';

/** A mistake that the message alone explains. */
export class CliError extends Error {
  override name = 'CliError';
  readonly code: CliErrorCode;

  constructor(code: CliErrorCode, message: string, cause?: unknown) {
    super(message, { cause });
    this.code = code;
  }
}
