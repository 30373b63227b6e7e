import type { ServiceIdentifier } from 'inversify';

export function describeService(id: ServiceIdentifier): string {
  if (typeof id === 'symbol') return id.description ?? 'Symbol()';
  return typeof id === 'function' ? id.name : id;
}
