// For the packages that inline this one. It is not published, so it can change freely.
export { CodedError, tell } from './errors.ts';
export { type Binding, ContainerView } from './inversify/container-view.ts';
export { hookBindings } from './inversify/binding-hook.ts';
export { classMetadata, forgetProperty, shareClassMetadata } from './inversify/class-metadata.ts';
export { describeService } from './inversify/describe-service.ts';
export { loadNow, unloadNow } from './inversify/modules.ts';
export { isPromise, receiverOf } from './inversify/receiver.ts';
export { hookResolution } from './inversify/resolution-hook.ts';
export { selfTest } from './inversify/self-test.ts';
export {
  createQualifier,
  type QualifiedPoint,
  type QualifierCore,
} from './qualifiers/define-qualifier.ts';
export { describePoint, locate, nameOf } from './qualifiers/injection-point.ts';
export {
  type Conversion,
  createConversion,
  type Failure,
  type Outcome,
  type RawValue,
  type Resolver,
} from './values/conversion.ts';
export { checkValueOptions, type Converted } from './values/options.ts';
export { describeType, isClass } from './values/value-type.ts';
export { BUILT_IN_TYPES } from './values/built-in-types.ts';
export { splitList } from './values/split-list.ts';
