import type { ServiceIdentifier } from 'inversify';

export interface ProviderContext {
  /** The `profile` given to `bindParams`. Several are joined by commas. */
  readonly profile: string | undefined;
  /** Whether a watcher asked for this load, so that a writer may still be at work. */
  readonly watched: boolean;
}

/**
 * A source of settings.
 *
 * @example
 * const vault: ParameterProvider = { name: 'vault', secret: true, load: () => readSecrets() };
 */
export interface ParameterProvider {
  /** Shown as the origin of its values. The default is the name of its class. */
  readonly name?: string;
  /** Masks all its values. */
  readonly secret?: boolean;
  /** Gives all its settings as an object or a `Map`. Nested keys become dotted names. */
  load(context: ProviderContext): object | Promise<object>;
  /** Calls `changed` when it should be loaded again. Returns a function that stops watching. */
  readonly watch?: ((changed: () => void, context: ProviderContext) => () => void) | undefined;
}

/** Bind providers under this to have the container build them. They rank below the listed ones. */
export const ParameterProvider: ServiceIdentifier<ParameterProvider> = Symbol.for(
  '@injectpoint/params/ParameterProvider',
);

/** Settings given in code. The object is read again by `reload()`. */
export function values(settings: object): ParameterProvider {
  return { name: 'values()', load: () => settings };
}
