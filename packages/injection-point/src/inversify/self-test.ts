import { type Container, decorate, inject, multiInject, preDestroy } from 'inversify';
import { classMetadata } from './class-metadata.ts';
import { ContainerView } from './container-view.ts';

/**
 * Throws unless this folder's readings of Inversify hold. It reaches a singleton in each way that
 * there is, and `singletonInProgress` must each time give the identifier that the hook was shown.
 */
export function selfTest(
  ContainerClass: typeof Container,
  singletonInProgress: () => string | undefined,
): void {
  const ways = ['root', 'argument', 'property', 'resolved', 'aliased', 'listed', 'rebound'];
  class Helper {
    readonly builtFor = singletonInProgress();
  }
  class Consumer {
    constructor(..._dependencies: unknown[]) {}
    end(): void {}
  }
  for (const [index, id] of [Helper, 'argument', 'value', 'alias'].entries())
    decorate(inject(id), Consumer, index);
  decorate(inject('property'), Consumer, 'property');
  decorate(multiInject('listed'), Consumer, 'list');
  preDestroy()(Consumer.prototype, 'end', {});

  for (const jitless of canCompile() ? [true, false] : [true]) {
    const parent = new ContainerClass({ jitless });
    const child = new ContainerClass({ parent, jitless });
    const view = ContainerView.of(parent);
    const isolated = new Set<string>();
    const bindSingleton = (way: string): void =>
      void parent
        .bind(way)
        .toResolvedValue((helper: Helper) => helper.builtFor === way && isolated.add(way), [Helper])
        .inSingletonScope();

    parent.bind(Helper).toSelf().inRequestScope();
    parent.bind('alias').toService('aliased');
    parent.bind('value').toResolvedValue((value: unknown) => value, ['resolved']);
    parent
      .bind('constrained')
      .toConstantValue(true)
      .when(() => singletonInProgress() === 'constrained');
    parent.bind(Consumer).toSelf();
    for (const way of ways.slice(0, -1)) bindSingleton(way);
    child.get('root');
    child.get(Consumer);
    // Inversify patches this binding into the plan that it has cached.
    child.getAll('rebound');
    const { version } = view;
    bindSingleton('rebound');
    child.getAll('rebound');

    const isConstraintIsolated = child.isBound('constrained');

    const failed = [
      ...ways.filter((way) => !isolated.has(way)),
      ...(isConstraintIsolated ? [] : ['constraint']),
      ...(view.version > version && view.boundClasses().has(Helper) ? [] : ['bindings']),
      ...(classMetadata(Consumer)?.lifecycle.preDestroyMethodNames.has('end') ? [] : ['metadata']),
    ];
    if (failed.length > 0) throw new Error(`The self-test failed for: ${failed.join(', ')}.`);
  }
}

/** Node's `--disallow-code-generation-from-strings` rules out Inversify's compiled resolvers. */
function canCompile(): boolean {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- only whether it throws matters
    return Boolean(new Function());
  } catch {
    return false;
  }
}
