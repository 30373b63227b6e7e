import type { BindingConstraints, BindingScope, Container, ServiceIdentifier } from 'inversify';

// Inversify hands these shapes to plugins, but does not export their types.

export interface Binding {
  readonly type: string;
  readonly serviceIdentifier: ServiceIdentifier;
  readonly scope?: BindingScope;
  readonly implementationType?: Function;
  readonly cache?: { isRight: boolean; value: unknown };
  /** The constant, or the function of a dynamic value. */
  readonly value?: unknown;
  readonly isSatisfiedBy: (constraints: BindingConstraints) => boolean;
}

interface Plan {
  readonly tree: { readonly root: object };
}

interface CacheSubscriber {
  clearCache(): void;
  invalidateServiceBinding(change: unknown): void;
}

interface PlanCache extends CacheSubscriber {
  subscribe(subscriber: CacheSubscriber): void;
}

interface PluginApi {
  onPlan(handler: (options: unknown, plan: Plan) => void): void;
}

interface PluginContext {
  readonly bindingService: {
    getBoundServices(): Iterable<ServiceIdentifier>;
    get(id: ServiceIdentifier): Iterable<Binding> | undefined;
  };
  readonly planResultCacheService: PlanCache;
}

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');
const views = new WeakMap<Container, ContainerView>();

/** A container's bindings and plans, as Inversify's plugin interface shows them. */
export class ContainerView {
  /** Grows whenever a binding of this container or of an ancestor comes or goes. */
  version = 0;
  #context!: PluginContext;
  #api!: PluginApi;
  // The cache holds its subscribers weakly, so this field keeps ours alive.
  readonly #subscriber: CacheSubscriber = {
    clearCache: () => this.version++,
    invalidateServiceBinding: () => this.version++,
  };

  static of(container: Container): ContainerView {
    let view = views.get(container);
    if (!view) views.set(container, (view = new ContainerView(container)));
    return view;
  }

  private constructor(container: Container) {
    const connect = (context: PluginContext, api: PluginApi): void => {
      this.#context = context;
      this.#api = api;
    };
    class Plugin {
      readonly [IS_PLUGIN] = true;
      readonly load: (api: PluginApi) => void;
      constructor(_container: Container, context: PluginContext) {
        this.load = (api) => connect(context, api);
      }
    }
    container.register(Plugin as never);
    this.planCache.subscribe(this.#subscriber);
  }

  get bindingService(): object {
    return this.#context.bindingService;
  }

  get planCache(): PlanCache {
    return this.#context.planResultCacheService;
  }

  /** Every identifier bound here or in an ancestor. */
  services(): ServiceIdentifier[] {
    return [...this.#context.bindingService.getBoundServices()];
  }

  bindingsOf(id: ServiceIdentifier): Binding[] {
    return [...(this.#context.bindingService.get(id) ?? [])];
  }

  /** The classes that Inversify itself constructs for this container. */
  boundClasses(): Set<Function> {
    const bindings = this.services().flatMap((id) => this.bindingsOf(id));
    return new Set(bindings.flatMap((binding) => binding.implementationType ?? []));
  }

  /** Called with each new plan, after it is cached and before it runs. */
  onPlan(handler: (plan: Plan) => void): void {
    this.#api.onPlan((_options, plan) => handler(plan));
  }
}
