import type { Container, ContainerModule } from 'inversify';

/** In Inversify 7, `load` and `unload` are asynchronous, and these do what they do in 8. */
type Version7 = Partial<Record<'loadSync' | 'unloadSync', (module: ContainerModule) => void>>;

export function loadNow(container: Container & Version7, module: ContainerModule): void {
  if (container.loadSync) container.loadSync(module);
  else container.load(module);
}

export function unloadNow(container: Container & Version7, module: ContainerModule): void {
  if (container.unloadSync) container.unloadSync(module);
  else container.unload(module);
}
