import { messageOf, ParameterError } from '../errors.ts';
import type { ParameterProvider, ProviderContext } from './provider.ts';
import { Source } from './source.ts';
import { toNode } from './tree.ts';

/** What each provider gave. */
export type Loaded = ReadonlyMap<ParameterProvider, readonly Source[]>;

/** The providers of one container, in rising rank, with what they last gave that was accepted. */
export class ProviderSet {
  readonly #profile: string | undefined;
  readonly #changed: () => void;
  readonly #stops: (() => void)[] = [];
  #loaded: Loaded = new Map();

  constructor(profile: string | undefined, changed: () => void) {
    this.#profile = profile;
    this.#changed = changed;
  }

  /** Watches and loads more providers, which rank below those already here. */
  async addBelow(providers: readonly ParameterProvider[]): Promise<Loaded> {
    const context = { profile: this.#profile, watched: false };
    if (!Array.isArray(providers) || providers.some((each) => typeof each?.load !== 'function')) {
      throw new ParameterError(
        'INVALID_OPTIONS',
        "providers must be an array of objects with a load method, such as [file('app.yaml'), env()].",
      );
    }
    // Watching starts first, or a save during the load would be missed.
    for (const provider of providers as ParameterProvider[]) {
      try {
        const stop = provider.watch?.(this.#changed, context);
        if (typeof stop === 'function') this.#stops.push(stop);
      } catch (cause) {
        throw failure(provider, 'watch', cause);
      }
    }
    return new Map([...(await loadAll(providers, context)), ...this.#loaded]);
  }

  /** Loads every provider, or every watched one: files that depend on each other change together. */
  async reload(watched: boolean): Promise<Loaded> {
    const providers = [...this.#loaded.keys()].filter((provider) => !watched || provider.watch);
    const fresh = await loadAll(providers, { profile: this.#profile, watched });
    return new Map([...this.#loaded, ...fresh]);
  }

  accept(loaded: Loaded): void {
    this.#loaded = loaded;
  }

  close(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }
}

/** The sources, with the one that wins first. */
export function byRank(loaded: Loaded): Source[] {
  return [...loaded.values()].flat().reverse();
}

async function loadAll(
  providers: readonly ParameterProvider[],
  context: ProviderContext,
): Promise<Loaded> {
  const results = await Promise.allSettled(
    providers.map(async (provider) => [provider, await load(provider, context)] as const),
  );
  const errors = results.flatMap((result) =>
    result.status === 'rejected' ? [result.reason as ParameterError] : [],
  );
  const [first, second] = errors;
  if (first && second) throw new ParameterError(first.code, errors.map(messageOf).join('\n'));
  if (first) throw first;
  return new Map(
    results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : [])),
  );
}

async function load(provider: ParameterProvider, context: ProviderContext): Promise<Source[]> {
  const place = nameOf(provider);
  try {
    const data: unknown = await provider.load(context);
    if (typeof data !== 'object' || data === null) {
      throw new ParameterError(
        'PROVIDER_FAILED',
        `${place}: load() must return an object or a Map.`,
      );
    }
    // The built-in providers give sources, which know more of each value's origin.
    const sources = [data].flat();
    if (sources.every((source) => source instanceof Source)) return sources;
    return [new Source(toNode(data, place), { place, secret: provider.secret, isCustom: true })];
  } catch (cause) {
    throw cause instanceof ParameterError ? cause : failure(provider, 'load', cause);
  }
}

function nameOf({ name, constructor }: ParameterProvider): string {
  return name ?? (constructor === Object ? 'custom provider' : constructor.name);
}

function failure(provider: ParameterProvider, method: string, cause: unknown): ParameterError {
  const { secret } = provider;
  const detail = secret ? 'its error is withheld, as it may quote a secret' : messageOf(cause);
  const message = `${nameOf(provider)} failed to ${method}: ${detail}`;
  return new ParameterError('PROVIDER_FAILED', message, secret ? {} : { cause });
}
