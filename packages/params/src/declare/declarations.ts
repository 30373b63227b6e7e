import type {
  InjectionDecorator,
  InjectionPoint,
  ValueOptions,
} from '@injectpoint/injection-point';
import { checkValueOptions, createQualifier, nameOf } from '@injectpoint/injection-point/internal';
import { ancestorsOf } from '../sources/source.ts';
import { skeleton } from '../sources/spellings.ts';

export interface ParameterOptions extends ValueOptions {
  /** `ClassName.member` unless given. A constructor parameter must give one. */
  readonly name?: string;
  /** `false` lets a parameter with no default be absent. */
  readonly required?: boolean;
  /** Masks the value, and whatever is expanded from it, wherever it is shown. */
  readonly secret?: boolean;
  /** Shown in `list()`, in the console and in errors. */
  readonly description?: string;
}

export const qualifier: ReturnType<typeof createQualifier<ParameterOptions>> = createQualifier();

/** The names of every class imported so far, bound or not. */
export const declaredNames: Set<string> = new Set();
/** Their dotted beginnings: `a` and `a.b` of `a.b.c`. */
export const declaredSections: Set<string> = new Set();
/** The skeletons of the secret ones. */
export const declaredSecrets: Set<string> = new Set();

export function parameterName({ owner, member }: InjectionPoint, options: ValueOptions): string {
  return options.name ?? `${owner.name}.${member}`;
}

export function declare<Value>(
  decorator: string,
  options: ParameterOptions,
): InjectionDecorator<Value> {
  return qualifier.decorator(decorator, options, (point) => {
    // The member of an anonymous class has no more of a name than a constructor parameter has.
    nameOf(decorator, point.owner.name ? point : { ...point, member: undefined }, options.name);
    checkValueOptions(decorator, point, options);
    const name = parameterName(point, options);
    declaredNames.add(name);
    for (const section of ancestorsOf(name)) declaredSections.add(section);
    if (options.secret) declaredSecrets.add(skeleton(name));
  });
}
