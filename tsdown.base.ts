import { fileURLToPath } from 'node:url';
import type { UserConfig } from 'tsdown';

/** The build settings that every package shares. `entry` maps each output name to its source. */
export function library(entry: Record<string, string>, extra: UserConfig = {}): UserConfig {
  return {
    entry,
    tsconfig: fileURLToPath(new URL('tsconfig.source.json', import.meta.url)),
    target: 'node22.12',
    fixedExtension: false,
    dts: true,
    ...extra,
  };
}
