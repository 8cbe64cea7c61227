export type ExitCode = 0 | 1 | 2;

/** `stopped` is an answer (drift, a refusal, a no); `failed` means that the command could not give one. */
export const EXIT: Readonly<Record<'ok' | 'stopped' | 'failed', ExitCode>> = { ok: 0, stopped: 1, failed: 2 };
