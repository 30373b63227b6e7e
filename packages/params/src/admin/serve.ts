import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { messageOf, ParameterError } from '../errors.ts';
import type { ParameterService } from '../service/parameter-service.ts';
import { adminHandler, type AdminOptions } from './handler.ts';
import { problem } from './responses.ts';

export interface ServeAdminOptions extends Omit<AdminOptions, 'basePath'> {
  /** The default is any free port. */
  readonly port?: number | undefined;
  /** The default is `127.0.0.1`. */
  readonly host?: string | undefined;
  /** With `authorize`, the names that the server may be reached by, besides addresses and `localhost`. */
  readonly allowedHosts?: readonly string[] | undefined;
}

export interface AdminServer {
  /** Such as `http://127.0.0.1:9000`. */
  readonly url: string;
  /** Opens the console, signed in. The token is in the fragment, which a browser never sends. */
  readonly consoleUrl: string;
  /** Stops listening and ends the open connections. */
  readonly close: () => Promise<void>;
}

/**
 * Serves the admin API and its console on a port of their own.
 *
 * @example
 * const { consoleUrl } = await serveAdmin(parameters, { token: createToken() });
 * console.log(`Settings: ${consoleUrl}`);
 */
export async function serveAdmin(
  parameters: ParameterService,
  options: ServeAdminOptions,
): Promise<AdminServer> {
  const handler = adminHandler(parameters, { ...options, basePath: '/' });
  const { port = 0, token, authorize, allowedHosts = [] } = options;
  // To `listen`, an empty host means every interface.
  const host = options.host || '127.0.0.1';

  async function answer(incoming: IncomingMessage): Promise<Response> {
    const request = toRequest(incoming);
    if (!request) return problem(new ParameterError('BAD_REQUEST', 'The request is malformed.'));
    // Another site can point its own name at this address. That gets it no token, but might
    // satisfy an `authorize` that trusts whoever can connect.
    const name = new URL(request.url).hostname.replace(/^\[|\]$/g, '');
    if (authorize && !isIP(name) && !['localhost', host, ...allowedHosts].includes(name)) {
      return problem(new ParameterError('CROSS_SITE', 'This host name is not in allowedHosts.'));
    }
    return handler(request);
  }

  const server = createServer((incoming, outgoing) => {
    answer(incoming)
      .then((response) => send(response, outgoing))
      .catch(() => outgoing.destroy());
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const message = `The admin server cannot listen (${messageOf(cause)}). Choose another port or host.`;
    throw new ParameterError('ADMIN_FAILED', message, { cause });
  }

  const { address, port: chosen } = server.address() as AddressInfo;
  const reachable = address === '0.0.0.0' || address === '::' ? '127.0.0.1' : address;
  const url = `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${chosen}`;
  return {
    url,
    consoleUrl: token ? `${url}/#token=${encodeURIComponent(token)}` : `${url}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

function toRequest(incoming: IncomingMessage): Request | undefined {
  const { method, url, headers } = incoming;
  try {
    return new Request(`http://${headers.host ?? 'localhost'}${url}`, {
      method,
      headers: Object.entries(headers).map(([name, value]) => [name, String(value)]),
      body: method === 'PUT' ? ReadableStream.from(incoming) : null,
      duplex: 'half',
    });
  } catch {
    return undefined;
  }
}

async function send({ status, headers, body }: Response, outgoing: ServerResponse): Promise<void> {
  // The rest of a body that was refused stays unread, so the connection cannot be used again.
  if (outgoing.req.method === 'PUT' && !outgoing.req.readableEnded)
    outgoing.setHeader('connection', 'close');
  outgoing.writeHead(status, Object.fromEntries(headers));
  await pipeline(body ? Readable.fromWeb(body) : [], outgoing);
}
