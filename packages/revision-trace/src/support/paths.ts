import { dirname, isAbsolute, posix, relative, sep } from 'node:path';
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

/** Whether a location is an address such as `webpack://...`. `C:` is a drive. */
export function hasScheme(location: string): boolean {
  return /^[a-z][\w+.-]+:/i.test(location);
}

/** `relativePath` for two paths from the top of a checkout, either of which may climb out of it. */
export function routeBetween(from: string, to: string): string {
  const deep = '/_'.repeat(64);
  return posix.relative(`${deep}/${from}`, `${deep}/${to}`);
}
