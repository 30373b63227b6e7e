import { tell } from '@injectpoint/injection-point/internal';
import { ParameterError } from '../errors.ts';
import { toJsonValue } from '../plain-data.ts';
import type {
  ChangeOptions,
  ParameterInfo,
  ParameterService,
} from '../service/parameter-service.ts';
import { type Access, type AccessOptions, createGuard } from './access.ts';
import { consolePage } from './console/page.ts';
import { eventStream } from './event-stream.ts';
import { readValue } from './read-body.ts';
import { json, problem } from './responses.ts';
import { withShortOrigins } from './short-origins.ts';

export interface AdminOptions extends AccessOptions {
  /** Where the handler is mounted. Without it, routes are told by the end of the path. */
  readonly basePath?: string | undefined;
  /** Hears of unexpected failures, such as an `authorize` that throws. The default is `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

const ROUTE = /\/(?:(parameters|history|events)|parameters\/([^/]+))\/?$/;

/**
 * The admin API and its console, as a Fetch handler that can be mounted under any path.
 *
 * @example
 * const admin = adminHandler(parameters, { token });
 * app.all('/admin/*', (context) => admin(context.req.raw));
 */
export function adminHandler(
  parameters: ParameterService,
  options: AdminOptions,
): (request: Request) => Promise<Response> {
  const guard = createGuard(options ?? {});
  const base = options.basePath?.replace(/\/$/, '');

  async function handle(request: Request): Promise<Response> {
    const { collection, name } = route(new URL(request.url).pathname, base);
    const allowed = name === undefined ? ['GET', 'HEAD'] : ['GET', 'HEAD', 'PUT', 'DELETE'];
    // The page holds no data, and has to load before it can send the token.
    const access = (collection ?? name) === undefined ? undefined : await guard(request);
    if (!allowed.includes(request.method)) {
      const allow = allowed.join(', ');
      return problem(new ParameterError('METHOD_NOT_ALLOWED', `Use ${allow}.`), { allow });
    }
    if (!access) return consolePage();
    if (name !== undefined) return handleParameter(request, name, access);
    if (collection === 'history') return json(await parameters.history());
    if (collection === 'events')
      return eventStream(parameters, request.signal, () => guard(request));
    const mode = access.readOnly ? 'read-only' : 'read-write';
    return json(
      parameters.list().map((info) => present(info, request)),
      { 'params-access': mode },
    );
  }

  async function handleParameter(
    request: Request,
    name: string,
    access: Access,
  ): Promise<Response> {
    if (request.method === 'PUT' || request.method === 'DELETE') {
      if (access.readOnly) throw new ParameterError('READ_ONLY', 'This access is read-only.');
      const value = request.method === 'PUT' ? await readValue(request) : undefined;
      const change: ChangeOptions = { by: access.name, ifVersion: versionOf(request, name) };
      await (value === undefined
        ? parameters.reset(name, change)
        : parameters.set(name, value, change));
    }
    try {
      const info = parameters.describe(name);
      return json(present(info, request), { etag: `"${info.version}"` });
    } catch (error) {
      // The reset of an override that another release left has no parameter to show.
      const isUnknown = error instanceof ParameterError && error.code === 'PARAMETER_UNKNOWN';
      if (isUnknown && request.method === 'DELETE') return json(null);
      throw error;
    }
  }

  /** Of the tags in `If-Match`, the one that can hold. A proxy that compresses makes them weak. */
  function versionOf(request: Request, name: string): string | undefined {
    const header = request.headers.get('if-match');
    if (header === null || header === '*') return undefined;
    const { version } = parameters.describe(name);
    const tags = header.split(',').map((tag) => tag.trim().replace(/^(?:W\/)?"(.*)"$/, '$1'));
    return tags.includes(version) ? version : header;
  }

  return async (request) => {
    const response = await handle(request).catch((error: unknown) => {
      if (error instanceof ParameterError) return problem(error);
      tell(options.onError ?? console.error, error);
      return problem(
        new ParameterError('ADMIN_FAILED', "The request failed; see the server's log."),
      );
    });
    if (request.method !== 'HEAD') return response;
    await response.body?.cancel();
    return new Response(null, response);
  };
}

/** Neither part is set for the console page. */
function route(path: string, base: string | undefined): { collection?: string; name?: string } {
  const match = ROUTE.exec(base === undefined ? path : path.slice(base.length));
  const [matched = path.endsWith('/') ? '/' : '', collection, name] = match ?? [];
  if (base !== undefined && path !== base + matched) {
    throw new ParameterError('NOT_FOUND', 'The routes are /parameters, /history and /events.');
  }
  try {
    return { collection, name: name && decodeURIComponent(name) };
  } catch {
    throw new ParameterError('BAD_REQUEST', 'The name must be percent-encoded.');
  }
}

function present(given: ParameterInfo, { url }: Request): ParameterInfo {
  const info = url.endsWith('?paths=short') ? withShortOrigins(given) : given;
  return { ...info, value: toJsonValue(info.value), default: toJsonValue(info.default) };
}
