import { type Container, multiInject, type ServiceIdentifier } from 'inversify';
import { type Binding, ContainerView } from '../inversify/container-view.ts';
import { isPromise, receiverOf } from '../inversify/receiver.ts';
import { type EventType, type Observation, observationsOf } from './observes.ts';

export function hears({ type }: Observation, fired: EventType): boolean {
  return fired === type || fired.prototype instanceof type;
}

/** Knows which of a container's services observe an event, without building any. */
export class ObserverIndex {
  readonly #container: Container;
  readonly #view: ContainerView;
  readonly #servicesByEvent = new Map<EventType, ServiceIdentifier[]>();
  readonly #receivers = new Map<ServiceIdentifier, ReturnType<typeof receiverOf>>();
  #version = -1;

  constructor(container: Container) {
    this.#container = container;
    this.#view = ContainerView.of(container);
  }

  servicesFor(type: EventType): readonly ServiceIdentifier[] {
    if (this.#version !== this.#view.version) {
      this.#version = this.#view.version;
      this.#servicesByEvent.clear();
    }
    let services = this.#servicesByEvent.get(type);
    if (!services) {
      const observes = (binding: Binding): boolean =>
        observationsOf(specimen(binding)).some((observation) => hears(observation, type));
      services = this.#view.services().filter((id) => this.#view.bindingsOf(id).some(observes));
      this.#servicesByEvent.set(type, services);
    }
    return services;
  }

  /** The beans bound to a service, each in its own scope. A promise only if one is asynchronous. */
  beansOf(id: ServiceIdentifier): unknown[] | Promise<unknown[]> {
    let receiver = this.#receivers.get(id);
    if (!receiver) this.#receivers.set(id, (receiver = receiverOf(multiInject(id))));
    // Not `autobind`, which would go on to bind the observers' own dependencies.
    if (!this.#container.isCurrentBound(receiver)) this.#container.bind(receiver).toSelf();
    const { received } = this.#container.get(receiver);
    // A named or tagged binding cannot be asked for, but a singleton that exists can be found.
    const withExisting = (beans: unknown): unknown[] => [
      ...(beans as unknown[]),
      ...this.#view.bindingsOf(id).map(existingBean),
    ];
    return isPromise(received) ? received.then(withExisting) : withExisting(received);
  }
}

function existingBean(binding: Binding): unknown {
  if (binding.type === 'ConstantValue') return binding.value;
  return binding.cache?.isRight ? binding.cache.value : undefined;
}

/** An object that has the observers which the binding's bean will have. */
function specimen(binding: Binding): unknown {
  if (binding.type === 'ConstantValue') return binding.value;
  if (binding.type === 'ServiceRedirection') return undefined;
  const type = binding.implementationType ?? binding.serviceIdentifier;
  return typeof type === 'function' ? type.prototype : undefined;
}
