/** Runs a call that takes a Node-style callback. */
export function viaCallback<Result>(
  call: (callback: (error: unknown, result: Result) => void) => unknown,
): Promise<Result> {
  return new Promise((resolve, reject) => call((error, result) => (error ? reject(error) : resolve(result))));
}

export async function collect<Row>(rows: AsyncIterable<Row>): Promise<Row[]> {
  const collected: Row[] = [];
  for await (const row of rows) collected.push(row);
  return collected;
}
