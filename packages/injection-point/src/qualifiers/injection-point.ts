import { InjectionError } from '../errors.ts';

/** The place where a value is injected. */
export interface InjectionPoint {
  /** The class that declares it. */
  readonly owner: Function;
  /** The field or setter; `undefined` for a constructor parameter. */
  readonly member: string | undefined;
  /** The constructor parameter's position; `undefined` for a field or setter. */
  readonly index: number | undefined;
}

/** What `lazy: true` injects: a handle that reads the value at each call. */
export interface Instance<T> {
  get(): T;
}

/** `BookQuery.id`, or `BookQuery.constructor[0]`. */
export function describePoint({ owner, member, index }: InjectionPoint): string {
  return `${owner.name || '(anonymous class)'}.${member ?? `constructor[${index}]`}`;
}

/** Reads a decorator's arguments, and refuses the places where Inversify cannot inject. */
export function locate(
  decorator: string,
  target: object | undefined,
  key: unknown,
  third: unknown,
): InjectionPoint {
  const refuse = (problem: string): InjectionError =>
    new InjectionError('INVALID_INJECTION_POINT', `@${decorator} ${problem}`);
  if (!target || typeof key === 'object') {
    throw refuse('was compiled as a standard decorator. Set "experimentalDecorators": true.');
  }
  const isStatic = typeof target === 'function';
  const owner = isStatic ? target : target.constructor;
  if (isStatic && key === undefined && typeof third === 'number') {
    return { owner, member: undefined, index: third };
  }
  const member = (key as string | symbol | undefined)?.toString();
  if (isStatic || (third !== undefined && !(third as PropertyDescriptor).set)) {
    throw refuse(
      `cannot inject into ${owner.name}${member ? `.${member}` : ''}. ` +
        'Put it on an instance field, a setter or a constructor parameter.',
    );
  }
  return { owner, member, index: undefined };
}

/** The given name, or else the member's. Throws for a constructor parameter that gives none. */
export function nameOf(
  decorator: string,
  point: InjectionPoint,
  given: string | undefined,
): string {
  const name = given ?? point.member;
  if (name) return name;
  throw new InjectionError(
    'NAME_REQUIRED',
    `@${decorator} on ${describePoint(point)} has no name to go by. Give one: { name: '...' }.`,
  );
}
