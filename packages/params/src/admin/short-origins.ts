import { isAbsolute, relative } from 'node:path';
import type { ParameterInfo } from '../service/parameter-service.ts';

/** Gives each file from the working directory, where that is shorter than its absolute path. */
export function withShortOrigins(info: ParameterInfo): ParameterInfo {
  return { ...info, origin: shorten(info.origin), shadows: info.shadows.map(shorten) };
}

function shorten(origin: string): string {
  const near = isAbsolute(origin) ? relative(process.cwd(), origin) : origin;
  return near.length < origin.length ? near : origin;
}
