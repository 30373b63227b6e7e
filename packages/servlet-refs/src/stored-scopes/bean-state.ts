import { classMetadata } from '@injectpoint/injection-point/internal';
import type { Newable } from 'inversify';
import type { RequestContext } from '../context/request-context.ts';
import { type BeanDefinition, unstoredFieldsOf } from '../beans/decorators.ts';
import { sessionOf } from '../sessions/request-session.ts';
import { enterPage } from './pages.ts';

// A stored bean is built afresh in each request, and its fields are then read from the session.

/** What each instance was given through its constructor and setters, in whichever field it lands. */
const received = new WeakMap<object, unknown[]>();

export function constructStored(type: Newable<object>, dependencies: unknown[]): object {
  const instance = new type(...dependencies);
  received.set(instance, dependencies);
  for (const name of classMetadata(type)?.properties.keys() ?? []) {
    if (Object.hasOwn(instance, name) || !(name in instance)) continue;
    // This notes what the class's own setter is given, once, and gets out of the way.
    Object.defineProperty(instance, name, {
      configurable: true,
      set(value: unknown) {
        dependencies.push(value);
        Reflect.deleteProperty(instance, name);
        Reflect.set(instance, name, value);
      },
    });
  }
  return instance;
}

/** Opens the bean's scope now, and returns what ties its instance to the session. */
export function stateKeeper(
  context: RequestContext,
  { type, scope, key }: BeanDefinition,
): (instance: object) => void {
  const page = scope === 'view' || scope === 'window' ? enterPage(context, scope) : 'session';
  const prefix = `${page}:${encodeURIComponent(key)}:`;
  const { attributes } = sessionOf(context).open();
  const injected = classMetadata(type)?.properties.keys() ?? [];
  const skipped = new Set([...injected, ...unstoredFieldsOf(type)]);

  return (instance) => {
    const fields = instance as Record<string, unknown>;
    const dependencies = received.get(instance) ?? [];
    const isState = (field: string): boolean => {
      const value = fields[field];
      if (skipped.has(field) || field in type.prototype || typeof value === 'function')
        return false;
      return typeof value !== 'object' || value === null || !dependencies.includes(value);
    };
    // A field that equals an injected number or string may or may not be that dependency. It
    // counts as state once it changes.
    const maybeInjected = new Map(
      Object.entries(fields).filter(([, v]) => dependencies.includes(v)),
    );
    const stateFields = (): string[] =>
      Object.keys(fields).filter(
        (field) =>
          isState(field) &&
          !(maybeInjected.has(field) && Object.is(maybeInjected.get(field), fields[field])),
      );

    const stored = attributes.namesUnder(prefix).filter(isState);
    for (const field of stored) fields[field] = attributes.copyOf(prefix + field);
    for (const field of stateFields())
      attributes.seed(prefix + field, fields[field], `${type.name}.${field}`);

    // Remembered, so that deleting a field is a change too.
    const tracked = new Set([...stored, ...stateFields()]);
    attributes.beforeSave(() => {
      for (const field of stateFields()) tracked.add(field);
      for (const field of tracked)
        attributes.stage(prefix + field, fields[field], `${type.name}.${field}`);
    });
  };
}
