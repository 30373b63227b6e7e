import { Container } from 'inversify';
import { bindParams } from './bind-params.ts';
import type { ParamsOptions } from './service/live-parameters.ts';

/**
 * Gives a filled and checked instance, for settings that are needed before there is a container.
 * It reads once: nothing is watched afterwards, and a `lazy` field keeps its value.
 *
 * @example
 * const { url } = await readParams(Database, { providers: [file('app.yaml'), env()] });
 */
export async function readParams<Settings extends object>(
  type: new (...args: never[]) => Settings,
  options: ParamsOptions = {},
): Promise<Settings> {
  const container = new Container();
  const bean = type as new () => Settings;
  container.bind(bean).toSelf();
  const parameters = await bindParams(container, options);
  try {
    return await container.getAsync(bean);
  } finally {
    await parameters.close();
  }
}
