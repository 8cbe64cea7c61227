// A Prisma that still had `_executeRequest`, but no longer sent its queries through it, would convert nothing and
// raise no error. So a trial query checks the route. It reaches neither the database nor any extension.
import { type Client, type RequestParams, refuseVersion } from './members.ts';

type Delegates = Record<string, { findFirst(args: object): Promise<unknown> }>;

/** The prototypes of the clients that have passed, since a program may wrap a client for each request. */
const checked = new WeakSet<object>();

/** `deriveTrial` makes a client without extensions from `original`, for this check alone. */
export function checkRoute(original: Client, model: string, deriveTrial: () => Client): void {
  const prototype = Object.getPrototypeOf(original);
  if (checked.has(prototype)) return;
  const trial = deriveTrial();
  let seen: RequestParams | undefined;
  const members = {
    async _executeRequest(params: RequestParams) {
      seen = params;
      return null;
    },
    // A query that takes another route ends here.
    _requestHandler: { request: async () => null },
    // Keeps the trial out of the application's traces.
    _tracingHelper: Object.create(original._tracingHelper ?? null, {
      runInChildSpan: { value: (_options: unknown, run: () => unknown) => run() },
    }),
  };
  for (const [name, value] of Object.entries(members)) Object.defineProperty(trial, name, { value });

  const where = {};
  // Prisma starts a query when a handler is attached to it, and gets as far as `_executeRequest` at once.
  (trial as unknown as Delegates)[model]?.findFirst({ where }).catch(() => undefined);
  const args = seen?.args as { where?: unknown } | undefined;
  if (seen?.model !== model || seen.action !== 'findFirst' || args?.where !== where) {
    refuseVersion('queries that go through _executeRequest with their model, action and args');
  }
  checked.add(prototype);
}
