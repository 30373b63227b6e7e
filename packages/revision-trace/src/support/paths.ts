import { dirname, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from './attempt.ts';

/** `folder` and every folder above it, nearest first. */
export function ancestors(folder: string): string[] {
  const folders = [folder];
  while (folder !== dirname(folder)) folders.push((folder = dirname(folder)));
  return folders;
}

/** A relative path with forward slashes, as traces and manifests write it on every system. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

export function isInside(folder: string, path: string): boolean {
  const route = relativePath(folder, path);
  return route !== '..' && !route.startsWith('../') && !isAbsolute(route);
}

/** Turns a `file:` URL of any system into a path, and leaves other locations as they are. */
export function plainPath(location: string): string {
  if (!location.startsWith('file://')) return location;
  const windows = /^file:\/\/(?:\/[a-z]:|(?!localhost\/)[^/])/i.test(location);
  return attempt(() => fileURLToPath(location, { windows })) ?? location;
}

/** `process.cwd` throws once a deployment has deleted the folder. */
export function workingFolder(): string {
  return attempt(() => process.cwd()) ?? '/';
}
