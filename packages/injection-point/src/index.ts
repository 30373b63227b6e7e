export { InjectionError, type InjectionErrorCode } from './errors.ts';
export { createEvents, type Events, type EventsOptions } from './events/events.ts';
export { type EventType, Observes } from './events/observes.ts';
export type { InjectionDecorator } from './qualifiers/decorator-type.ts';
export { defineQualifier, type Producer, type Qualifier } from './qualifiers/define-qualifier.ts';
export {
  defineValueQualifier,
  type TextSource,
  type ValueQualifier,
} from './qualifiers/define-value-qualifier.ts';
export type { InjectionPoint, Instance } from './qualifiers/injection-point.ts';
export type { Converter, Injected, ValueOptions, ValueType } from './values/options.ts';
export type { StandardSchema } from './values/standard-schema.ts';
