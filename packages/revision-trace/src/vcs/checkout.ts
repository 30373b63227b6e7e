import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RevisionTraceError } from '../errors.ts';
import { ancestors } from '../support/paths.ts';

export interface Checkout {
  vcs: 'git' | 'svn';
  top: string;
}

/** The nearest checkout around a path. In a worktree or a submodule, `.git` is a file. */
export function findCheckout(path: string): Checkout {
  for (const top of ancestors(path)) {
    if (existsSync(join(top, '.git'))) return { vcs: 'git', top };
    if (existsSync(join(top, '.svn'))) return { vcs: 'svn', top };
  }
  throw new RevisionTraceError(
    'REVISION_TRACE_NO_CHECKOUT',
    `${path} is not inside a git or svn checkout. Run the command in your project's folder, ` +
      'before it is copied away from .git or .svn. Where there is none, as in a Docker build, give ' +
      'the manifest command --commit <revision>.',
  );
}

/** The web page of a remote, without user, password or query. A local path has none. */
export function webUrl(remote: string): string | undefined {
  const [, scheme, rest = remote] = /^([a-z][a-z+]*):\/\/(.*)$/i.exec(remote) ?? [];
  if (scheme === 'file') return undefined;
  // A password may hold any character, so all goes up to the last `@` that leaves a host and path.
  const address = rest.replace(/^.*@(?=[^@]+[/:])/, '');
  const isWeb = /^https?$/i.test(scheme ?? '');
  // `host:path` is ssh, where `C:\path` and `./a:b` are not.
  const url = URL.parse(
    scheme
      ? `${isWeb ? scheme : 'https'}://${address}`
      : address.replace(/^([^/\\:]{2,}):\/?|^.*/, (_, host?: string) =>
          host ? `https://${host}/` : '',
        ),
  );
  if (!url) return undefined;
  const host = isWeb ? url.host : url.hostname;
  return `${url.protocol}//${host}${url.pathname.replace(/(?:\.git)?\/?$/, '')}`;
}
