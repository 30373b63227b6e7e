import {
  ContainerModule,
  type ContainerModuleLoadOptions,
  inject,
  LazyServiceIdentifier,
  type ResolutionContext,
} from 'inversify';
import { classMetadata } from '../inversify/class-metadata.ts';
import type { InjectionDecorator } from './decorator-type.ts';
import { describePoint, type InjectionPoint, locate } from './injection-point.ts';

/**
 * Called once per injection point and container, at the point's first use. The function that it
 * returns is called for each injection.
 */
export type Producer<Options, Value> = (
  point: InjectionPoint,
  options: Options,
) => (context: ResolutionContext) => Value | Promise<Value>;

export interface Qualifier<Options, Value> {
  /** Marks a field, a setter or a constructor parameter. */
  readonly decorator: (
    ...options: {} extends Options ? [options?: Options] : [options: Options]
  ) => InjectionDecorator<Value>;
  /** Supplies every marked point, those of classes imported later too. */
  readonly module: (producer: Producer<Options, Value>) => ContainerModule;
}

export interface QualifiedPoint<Options> {
  /** The identifier that the point is bound under. */
  readonly id: symbol;
  readonly point: InjectionPoint;
  readonly options: Options;
}

/** A qualifier as the packages built on it need it. */
export interface QualifierCore<Options> {
  /** `name` is the decorator's, for errors. `check` runs as the class is defined. */
  decorator<Value>(
    name: string,
    options: Options,
    check?: (point: InjectionPoint) => void,
  ): InjectionDecorator<Value>;
  /** Call it in a `ContainerModule`, with that module's options. */
  load(module: ContainerModuleLoadOptions, producer: Producer<Options, unknown>): void;
  /** The points that Inversify fills in a class, inherited ones included. */
  pointsOf(type: Function): QualifiedPoint<Options>[];
  pointById(id: unknown): QualifiedPoint<Options> | undefined;
}

/**
 * Defines a decorator whose producer can see where its value goes.
 *
 * @example
 * const owner = defineQualifier<{}, string>('Owner');
 * class Report { @owner.decorator() name!: string }
 * container.load(owner.module((point) => () => point.owner.name));
 */
export function defineQualifier<Options = {}, Value = unknown>(
  name: string,
): Qualifier<Options, Value> {
  const core = createQualifier<Options>();
  return {
    decorator: (...[options]) => core.decorator(name, options ?? ({} as Options)),
    module: (producer) => new ContainerModule((module) => core.load(module, producer)),
  };
}

export function createQualifier<Options>(): QualifierCore<Options> {
  type Binder = (point: QualifiedPoint<Options>) => void;
  const points = new Map<unknown, QualifiedPoint<Options>>();
  const inOrder: QualifiedPoint<Options>[] = [];
  const pointsByReference = new WeakMap<object, QualifiedPoint<Options>>();
  // One per loaded module. Only its container holds it strongly, so the container can be collected.
  const binders = new Set<WeakRef<Binder>>();
  const cleanup = new FinalizationRegistry<WeakRef<Binder>>((binder) => binders.delete(binder));

  return {
    decorator:
      (name, options, check) =>
      (target: object, key: string | symbol | undefined, third?: number | PropertyDescriptor) => {
        const point = Object.freeze(locate(name, target, key, third));
        check?.(point);
        const qualified = { id: Symbol(describePoint(point)), point, options };
        // Inversify unwraps this whenever it plans the class. Binding at that moment serves late
        // imports, and puts back what `restore()` has dropped.
        const reference = new LazyServiceIdentifier(() => {
          for (const binder of binders) binder.deref()?.(qualified);
          return qualified.id;
        });
        (inject(reference) as (...place: unknown[]) => void)(target, key, third);
        points.set(qualified.id, qualified);
        inOrder.push(qualified);
        pointsByReference.set(reference, qualified);
      },

    load(module, producer) {
      const binder = bindInto(module, producer, inOrder);
      const weak = new WeakRef(binder);
      binders.add(weak);
      cleanup.register(binder, weak);
    },

    pointsOf(type) {
      const metadata = classMetadata(type);
      if (!metadata) return [];
      return [...metadata.constructorArguments, ...metadata.properties.values()].flatMap(
        (dependency) => pointsByReference.get(dependency?.value as object) ?? [],
      );
    },

    pointById: (id) => points.get(id),
  };
}

function bindInto<Options>(
  module: ContainerModuleLoadOptions,
  producer: Producer<Options, unknown>,
  points: readonly QualifiedPoint<Options>[],
): (point: QualifiedPoint<Options>) => void {
  // A module's `bind` still works after `unload`; this binding says whether it should be used.
  const loaded = Symbol('qualifier module');
  const bind = ({ id, point, options }: QualifiedPoint<Options>): void => {
    if (!module.isBound(loaded) || module.isBound(id, { name: loaded })) return;
    let produce: ((context: ResolutionContext) => unknown) | undefined;
    module
      .bind(id)
      .toDynamicValue((context) => (produce ??= producer(point, options))(context))
      .inTransientScope()
      // `isBound` sees a parent's bindings too; asking by name finds this module's alone.
      .when(({ name }) => typeof name !== 'symbol' || name === loaded);
  };
  let seen = 0;
  // Each new binding can cost the container its cached plans, so late points are bound together.
  const bindNew = (): void => {
    for (const point of points.slice(seen)) bind(point);
    seen = points.length;
  };
  const binder: typeof bind = (point) => {
    bindNew();
    bind(point);
  };
  module.bind(loaded).toConstantValue(binder);
  bindNew();
  return binder;
}
