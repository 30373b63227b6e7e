import {
  type InjectionDecorator,
  InjectionError,
  type InjectionPoint,
  type ValueOptions,
} from '@injectpoint/injection-point';
import {
  checkValueOptions,
  createQualifier,
  describePoint,
  nameOf,
} from '@injectpoint/injection-point/internal';
import { register } from '../names/declared.ts';

export interface ParameterOptions extends ValueOptions {
  /** The whole name: `ClassName.member` or `group.member` unless given. A constructor parameter must give one. */
  readonly name?: string;
  /** More names to look for, such as `DATABASE_URL`. Within one source, `name` wins. */
  readonly aliases?: readonly string[];
  /** `false` lets a parameter with no default be absent. */
  readonly required?: boolean;
  /** Masks the value, and whatever is expanded from it, wherever it is shown. */
  readonly secret?: boolean;
  /** Shown in `list()`, in the console and in errors. */
  readonly description?: string;
  /**
   * `true` builds a `json` value from the keys of every source, over those of the default.
   * `false` takes it whole from one source, with no warning of the keys that are passed over.
   */
  readonly merge?: boolean;
}

export const qualifier: ReturnType<typeof createQualifier<ParameterOptions>> = createQualifier();

/** The prefix of each class that has `@ParameterGroup`. */
export const groups: WeakMap<Function, string> = new WeakMap();

/** For the options of a field that one group inherits from another: its name in the other. */
export const aliasLenders: WeakMap<ParameterOptions, string> = new WeakMap();

export function parameterName({ owner, member }: InjectionPoint, options: ValueOptions): string {
  return options.name ?? `${groups.get(owner) ?? owner.name}.${member}`;
}

export function isRequired(options: ParameterOptions): boolean {
  return options.required !== false && options.default === undefined;
}

export function declare<Value>(
  decorator: string,
  options: ParameterOptions,
): InjectionDecorator<Value> {
  return qualifier.decorator(decorator, options, (point) => {
    // The member of an anonymous class has no more of a name than a constructor parameter has.
    const isNameless = !point.owner.name && !groups.has(point.owner);
    nameOf(decorator, isNameless ? { ...point, member: undefined } : point, options.name);
    checkValueOptions(decorator, point, options);
    const problem = problemWith(options);
    if (problem) {
      const message = `@${decorator} on ${describePoint(point)}: ${problem}.`;
      throw new InjectionError('INVALID_OPTIONS', message);
    }
    const { aliases, secret, merge, list } = options;
    register({ name: () => parameterName(point, options), aliases, secret, merge, list });
  });
}

function problemWith({ aliases = [], merge, type, list }: ParameterOptions): string | undefined {
  if (!Array.isArray(aliases) || !aliases.every((alias) => typeof alias === 'string' && alias)) {
    return "aliases must be an array of names, such as ['DATABASE_URL']";
  }
  const isSection = !list && (type === 'json' || typeof type === 'function');
  return merge && !isSection ? "merge needs type: 'json' or a converter, and no list" : undefined;
}
