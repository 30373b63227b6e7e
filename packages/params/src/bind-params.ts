import { loadNow, unloadNow } from '@injectpoint/injection-point/internal';
import { type Container, ContainerModule } from 'inversify';
import { qualifier } from './declare/declarations.ts';
import { ParameterError } from './errors.ts';
import { LiveParameters, type ParamsOptions } from './service/live-parameters.ts';
import { ParameterService } from './service/parameter-service.ts';

const modules = new WeakMap<ParameterService, ContainerModule>();

/**
 * Loads the providers, and makes the container inject parameters. It rejects with one error that
 * lists every missing or invalid parameter of the classes bound so far.
 *
 * @example
 * const parameters = await bindParams(container, { providers: [file('app.yaml'), env()] });
 */
export async function bindParams(
  container: Container,
  options: ParamsOptions = {},
): Promise<ParameterService> {
  unloadClosed(container);
  const parameters = new LiveParameters(container, options);
  const module = new ContainerModule((load) => {
    qualifier.load(load, parameters.producer);
    load.bind(ParameterService).toConstantValue(parameters);
  });
  loadNow(container, module);
  modules.set(parameters, module);
  try {
    await parameters.start(container, options.providers);
  } catch (error) {
    await parameters.close();
    unloadNow(container, module);
    throw error;
  }
  return parameters;
}

function unloadClosed(container: Container): void {
  if (!container.isCurrentBound(ParameterService)) return;
  const previous = container.get(ParameterService) as LiveParameters;
  const module = modules.get(previous);
  if (module && previous.isClosed) return unloadNow(container, module);
  throw new ParameterError(
    'ALREADY_BOUND',
    'bindParams has been called on this container already. List all the providers in one call.',
  );
}
