import { isAbsolute, posix } from 'node:path';
import { dependencyOf, packageVersion, storedVersion } from '../locate/dependencies.ts';
import { restoreName } from '../locate/function-names.ts';
import { type MapSource, sumOf } from '../locate/map-file.ts';
import { followMap, lookUp, mapOf } from '../locate/source-maps.ts';
import { webpackPath } from '../locate/webpack.ts';
import type { PlacedManifest } from '../manifest/placed.ts';
import type { Position } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { readText } from '../support/text.ts';
import { MAX_CHAIN, type Origin } from './origin.ts';

type Step = Position & { source: MapSource };

/**
 * A frame's origin by what lies on this machine: for a file that runs as it was written, for an
 * installed package, and for a build that no manifest has seen.
 */
export function inferredOrigin(
  manifests: PlacedManifest[],
  printed: Position,
  name: string | undefined,
): Origin {
  const steps = followMaps(printed);
  const { file, line, column } = steps.at(-1) ?? printed;
  const origin: Origin = { position: { file, line, column } };
  const trace = steps.length > 0 ? mapOf(printed.file)?.trace : undefined;
  if (name && trace?.names.length) {
    origin.functionName = restoreName(name, printed, (place) => lookUp(trace, place)?.name);
  }
  for (const manifest of manifests) {
    const path = pathIn(manifest, printed, steps);
    if (path === undefined || !manifest.recorded(path)) continue;
    // In webpack's `eval` modes the file is known, but the line is that of the compiled module.
    if (steps.length === 0 && !isAbsolute(file))
      return { ...origin, evaluatedFrom: manifest.recorded(path) };
    const isMoved = !isAbsolute(file) || manifest.isInCopy(file);
    const position = isMoved ? { file: manifest.fileAt(path), line, column } : origin.position;
    return { ...origin, position, inCheckout: { manifest, path } };
  }
  return { ...origin, packageTag: packageTagOf(manifests, printed, steps.at(-1)) };
}

function followMaps(printed: Position): Step[] {
  const steps: Step[] = [];
  const folder = dependencyOf(printed.file)?.folder;
  for (let from = printed; steps.length < MAX_CHAIN;) {
    const step = followMap(from, steps.length > 0);
    const stepFolder = step && dependencyOf(step.file)?.folder;
    // A package's map may point out of its folder, at what it inlined on the machine that built it.
    // Whatever lies at that path here is other code, or another version.
    if (!step || (folder && folder !== stepFolder)) break;
    steps.push(step);
    if (step.file === from.file || stepFolder !== folder || !isTextOnDisk(step, true)) break;
    from = step;
  }
  return steps;
}

function pathIn(manifest: PlacedManifest, printed: Position, steps: Step[]): string | undefined {
  const last = steps.at(-1);
  const inContext = webpackPath(last?.source.name ?? printed.file);
  if (inContext) return posix.join(manifest.data.project, inContext).normalize();
  const { file } = last ?? printed;
  if (!isAbsolute(file)) return undefined;
  if (last && steps.every(({ source }) => source.route)) {
    // Following the maps inside the checkout keeps the names of this machine's folders out of it.
    const path = steps.reduce(
      (from, { source }) => posix.join(from, '..', source.route as string),
      manifest.pathOf(printed.file),
    );
    if (!path.startsWith('../')) return path.normalize();
  }
  return manifest.guessPath(file);
}

function packageTagOf(
  manifests: PlacedManifest[],
  printed: Position,
  last: Step | undefined,
): string | undefined {
  const folder = dependencyOf((last ?? printed).file)?.folder;
  if (!folder) return undefined;
  const recorded = (): string | undefined => {
    const inContext = webpackPath(last?.source.name ?? printed.file);
    const inProject = inContext && dependencyOf(inContext)?.folder;
    const versionIn = (manifest: PlacedManifest): string | undefined => {
      if (inProject) return manifest.packageVersionAt(posix.join(manifest.data.project, inProject));
      return isAbsolute(folder) ? manifest.packageVersion(folder) : undefined;
    };
    return manifests.map(versionIn).find(Boolean);
  };
  if (!last || dependencyOf(printed.file)) return packageVersion(folder) ?? recorded();
  // It was bundled. What is installed under that name now counts only if it is the same text.
  return (
    storedVersion(folder) ??
    recorded() ??
    (isTextOnDisk(last, false) ? packageVersion(folder) : undefined)
  );
}

/** Whether the file on this machine is the one that was compiled. */
function isTextOnDisk({ file, source }: Step, ifUnknown: boolean): boolean {
  if (source.sum === undefined) return ifUnknown;
  return attempt(() => sumOf(readText(file))) === source.sum;
}
