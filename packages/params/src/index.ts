export {
  type Converter,
  type Instance,
  Observes,
  type StandardSchema,
} from '@injectpoint/injection-point';
export { bindParams } from './bind-params.ts';
export type { ParameterOptions } from './declare/declarations.ts';
export {
  BooleanParameter,
  IntParameter,
  NumberParameter,
  Parameter,
  StringParameter,
} from './declare/decorators.ts';
export { ParameterGroup } from './declare/group.ts';
export {
  ParameterError,
  type ParameterErrorCode,
  type ParameterProblem,
  type Warning as ParameterWarning,
} from './errors.ts';
export { fileOverrides } from './overrides/file.ts';
export type { OverrideChange, OverrideStore } from './overrides/store.ts';
export { readParams } from './read-params.ts';
export type { ParamsOptions } from './service/live-parameters.ts';
export { ParameterChanged } from './resolve/parameter-changed.ts';
export { type ParameterInfo, ParameterService } from './service/parameter-service.ts';
export { argv } from './sources/argv.ts';
export { directory, type DirectoryOptions } from './sources/directory.ts';
export { env, type EnvOptions } from './sources/env.ts';
export { file, type FileOptions } from './sources/file.ts';
export { ParameterProvider, type ProviderContext, values } from './sources/provider.ts';
