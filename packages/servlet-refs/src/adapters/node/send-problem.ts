import type { ServerResponse } from 'node:http';
import { type HttpProblem, PROBLEM_TYPE } from '../../errors.ts';

// These describe the response that is being replaced. Security and CORS headers stay.
const STALE =
  /^(?:content-(?!security-policy)|set-cookie|location|etag|last-modified|expires|transfer-encoding)/;

/** Answers with a problem document or, where another answer has begun, cuts that short. */
export function sendProblem(response: ServerResponse, { status, problem }: HttpProblem): void {
  if (response.writableEnded) return;
  if (response.headersSent) return void response.destroy();
  for (const name of response.getHeaderNames()) if (STALE.test(name)) response.removeHeader(name);
  const body = JSON.stringify(problem);
  response.statusCode = status;
  if (response.statusMessage) response.statusMessage = problem.title;
  response.setHeader('content-type', PROBLEM_TYPE);
  response.setHeader('content-length', Buffer.byteLength(body));
  response.setHeader('cache-control', 'no-store');
  response.end(body);
}
