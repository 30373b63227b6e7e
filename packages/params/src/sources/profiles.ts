import { basename, extname } from 'node:path';
import { ParameterError, type Warning } from '../errors.ts';
import type { Source } from './source.ts';

/** One name, several with commas between them, or an array. Later ones win. */
export type Profile = string | readonly string[];

export function profilesOf(profile: Profile | undefined): string[] {
  // `process.env.X && 'prod'` and its like give other empty values than `undefined`.
  const given: unknown[] = [profile || []].flat();
  if (!given.every((each) => typeof each === 'string')) {
    const message = "profile must be a name or an array of names, such as ['prod', 'eu'].";
    throw new ParameterError('INVALID_OPTIONS', message);
  }
  const names = given.flatMap((each) => each.split(',')).map((name) => name.trim());
  return [...new Set(names.reverse())].filter(Boolean).reverse();
}

/** `app.yaml` gives `app.prod.yaml` and `app-prod.yaml`, and `.env` gives `.env.prod` and `.env-prod`. */
export function overlaysOf(path: string, profile: string): string[] {
  const extension = basename(path).startsWith('.env') ? '' : extname(path);
  const stem = path.slice(0, path.length - extension.length);
  return ['.', '-'].map((separator) => `${stem}${separator}${profile}${extension}`);
}

/** A warning for each profile, of `bindParams` or of a single file, that no file has. */
export function missingProfiles(given: readonly string[], sources: readonly Source[]): Warning[] {
  const overlays = sources.flatMap(({ options }) => options.overlay ?? []);
  // A provider of the user's own may be what the profile is for.
  const unsought = sources.some(({ options }) => options.isCustom) ? [] : given;
  return [...new Set([...unsought, ...overlays.map(({ profile }) => profile)])].flatMap((name) => {
    const sought = overlays.filter(({ profile }) => profile === name);
    if (sought.some(({ exists }) => exists)) return [];
    const places = sought.flatMap((overlay) => overlay.places).join(' or ');
    const cure = places ? `create ${places}` : 'list a file() among the providers';
    const message = `No file has the profile ${JSON.stringify(name)}, so it changes nothing. Correct its name, or ${cure}.`;
    return { code: 'PROFILE_NOT_FOUND', message };
  });
}
