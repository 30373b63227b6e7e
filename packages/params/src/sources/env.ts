import type { ParameterProvider } from './provider.ts';
import { readSecretNow } from './read-text.ts';
import { Source } from './source.ts';
import { type Entry, scalar, table } from './tree.ts';

export interface EnvOptions {
  /** With `'SHOP'` or `'SHOP_'`, `db.url` is read from `SHOP_DB_URL`. */
  readonly prefix?: string | undefined;
  /** The default is `process.env`. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
  /** Reads `db.password` from the file that `DB_PASSWORD_FILE` names, as a secret. */
  readonly files?: boolean | undefined;
}

const prefixes = new WeakMap<ParameterProvider, string>();

/** Environment variables. `db.poolSize` is found as itself, `DB_POOL_SIZE` and the forms between. */
export function env({ prefix: given = '', variables, files }: EnvOptions = {}): ParameterProvider {
  const ownPrefix = /[a-z\d]$/i.test(given) ? `${given}_` : given;

  function read(prefix: string): Source {
    const entries = Object.entries(variables ?? process.env).flatMap(
      ([key, text]): [string, Entry][] =>
        text !== undefined && key.startsWith(prefix)
          ? [[key.slice(prefix.length), { node: scalar(text) }]]
          : [],
    );
    return new Source(table(entries), {
      place: 'The environment',
      originOf: (key) => `environment variable ${prefix}${key}`,
      respells: true,
      isText: true,
      variablePrefix: prefix,
      readFile: files ? readSecretNow : undefined,
      unprefixed: prefix ? read('') : undefined,
    });
  }

  const provider = { name: 'env()', load: () => read(ownPrefix) };
  prefixes.set(provider, ownPrefix);
  return provider;
}

/** The prefix of the `env()` that wins among these, without loading any. */
export function variablePrefixOf(providers: readonly ParameterProvider[]): string {
  return providers.flatMap((provider) => prefixes.get(provider) ?? []).at(-1) ?? '';
}
