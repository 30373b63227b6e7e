import { ContainerModule, type ResolutionContext } from 'inversify';
import { InjectionError } from '../errors.ts';
import { createConversion, type RawValue } from '../values/conversion.ts';
import { checkValueOptions, type Injected, type ValueOptions } from '../values/options.ts';
import type { InjectionDecorator } from './decorator-type.ts';
import { createQualifier } from './define-qualifier.ts';
import { describePoint, type InjectionPoint, nameOf } from './injection-point.ts';

/** Finds the text for a name: one value, several, or `undefined` where there is none. */
export type TextSource = (name: string, point: InjectionPoint) => RawValue;

export interface ValueQualifier {
  readonly decorator: <const Options extends ValueOptions = ValueOptions>(
    options?: Options,
  ) => InjectionDecorator<Injected<Options>>;
  readonly module: (source: TextSource) => ContainerModule;
}

/**
 * Defines a qualifier over named text, with conversion, defaults, validation and `lazy` built in.
 *
 * @example
 * const env = defineValueQualifier('Env');
 * class Server { @env.decorator({ name: 'PORT', type: 'int', default: 3000 }) port!: number }
 * container.load(env.module((name) => process.env[name]));
 */
export function defineValueQualifier(decoratorName: string): ValueQualifier {
  const core = createQualifier<ValueOptions>();
  return {
    decorator: (given) => {
      const options: ValueOptions = given ?? {};
      return core.decorator(decoratorName, options, (point) => {
        nameOf(decoratorName, point, options.name);
        checkValueOptions(decoratorName, point, options);
      });
    },
    module: (source) =>
      new ContainerModule((module) =>
        core.load(module, (point, options) => {
          const name = nameOf(decoratorName, point, options.name);
          const convert = createConversion(point, options);
          const read = (context: ResolutionContext): unknown => {
            const outcome = convert(source(name, point), context);
            if (outcome.ok) return outcome.value;
            throw new InjectionError(
              outcome.code,
              `@${decoratorName} "${name}" for ${describePoint(point)}: ${outcome.reason}.`,
            );
          };
          return options.lazy ? (context) => ({ get: () => read(context) }) : read;
        }),
      ),
  };
}
