import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { qualifier } from '../declare/declarations.ts';
import { messageOf, ParameterError } from '../errors.ts';
import { isObject } from '../plain-data.ts';
import type { ParamsOptions } from '../service/live-parameters.ts';

export interface SettingsModule extends Pick<ParamsOptions, 'providers' | 'profile' | 'strict'> {
  readonly classes: readonly (new () => object)[];
}

/** Imports the user's module, and takes from its exports the classes that have parameters. */
export async function importSettings(path: string): Promise<SettingsModule> {
  const file = resolve(path);
  const refuse = (problem: string): ParameterError =>
    new ParameterError('MODULE_UNUSABLE', `${path} ${problem}`);
  if (!existsSync(file))
    throw refuse('does not exist. Give the path of a module that exports your classes.');
  if (/\.[cm]?tsx?$/.test(file) && !(await enableTypeScript(file))) {
    throw refuse(
      'is TypeScript, and Node cannot run decorators. Install tsx, or give the compiled file.',
    );
  }
  const namespace = (await import(pathToFileURL(file).href).catch((error: unknown) => {
    throw refuse(`cannot be imported: ${messageOf(error)}`);
  })) as Record<string, unknown>;
  // CommonJS has its exports under `default`.
  const exported = { ...(isObject(namespace['default']) && namespace['default']), ...namespace };
  const classes = [...new Set(Object.values(exported).flat())].filter(
    (value): value is new () => object =>
      typeof value === 'function' && qualifier.pointsOf(value).length > 0,
  );
  if (classes.length === 0) {
    throw refuse(
      'exports no class with a parameter. Export them, and run the command of the same ' +
        '@injectpoint/params that the module imports: it must not be bundled in.',
    );
  }
  const { providers, profile, strict } = exported as ParamsOptions;
  if (providers !== undefined && !Array.isArray(providers)) {
    throw refuse("must export providers as an array, such as [file('app.yaml'), env()].");
  }
  return { classes, providers, profile, strict };
}

/** Uses the project's own tsx, for both kinds of module. */
async function enableTypeScript(file: string): Promise<boolean> {
  let loader: string;
  try {
    loader = createRequire(file).resolve('tsx');
  } catch {
    // Bun, Deno, or a loader given with --import, can do without.
    const flags = [...process.execArgv, process.env['NODE_OPTIONS']].join(' ');
    return (
      'bun' in process.versions || 'deno' in process.versions || /--(?:import|loader)/.test(flags)
    );
  }
  // For CommonJS, tsx would compile a second copy of this package, unless it is loaded already.
  createRequire(import.meta.url)('@injectpoint/params');
  await import(pathToFileURL(loader).href);
  return true;
}
