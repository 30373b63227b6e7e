import { InjectionError } from '@injectpoint/injection-point';
import { classMetadata, forgetProperty } from '@injectpoint/injection-point/internal';
import { reindex } from '../names/declared.ts';
import { aliasLenders, declare, groups, parameterName, qualifier } from './declarations.ts';

/**
 * Names the parameters of a class `prefix.member`, whatever a minifier calls the class. That goes
 * for inherited fields too. A parameter that gives its own `name` keeps it.
 *
 * @example
 * @ParameterGroup('db')
 * class Database { @StringParameter() host!: string } // db.host, or DB_HOST
 */
export function ParameterGroup(prefix: string): (target: Function) => void {
  if (typeof prefix !== 'string' || !/^[^.\s]+(?:\.[^.\s]+)*$/.test(prefix)) {
    throw new InjectionError(
      'INVALID_OPTIONS',
      "@ParameterGroup needs a name with no space, and no dot at its ends, as in @ParameterGroup('db').",
    );
  }
  return (target) => {
    if (typeof target !== 'function' || groups.has(target)) {
      const message = `@ParameterGroup('${prefix}') must go on a class, and only once.`;
      throw new InjectionError('INVALID_INJECTION_POINT', message);
    }
    groups.set(target, prefix);
    adoptInherited(target);
    reindex();
  };
}

/** Two groups that share a base class must not share its values. */
function adoptInherited(target: Function): void {
  const inherited = new Set(
    basesOf(target).flatMap((base) => [...(classMetadata(base)?.properties.values() ?? [])]),
  );
  const references = new Set([...inherited].map(({ value }) => value));
  const properties = [...(classMetadata(target)?.properties ?? [])];
  // `@injectFromBase()` may have run already, and copied some in.
  const settled = new Set(
    properties.flatMap(([key, { value }]) => (references.has(value) ? [] : key)),
  );
  for (const base of basesOf(target)) {
    for (const { point, options } of qualifier.pointsOf(base)) {
      if (point.member === undefined || settled.has(point.member)) continue;
      settled.add(point.member);
      forgetProperty(target, point.member);
      const own = { ...options };
      if (groups.has(base)) aliasLenders.set(own, parameterName(point, options));
      declare<never>('Parameter', own)(target.prototype as object, point.member);
    }
  }
}

/** The nearest first. */
function basesOf(type: Function): Function[] {
  const base: unknown = Object.getPrototypeOf(type);
  return typeof base === 'function' && base.prototype ? [base, ...basesOf(base)] : [];
}
