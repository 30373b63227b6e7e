import type { Exchange, ResponseGate } from '../../http/exchange.ts';
import { formIncomplete, formTooLarge, MULTIPART } from '../../http/form.ts';

/** Collects what the handler sets, to be added to the `Response` that it returns. */
export class FetchExchange implements Exchange {
  readonly mountPath = '';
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
    if (MULTIPART.test(this.header('content-type') ?? '')) {
      const formData = rawRequest.formData.bind(rawRequest);
      const keep = async (): Promise<FormData> => (this.parsedBody = await formData());
      Object.defineProperty(rawRequest, 'formData', { value: keep, configurable: true });
    }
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
