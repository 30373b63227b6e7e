import { parseCookie } from 'cookie';

// What the servers share, so that they differ only in how the request reaches the innermost class.

export interface Search {
  readonly author: string | undefined;
  readonly pageSize: number;
  readonly userAgent: string | undefined;
  readonly username: string | undefined;
}

export function readSearch(request: {
  query: unknown;
  headers: { 'user-agent'?: string | undefined; cookie?: string | undefined };
}): Search {
  const query = request.query as Record<string, string | undefined>;
  const pageSize = Number(query['pageSize'] ?? 25);
  if (!Number.isSafeInteger(pageSize)) throw new Error('pageSize must be a whole number');
  return {
    author: query['author'],
    pageSize,
    userAgent: request.headers['user-agent'],
    username: parseCookie(request.headers.cookie ?? '')['username'],
  };
}

export function describeSearch({ author, pageSize, userAgent, username }: Search): object {
  return { books: `${pageSize} by ${author}`, for: `${username} on ${userAgent}` };
}

export class PlainService {
  constructor(private readonly query: Search) {}
  find(): object {
    return describeSearch(this.query);
  }
}

export class PlainController {
  constructor(private readonly service: PlainService) {}
  handle(): object {
    return this.service.find();
  }
}
