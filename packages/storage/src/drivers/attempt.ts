/** Gives what the action throws. Thrown inside one of a driver's callbacks, it would end the process. */
export function attempt(action: () => void): Error | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
