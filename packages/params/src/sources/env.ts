import type { ParameterProvider } from './provider.ts';
import { Source } from './source.ts';
import { type Entry, scalar, table } from './tree.ts';

export interface EnvOptions {
  /** With `'SHOP'` or `'SHOP_'`, `db.url` is read from `SHOP_DB_URL`. */
  readonly prefix?: string | undefined;
  /** The default is `process.env`. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
}

/** Environment variables. `db.poolSize` is found as itself, `DB_POOL_SIZE` and the forms between. */
export function env({ prefix: given = '', variables }: EnvOptions = {}): ParameterProvider {
  const prefix = /[a-z\d]$/i.test(given) ? `${given}_` : given;
  return {
    name: 'env()',
    load() {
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
        variablePrefix: prefix,
      });
    },
  };
}
