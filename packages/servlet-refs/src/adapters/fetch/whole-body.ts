// A body that is already there in whole needs no context while it is sent, and servers send it
// faster if nobody asks for `body`. Bun also gives text its Content-Type only then. The Fetch
// standard cannot tell such a body from a stream, so each server is asked in its own way.

type Cached = Record<symbol, [status: number, body: unknown] | undefined>;

const bun = (globalThis as { Bun?: { inspect(value: unknown): string } }).Bun;
/** Where @hono/node-server's `Response` keeps what it was made from. */
let cacheKey: symbol | undefined;

/** Where in doubt it says no, and the body is treated as a stream. */
export function isWhole(response: Response): boolean {
  if (bun) return /\n {2}Blob \(.*\)\n\}$/.test(bun.inspect(response));
  cacheKey ??= Object.getOwnPropertySymbols(response).find((key) => key.description === 'cache');
  const cached = cacheKey && (response as unknown as Cached)[cacheKey];
  if (!Array.isArray(cached)) return false;
  const body = cached[1];
  return body === null || typeof body === 'string' || body instanceof Uint8Array;
}

/** The body for a copy of the response, in the form that keeps its length known. */
export function wholeBodyOf(response: Response): Response['body'] | string | Uint8Array {
  const cached = cacheKey && (response as unknown as Cached)[cacheKey];
  return Array.isArray(cached) ? (cached[1] as string | Uint8Array | null) : response.body;
}
