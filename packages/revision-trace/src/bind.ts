import { type RenderOptions, RevisionSource } from './render/options.ts';
import { createRenderer, ThrowableRenderer } from './render/renderer.ts';

// Inversify is never imported, neither its code nor its types. The package therefore loads without
// it, works inside a bundle, and cannot pick up another copy than the container's own.

/** A `Container` of Inversify 6, 7 or 8. `Module` is that version's `ContainerModule`. */
export interface InversifyContainer<Module> {
  load(...modules: Module[]): unknown;
}

interface Scoped {
  inSingletonScope(): unknown;
}

type Bind = (identifier: symbol) => {
  toDynamicValue(make: () => ThrowableRenderer): Scoped;
  toResolvedValue(make: (bound: RevisionSource[]) => ThrowableRenderer, from: object[]): Scoped;
};

interface Container6 {
  parent: Container6 | null;
  isCurrentBound(identifier: symbol): boolean;
  getAll(identifier: symbol): RevisionSource[];
}

/**
 * Binds `ThrowableRenderer` as a singleton. Every `RevisionSource` that is bound by the time it is
 * first resolved joins in. Returns the module, for `container.unload`.
 *
 * @example
 * bindRevisionTrace(container, { permalinks: true });
 * container.get<ThrowableRenderer>(ThrowableRenderer).render(error);
 */
export function bindRevisionTrace<Module extends object>(
  container: InversifyContainer<Module>,
  options: RenderOptions = {},
): Module {
  // Made now, so that bad options fail, and the manifest is read, at start-up.
  const renderer = createRenderer(options);
  const withSources = (bound: RevisionSource[]): ThrowableRenderer =>
    bound.length === 0
      ? renderer
      : createRenderer({ ...options, sources: [...(options.sources ?? []), ...bound] });

  const module = {
    // Inversify counts its own modules up from 0.
    id: -1 - Math.floor(Math.random() * 2 ** 52),
    /** What Inversify 7 and 8 call. */
    load({ bind }: { bind: Bind }): void {
      const sources = { serviceIdentifier: RevisionSource, isMultiple: true, chained: true };
      bind(ThrowableRenderer).toResolvedValue(withSources, [sources]).inSingletonScope();
    },
    /** What Inversify 6 calls. */
    registry(bind: Bind): void {
      bind(ThrowableRenderer)
        .toDynamicValue(() => withSources(sourcesIn(container as unknown as Container6)))
        .inSingletonScope();
    },
  } as Module;

  // In Inversify 7, `load` is asynchronous.
  const { loadSync } = container as { loadSync?: (module: Module) => void };
  if (loadSync) loadSync.call(container, module);
  else container.load(module);
  return module;
}

function sourcesIn(container: Container6 | null): RevisionSource[] {
  if (!container) return [];
  const own = container.isCurrentBound(RevisionSource) ? container.getAll(RevisionSource) : [];
  return [...own, ...sourcesIn(container.parent)];
}
