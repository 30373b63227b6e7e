import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { TraceMap } from '@jridgewell/trace-mapping';
import { RevisionTraceError, warnOnce } from '../errors.ts';
import { dependencyOf, mayBeLoaded, packageVersion } from '../locate/dependencies.ts';
import { restoreName } from '../locate/function-names.ts';
import { decodePath, printedName, type SourceMap } from '../locate/map-file.ts';
import { compiledPlace, followMap, lookUp, mapOf, type Place } from '../locate/source-maps.ts';
import type { BuiltSource, KeptMap } from '../manifest/format.ts';
import type { PlacedManifest } from '../manifest/placed.ts';
import type { Position } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { MAX_CHAIN, type Origin } from './origin.ts';

/** A place in the checkout, at the end of a chain of maps. */
interface Traced extends Place {
  path: string;
  isStale: boolean;
  name: string | undefined;
}

type Use = [output: string, reference: string];

const keptMaps = new WeakMap<KeptMap, TraceMap>();
const usesByName = new WeakMap<PlacedManifest, Map<string, Use[]>>();

/**
 * A frame's origin by what the manifest recorded of the build, where each source of each map could
 * still be checked against the checkout. `undefined` if the frame is from no recorded file.
 */
export function recordedOrigin(
  manifest: PlacedManifest,
  printed: Position,
  functionName: string | undefined,
): Origin | undefined {
  if (!manifest.data.outputs) return undefined;
  const asMapped = (): Origin | undefined => fromMappedName(manifest, printed, functionName);
  const asCompiled = (): Origin | undefined => {
    const path = isAbsolute(printed.file) ? manifest.pathOf(printed.file) : undefined;
    const step = path !== undefined && sourcesOf(manifest, path) && followMap(printed);
    if (!step || !sourcesOf(manifest, path)?.[step.source.reference]) return undefined;
    return fromOutput(manifest, path, printed, functionName) ?? { position: step };
  };
  // A sibling's compiled file is both, and the bundle may hold an older copy than the one on disk.
  return process.sourceMapsEnabled ? (asMapped() ?? asCompiled()) : (asCompiled() ?? asMapped());
}

/** Node has applied the map already, and the name that it made may have lost its meaning. */
function fromMappedName(
  manifest: PlacedManifest,
  printed: Position,
  functionName: string | undefined,
): Origin | undefined {
  const isRunning = !process.sourceMapsEnabled && attempt(() => existsSync(printed.file));
  if (isRunning) return undefined;
  const origins = usesOf(manifest, printed.file).flatMap(([output, reference]) => {
    const file = manifest.fileAt(output, printed.file);
    // A sibling that was left behind may seem to lie where the project's own files do.
    const fits = printedName(reference, file) === printed.file && manifest.pathOf(file) === output;
    const map = fits ? mapOf(file) : undefined;
    const place = map && compiledPlace(map, reference, printed);
    if (!place) return [];
    return fromOutput(manifest, output, { file, ...place }, functionName) ?? { position: printed };
  });
  const [origin] = origins;
  if (!origin) return undefined;
  if (origins.some(({ inCheckout }) => inCheckout?.path !== origin.inCheckout?.path)) {
    return { position: printed };
  }
  // Another version of a bundled package may be installed under the very same name.
  const folder = origin.packageTag && dependencyOf(printed.file)?.folder;
  const installed = folder && packageVersion(folder);
  if (installed && installed !== origin.packageTag && mayBeLoaded(folder))
    return { position: printed };
  return { ...origin, isStale: origins.some(({ isStale }) => isStale) };
}

function fromOutput(
  manifest: PlacedManifest,
  output: string,
  compiled: Position,
  functionName: string | undefined,
): Origin | undefined {
  const map = mapOf(compiled.file);
  const traced = map && trace(manifest, output, map, compiled, false);
  if (!traced) return undefined;
  const { path, line, column, isStale } = traced;
  if (isStale) {
    const message =
      `${compiled.file} was not built from the ${path} that the manifest describes, so those ` +
      'frames get no tag. Build again, then write the manifest.';
    warnOnce(new RevisionTraceError('REVISION_TRACE_STALE_BUILD', message));
  }
  const nameAt = (place: Place): string | undefined =>
    trace(manifest, output, map, place, true)?.name;
  const hasNames = map.trace.names.length > 0 || manifest.data.maps !== undefined;
  const folder = dependencyOf(`/${path}`)?.folder.slice(1);
  return {
    position: { file: manifest.fileAt(path), line, column },
    functionName:
      functionName && hasNames ? restoreName(functionName, compiled, nameAt) : undefined,
    inCheckout: { manifest, path },
    isStale,
    packageTag: folder && manifest.packageVersionAt(folder),
  };
}

/** Follows a compiled file's own map, then those that the manifest has kept. */
function trace(
  manifest: PlacedManifest,
  output: string,
  map: SourceMap,
  place: Place,
  isName: boolean,
): Traced | undefined {
  let mapped = lookUp(map.trace, place);
  const source = mapped && map.sources[mapped.sourceIndex];
  const first = source && sourcesOf(manifest, output)?.[source.reference];
  if (!mapped || !source || typeof first?.path !== 'string') return undefined;
  // The map may be newer than the manifest, so its own word counts where it has one.
  const canCompare = source.sum !== undefined && first.sum !== undefined;
  const isStale = canCompare ? source.sum !== first.sum : first.stale === true;
  let traced: Traced = { ...mapped, path: first.path, isStale };

  for (let step = 0; step < MAX_CHAIN && !traced.isStale; step++) {
    const kept: KeptMap | undefined = manifest.data.maps?.[traced.path];
    // A bundler that copies a line as it stands need not map each of its words.
    const column: number = mapped.column + (isName ? mapped.offset : 0);
    mapped = kept?.sources && lookUp(decoded(kept), { line: mapped.line, column }, !isName);
    const next =
      mapped && sourcesOf(manifest, traced.path)?.[kept?.sources[mapped.sourceIndex] ?? ''];
    if (!mapped || typeof next?.path !== 'string') break;
    const name = mapped.name ?? traced.name;
    traced = { ...mapped, name, path: next.path, isStale: next.stale === true };
  }
  return traced;
}

function sourcesOf(
  manifest: PlacedManifest,
  output: string,
): Record<string, BuiltSource | undefined> | undefined {
  return manifest.data.outputs?.[output];
}

function decoded(kept: KeptMap): TraceMap {
  let map = keptMaps.get(kept);
  if (!map) keptMaps.set(kept, (map = new TraceMap({ version: 3, ...kept })));
  return map;
}

/** The outputs that have a source of the same last name. */
function usesOf(manifest: PlacedManifest, file: string): Use[] {
  let index = usesByName.get(manifest);
  if (!index) {
    const uses = Object.entries(manifest.data.outputs ?? {}).flatMap(([output, sources]) =>
      Object.keys(sources ?? {}).map((reference): Use => [output, reference]),
    );
    usesByName.set(manifest, (index = Map.groupBy(uses, ([, reference]) => lastName(reference))));
  }
  return index.get(lastName(file)) ?? [];
}

function lastName(file: string): string {
  return decodePath(
    file
      .split(/[/\\]/)
      .at(-1)
      ?.replace(/[?#].*/, '') ?? '',
  );
}
