import { hash, randomBytes, timingSafeEqual } from 'node:crypto';
import { ParameterError } from '../errors.ts';

/** Who is asking. The name goes into the history. */
export interface Access {
  readonly name: string;
  readonly readOnly?: boolean;
}

type Verdict = Access | string | boolean | null | undefined;

export interface AccessOptions {
  /** What clients send as `Authorization: Bearer <token>`. */
  readonly token?: string | undefined;
  /** Asked where the token is absent or wrong. To admit, give `true`, a name or an `Access`. */
  readonly authorize?: ((request: Request) => Verdict | Promise<Verdict>) | undefined;
  /** Refuses every change. */
  readonly readOnly?: boolean | undefined;
}

/** A fresh random token. */
export function createToken(): string {
  return randomBytes(24).toString('base64url');
}

/** Returns a function that says who sent a request, or throws. */
export function createGuard(options: AccessOptions): (request: Request) => Promise<Access> {
  const { token, authorize, readOnly } = options;
  if (token ? !/^[!-~]+$/.test(token) : typeof authorize !== 'function') {
    throw new ParameterError(
      'INVALID_OPTIONS',
      'The admin API needs an authorize function, or a token of visible ASCII characters ' +
        'such as createToken() gives.',
    );
  }
  // Digests have one length, so the comparison does not give away the token's.
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer');

  async function identify(request: Request): Promise<Verdict> {
    const given = /^Bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
    if (token && given && timingSafeEqual(digest(given), digest(token))) return 'token';
    return authorize?.(request);
  }

  return async (request) => {
    if (isCrossSite(request)) {
      throw new ParameterError('CROSS_SITE', 'A page of another origin cannot use this API.');
    }
    const verdict = await identify(request);
    const access: Partial<Access> | null =
      typeof verdict === 'object'
        ? verdict
        : { name: verdict === true ? 'authorized' : verdict || '' };
    if (!access?.name || typeof access.name !== 'string') {
      throw new ParameterError(
        'NOT_AUTHORIZED',
        'Send the token as "Authorization: Bearer <token>".',
      );
    }
    return { name: access.name, readOnly: Boolean(readOnly || access.readOnly) };
  };
}

/** `authorize` may trust a cookie, which a browser sends for any page that asks. */
function isCrossSite({ headers, url }: Request): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  // Browsers leave that header out over plain HTTP, except to loopback.
  const origin = headers.get('origin');
  return origin !== null && URL.parse(origin)?.host !== (headers.get('host') ?? new URL(url).host);
}
