import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { encodedMappings } from '@jridgewell/trace-mapping';
import { dependencyOf } from '../locate/dependencies.ts';
import { readMap, type SourceMap } from '../locate/map-file.ts';
import { checksumOfFile } from '../manifest/copies.ts';
import type { KeptMap } from '../manifest/format.ts';
import { attempt } from '../support/attempt.ts';
import { isInside, relativePath } from '../support/paths.ts';
import { compareSource, type Verdict } from './compare.ts';
import { packageFolderOf, SourceFinder } from './sources.ts';
import type { WorkspacePackage } from './workspaces.ts';

export interface Layout {
  top: string;
  project: string;
  /** The files that have a revision. */
  sources: Set<string>;
  /** Those of them that are committed as they are. */
  isCommitted(file: string): boolean;
  workspaces: WorkspacePackage[];
}

export interface Match {
  file: string;
  verdict: Verdict;
}

export interface ScannedBuild {
  /** For each compiled file, the file behind each of its map's sources, if there is exactly one. */
  outputs: Map<string, Map<string, Match | undefined>>;
  /** The maps of the compiled files that were compiled again. */
  maps: Map<string, KeptMap>;
}

/** A source that several files may stand for. */
interface Open {
  settle: (match: Match | undefined) => void;
  /** Each with the folder that the source's path would then start from. */
  options: (Match & { base: string })[];
}

const JAVASCRIPT = /\.[cm]?js$/;

/** Reads the maps of a build while its sources are at hand. All paths are absolute. */
export function scanOutputs(files: string[], layout: Layout): ScannedBuild {
  const finder = new SourceFinder(layout.top, layout.project, [...layout.sources]);
  const build: ScannedBuild = { outputs: new Map(), maps: new Map() };
  const listed = new Set(files);
  // A committed script is read only if a map lies beside it: there may be many thousands.
  const mayBeOutput = (file: string): boolean =>
    JAVASCRIPT.test(file) && (listed.has(`${file}.map`) || !layout.isCommitted(file));
  const queue = new Set(files.filter(mayBeOutput));
  const guesses = new Map<string, Open[]>();

  for (const output of queue) {
    const map = readMap(output);
    if (!map) continue;
    const matches = new Map<string, Match | undefined>();
    build.outputs.set(output, matches);
    let home: string | undefined;
    for (const [index, source] of map.sources.entries()) {
      if (!source) continue;
      const { files: found, isGuess, tail } = finder.find(output, map, source);
      const options = found.map((candidate) => {
        const file = inWorkspace(candidate, layout);
        const base = candidate.endsWith(tail) ? candidate.slice(0, -tail.length) : '';
        return { file, base, verdict: compareSource(file, output, map, index) };
      });
      const settle = (match: Match | undefined): void => void matches.set(source.reference, match);
      if (isGuess) {
        home ??= packageFolderOf(output, layout.top);
        const key = `${home}\0${map.sourceRoot}`;
        if (!guesses.has(key)) guesses.set(key, []);
        guesses
          .get(key)
          ?.push({ settle, options: narrow(options, home, layout.isCommitted(output)) });
      } else settle(options[0]);
      for (const { file } of options) {
        if (
          JAVASCRIPT.test(file) &&
          !dependencyOf(relativePath(layout.top, file).replace(/^/, '/'))
        )
          queue.add(file);
      }
    }
  }
  guesses.forEach(settleByVote);

  for (const [output, matches] of build.outputs) {
    for (const match of matches.values()) {
      const file = match?.file ?? output;
      const map =
        file !== output && build.outputs.has(file) && !build.maps.has(file) && readMap(file);
      if (map) build.maps.set(file, keep(map));
    }
  }
  return build;
}

function narrow(options: Open['options'], home: string, isCommitted: boolean): Open['options'] {
  const same = options.filter(({ verdict }) => verdict === 'same');
  // A committed bundle may be another project's, whose `src/index.js` is not ours.
  if (isCommitted && same.length === 0) return [];
  const prefer = (from: typeof options, test: (each: Match) => boolean): typeof options =>
    from.some(test) ? from.filter(test) : from;
  const plausible = same.length > 0 ? same : options;
  const near = prefer(plausible, ({ file }) => isInside(home, file));
  return prefer(near, ({ verdict }) => verdict !== 'different');
}

/** The sources of one build start from one folder: the one that explains most of them. */
function settleByVote(sources: Open[]): void {
  const votes = Map.groupBy(
    sources.flatMap(({ options }) => options),
    ({ base }) => base,
  );
  const votesFor = ({ base }: { base: string }): number => votes.get(base)?.length ?? 0;
  for (const { options, settle } of sources) {
    const [best, second] = options.toSorted((a, b) => votesFor(b) - votesFor(a));
    settle(best && second && votesFor(best) === votesFor(second) ? undefined : best);
  }
}

/** A bundler may have read a workspace package through a link, or from a copy, in `node_modules`. */
function inWorkspace(file: string, { top, sources, workspaces }: Layout): string {
  const folder = dependencyOf(file)?.folder;
  if (!folder || sources.has(file)) return file;
  const real = attempt(() => realpathSync(file)) ?? file;
  if (isInside(top, real) && !dependencyOf(real)) return real;
  const originals = workspaces
    .filter(({ name }) => folder.endsWith(`/node_modules/${name}`))
    .map((workspace) => join(workspace.folder, relativePath(folder, file)));
  const sum = originals.length > 0 ? checksumOfFile(file) : undefined;
  return originals.find((each) => sum !== undefined && checksumOfFile(each) === sum) ?? file;
}

function keep({ trace, sources }: SourceMap): KeptMap {
  return {
    sources: sources.map((source) => source?.reference ?? ''),
    names: trace.names,
    mappings: encodedMappings(trace),
  };
}
