/** Makes the function that finds a case by its key, or by itself. It never throws and allocates nothing. */
export function createLookup<C>(keys: readonly unknown[], cases: readonly C[]): (key: unknown) => C | null {
  const byKey = new Map<unknown, C>();
  cases.forEach((found, index) => {
    byKey.set(keys[index], found).set(found, found);
  });
  return (key) => byKey.get(key) ?? null;
}
