import { STATUS_CODES } from 'node:http';
import type { ParameterError, ParameterErrorCode } from '../errors.ts';

const STATUS: Partial<Record<ParameterErrorCode, number>> = {
  BAD_REQUEST: 400,
  NOT_AUTHORIZED: 401,
  CROSS_SITE: 403,
  READ_ONLY: 403,
  NOT_FOUND: 404,
  PARAMETER_UNKNOWN: 404,
  METHOD_NOT_ALLOWED: 405,
  VERSION_STALE: 412,
  BODY_TOO_LARGE: 413,
  CHANGE_REFUSED: 422,
  OVERRIDES_UNAVAILABLE: 503,
  OVERRIDES_UNREADABLE: 503,
  PARAMETERS_CLOSED: 503,
};

export type HeaderValues = Record<string, string>;

export function respond(
  body: string | ReadableStream | null,
  type: string,
  headers: HeaderValues = {},
  status = 200,
): Response {
  return new Response(body, {
    status,
    headers: {
      'content-type': `${type}; charset=utf-8`,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'cross-origin-resource-policy': 'same-origin',
      ...headers,
    },
  });
}

export function json(data: unknown, headers: HeaderValues = {}): Response {
  return respond(JSON.stringify(data), 'application/json', headers);
}

export function problem(
  { code, message, problems }: ParameterError,
  headers: HeaderValues = {},
): Response {
  const status = STATUS[code] ?? 500;
  const body = { title: STATUS_CODES[status], status, code, detail: message, problems };
  const challenge: HeaderValues = status === 401 ? { 'www-authenticate': 'Bearer' } : {};
  return respond(
    JSON.stringify(body),
    'application/problem+json',
    { ...challenge, ...headers },
    status,
  );
}
