import type { Exchange, ResponseGate } from '../../http/exchange.ts';
import { formIncomplete, formTooLarge, JSON_LIKE, MULTIPART } from '../../http/form.ts';

/** Collects what the handler sets, to be added to the `Response` that it returns. */
export class FetchExchange implements Exchange {
  readonly mountPath = '';
  readonly isDetached = false;
  readonly contentType: string | undefined;
  /** What has been set through `HttpResponse`, if anything has. */
  headers: Headers | undefined;
  parsedBody: unknown;
  rawResponse: Response | undefined;
  gate: ResponseGate | undefined;
  headersSent = false;
  responseEnded = false;
  /** Whether `end` has been called, so that the handler's own response is not wanted. */
  endedEarly = false;
  status = 200;
  #url: string | undefined;

  constructor(
    readonly rawRequest: Request,
    readonly remoteAddress: string | undefined,
  ) {
    const type = (this.contentType = rawRequest.headers.get('content-type') ?? undefined);
    if (type === undefined) return;
    if (MULTIPART.test(type))
      keepResult(rawRequest, 'formData', (form) => (this.parsedBody = form));
    if (JSON_LIKE.test(type)) keepResult(rawRequest, 'json', (body) => (this.parsedBody = body));
  }

  get hasBody(): boolean {
    return this.header('content-length') !== '0' && this.rawRequest.body !== null;
  }

  get url(): string {
    if (this.#url !== undefined) return this.#url;
    const { url } = this.rawRequest;
    return (this.#url = url.slice(url.indexOf('/', url.indexOf('//') + 2)));
  }

  get method(): string {
    return this.rawRequest.method;
  }

  get encrypted(): boolean {
    return this.rawRequest.url.startsWith('https:');
  }

  get user(): unknown {
    return (this.rawRequest as { user?: unknown }).user;
  }

  get cookieHeader(): string | undefined {
    return this.rawRequest.headers.get('cookie') ?? undefined;
  }

  header(name: string): string | undefined {
    // `Headers` throws at a name that no header can have.
    const value = /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? this.rawRequest.headers.get(name) : null;
    return value ?? (name === 'host' ? new URL(this.rawRequest.url).host : undefined);
  }

  peekBody(limit: number): Promise<Buffer> | undefined {
    if (this.rawRequest.bodyUsed) return undefined;
    if (Number(this.header('content-length')) > limit) return Promise.reject(formTooLarge(limit));
    return readUpTo(this.rawRequest.clone(), limit);
  }

  get clientGone(): boolean {
    return this.rawRequest.signal.aborted;
  }

  watchClient(onGone: () => void): void {
    const { signal } = this.rawRequest;
    // Later, so that the task which is being added is not missed.
    if (signal.aborted) queueMicrotask(onGone);
    else signal.addEventListener('abort', onGone, { once: true });
  }

  responseHeader(name: string): string | undefined {
    return (this.rawResponse ?? this).headers?.get(name) ?? undefined;
  }

  setHeader(name: string, value: string): void {
    (this.headers ??= new Headers()).set(name, value);
  }

  appendHeader(name: string, value: string): void {
    (this.headers ??= new Headers()).append(name, value);
  }

  end(): void {
    this.endedEarly = this.headersSent = true;
  }

  holdResponse(gate: ResponseGate): void {
    this.gate = gate;
  }
}

/** Hands what the application's own call of a parser gives to `keep` too. */
export function keepResult<Name extends string>(
  request: Record<Name, () => Promise<unknown>>,
  parser: Name,
  keep: (parsed: unknown) => unknown,
): void {
  const parse = request[parser].bind(request);
  const value = async (): Promise<unknown> => {
    const parsed = await parse();
    keep(parsed);
    return parsed;
  };
  Object.defineProperty(request, parser, { value, configurable: true, writable: true });
}

async function readUpTo({ body }: Request, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    // Cancelling one half of a cloned body would wait for the other half.
    for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
      chunks.push(chunk as Uint8Array);
      length += (chunk as Uint8Array).length;
      if (length > limit) break;
    }
  } catch (error) {
    throw formIncomplete(error);
  }
  return Buffer.concat(chunks);
}
