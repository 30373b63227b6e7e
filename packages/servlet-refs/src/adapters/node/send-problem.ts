import type { ServerResponse } from 'node:http';
import { type HttpProblem, PROBLEM_TYPE, STALE_HEADER } from '../../errors.ts';

/** Answers with a problem document or, where another answer has begun, cuts that short. */
export function sendProblem(
  response: ServerResponse,
  { status, problem }: HttpProblem,
  end: (body: string) => unknown = (body) => response.end(body),
): void {
  if (response.writableEnded) return;
  if (response.headersSent) return cutShort(response);
  for (const name of response.getHeaderNames())
    if (STALE_HEADER.test(name)) response.removeHeader(name);
  const body = JSON.stringify(problem);
  response.statusCode = status;
  // Even reading it prints a warning under HTTP/2.
  if (Object.hasOwn(response, 'statusMessage')) response.statusMessage = problem.title;
  response.setHeader('content-type', PROBLEM_TYPE);
  response.setHeader('content-length', Buffer.byteLength(body));
  response.setHeader('cache-control', 'no-store');
  end.call(response, body);
}

function cutShort(response: ServerResponse): void {
  try {
    // Under HTTP/1.0, which nginx speaks to its upstreams, an orderly close completes the body.
    if (response.req.httpVersion === '1.0') response.socket?.resetAndDestroy();
  } catch {
    // Only a plain TCP socket can be reset.
  }
  response.destroy();
}
