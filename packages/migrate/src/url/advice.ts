/** What the message of a failure to connect says, and what to do about it. */
export type Advice = readonly [symptom: RegExp, remedy: string];

// Node's messages, because mysql2 overwrites their codes.
export const UNTRUSTED: RegExp = /self.signed certificate|unable to (get|verify) .*certificate/i;
export const OTHER_HOST: RegExp = /does not match certificate|is not cert's CN|Cert does not contain a DNS name/i;

export const ON_TIMEOUT: Advice = [
  /timeout expired|ETIMEDOUT/,
  'If the server is slow to answer, raise connect_timeout (in seconds).',
];

export function messageOf(error: unknown): string {
  // Node tries each address of a host, and reports them together with no message.
  const { message, code } = (error instanceof AggregateError ? error.errors[0] : error) as NodeJS.ErrnoException;
  return message || code || String(error);
}

/** Adds the option of the URL that would help, where there is one. */
export function withAdvice(error: unknown, advice: readonly Advice[]): unknown {
  const message = messageOf(error).trim();
  const remedy = advice.find(([symptom]) => symptom.test(message))?.[1];
  return remedy ? new Error(`${message}\n${remedy}`) : error;
}
