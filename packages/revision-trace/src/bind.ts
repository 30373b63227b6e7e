import { type Container, ContainerModule } from 'inversify';
import { type RenderOptions, RevisionSource } from './render/options.ts';
import { createRenderer, ThrowableRenderer } from './render/renderer.ts';

/**
 * Binds `ThrowableRenderer` as a singleton. Every `RevisionSource` that is bound by the time it is
 * first resolved joins in. Returns the module, for `container.unload`.
 *
 * @example
 * bindRevisionTrace(container, { permalinks: true });
 * container.get<ThrowableRenderer>(ThrowableRenderer).render(error);
 */
export function bindRevisionTrace(
  container: Container,
  options: RenderOptions = {},
): ContainerModule {
  // Made now, so that bad options fail, and the manifest is read, at start-up.
  const renderer = createRenderer(options);
  const module = new ContainerModule(({ bind }) => {
    bind<ThrowableRenderer>(ThrowableRenderer)
      .toResolvedValue(
        (bound: RevisionSource[]) =>
          bound.length === 0
            ? renderer
            : createRenderer({ ...options, sources: [...(options.sources ?? []), ...bound] }),
        [{ serviceIdentifier: RevisionSource, isMultiple: true, chained: true }],
      )
      .inSingletonScope();
  });
  container.load(module);
  return module;
}
