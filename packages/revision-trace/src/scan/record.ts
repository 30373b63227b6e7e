import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { RevisionTraceError } from '../errors.ts';
import { dependencyOf, packageVersion } from '../locate/dependencies.ts';
import { checksumOfFile } from '../manifest/copies.ts';
import type { BuiltSource, Manifest, Repository } from '../manifest/format.ts';
import { isInside, relativePath } from '../support/paths.ts';
import { sumOfFile } from './compare.ts';
import { type Layout, type Match, scanOutputs } from './outputs.ts';
import { isFile } from './sources.ts';
import { CODE_FILE, walk } from './walk.ts';
import { buildWarnings } from './warnings.ts';
import { findWorkspaces } from './workspaces.ts';

export interface Places {
  top: string;
  project: string;
  /** The manifest. */
  out: string;
}

/**
 * Adds to a manifest what only the build's own machine can tell: which file each map's source is,
 * whether it is still that text, and what will not be deployed. Gives the warnings.
 */
export function recordBuild(
  manifest: Manifest,
  places: Places,
  hasHistory: boolean,
): RevisionTraceError[] {
  const { top, project, out } = places;
  const pathOf = (file: string): string => relativePath(top, file).normalize();
  const filesOf = (pick: (repository: Repository) => string[]): Set<string> =>
    new Set(
      manifest.repositories.flatMap((each) =>
        pick(each).map((path) => join(top, each.folder, path)),
      ),
    );
  const sources = filesOf(({ files }) => Object.keys(files));
  const dirty = filesOf((each) => each.dirty);
  const layout: Layout = {
    top,
    project,
    sources,
    isCommitted: (file) => hasHistory && sources.has(file) && !dirty.has(file),
    workspaces: findWorkspaces(project, sources),
  };

  const own = new Set(manifest.repositories.map(({ folder }) => join(top, folder)));
  const isOtherCheckout = (folder: string): boolean =>
    !own.has(folder) && existsSync(join(folder, '.git'));
  const folders = [
    project,
    ...(isInside(top, out) ? [dirname(out)] : []),
    ...layout.workspaces.map(({ folder }) => folder),
  ];
  // A manifest written above the project does not make all that lies there part of the build.
  const roots = folders.filter((folder) => folder === project || !isInside(folder, project));
  const walked = new Map(roots.map((folder) => [folder, walk(folder, isOtherCheckout)]));
  const { outputs, maps } = scanOutputs([...new Set([...walked.values()].flat())], layout);

  const [stale, newer] = [new Set<string>(), new Set<string>()];
  const entryOf = (output: string, match: Match | undefined): BuiltSource => {
    if (!match) return {};
    const { file, verdict } = match;
    const path = pathOf(file);
    const folder = dependencyOf(`/${path}`)?.folder.slice(1);
    const version = folder && packageVersion(join(top, folder));
    if (version) manifest.packages[folder] = version;
    const main = manifest.repositories[0];
    if (!hasHistory && main && !folder && isFile(file)) main.files[path] = null;
    if (sources.has(file) || outputs.has(file) || folder) {
      const pair = `${relativePath(project, output)} from ${relativePath(project, file)}`;
      if (verdict === 'different') stale.add(pair);
      // A checkout writes committed files in any order.
      if (verdict === 'newer' && !folder && !layout.isCommitted(output)) newer.add(pair);
    }
    // A file compiled in place no longer holds its source.
    const sum = file === output ? undefined : sumOfFile(file);
    return { path, sum, ...(verdict === 'different' && { stale: true }) };
  };
  const record = <T, U>(
    map: Map<string, T>,
    keyOf: (key: string) => string,
    convert: (value: T, key: string) => U,
  ): Record<string, U> =>
    Object.fromEntries([...map].map(([key, value]) => [keyOf(key), convert(value, key)]));

  if (outputs.size > 0) {
    manifest.outputs = record(outputs, pathOf, (matches, output) =>
      record(matches, String, (match) => entryOf(output, match)),
    );
  }
  if (maps.size > 0) manifest.maps = record(maps, pathOf, (map) => map);
  if (!hasHistory) {
    for (const output of outputs.keys()) delete manifest.repositories[0]?.files[pathOf(output)];
  }
  if (layout.workspaces.length > 0) {
    manifest.workspaces = layout.workspaces.map(({ name, folder }) => {
      const files = (walked.get(folder) ?? []).filter((file) => CODE_FILE.test(file));
      const sums = files.map(
        (file) => [relativePath(folder, file), checksumOfFile(file) ?? 0] as const,
      );
      return { name, folder: pathOf(folder), files: Object.fromEntries(sums) };
    });
  }

  const buildFolders =
    dirname(out) === project ? [join(project, 'dist'), join(project, 'build')] : [dirname(out)];
  const besideManifest = [...new Set([...walked.values()].flat())].filter((file) =>
    buildFolders.some((folder) => file.startsWith(folder + sep) && !isInside(folder, project)),
  );
  const unmapped = besideManifest.filter((file) => /\.[cm]?js$/.test(file) && !sources.has(file));
  const unmappedPaths = outputs.size > 0 ? [] : unmapped.map((file) => relativePath(project, file));
  return buildWarnings(stale, newer, unmappedPaths);
}
