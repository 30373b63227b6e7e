import { isAbsolute, resolve } from 'node:path';
import { declarationCount, declaredRevision } from '../declared/registry.ts';
import { RevisionTraceError, warnOnce } from '../errors.ts';
import { dependencyOf } from '../locate/dependencies.ts';
import { originalPosition } from '../locate/source-maps.ts';
import { findManifests, type Manifests } from '../manifest/find.ts';
import { inferredOrigin } from '../origin/inferred.ts';
import type { Origin } from '../origin/origin.ts';
import { recordedOrigin } from '../origin/recorded.ts';
import { parseFrame, type Position, positionOf, type StackFrame } from '../stack/frame.ts';
import { readString, show } from '../stack/thrown.ts';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { isInside, relativePath, routeBetween } from '../support/paths.ts';
import { shorten } from '../support/text.ts';
import type { RenderOptions, RevisionSource } from './options.ts';
import { createLinker, type Linker } from './permalinks.ts';
import { formatTag } from './tags.ts';
import type { TraceFrame } from './trace.ts';

const MAX_CACHED_FRAMES = 10_000;
const MAX_CACHED_STACKS = 500;
const MAX_CACHED_STACK_LENGTH = 8_192;
const RECENT_SLOTS = 128;
const MAX_FRAMES = 200;
const MAX_LINE_LENGTH = 4_096;
const MAX_TAG_LENGTH = 200;
const NOWHERE: StackFrame = {
  functionName: undefined,
  file: undefined,
  line: undefined,
  column: undefined,
  async: false,
};

export interface ResolvedStack {
  body: string;
  frames: readonly TraceFrame[];
  /** How many more there were. */
  omitted: number;
}

/** Turns lines of a stack into tagged frames. Equal lines give the very same, frozen, frame. */
export class FrameResolver {
  readonly #frames = new BoundedCache<string, TraceFrame>(MAX_CACHED_FRAMES);
  readonly #stacks = new BoundedCache<string, ResolvedStack>(MAX_CACHED_STACKS);
  readonly #recent = Array.from<ResolvedStack | undefined>({ length: RECENT_SLOTS });
  readonly #sources: readonly RevisionSource[];
  readonly #link: Linker;
  readonly #manifests: Manifests;
  readonly #chosenRoot: string | undefined;
  readonly #defaultRoot: string;
  #declarationCount = declarationCount();

  constructor(options: RenderOptions, cwd: string) {
    this.#sources = [...(options.sources ?? [])];
    this.#link = createLinker(options.permalinks);
    this.#chosenRoot = options.root === undefined ? undefined : resolve(cwd, options.root);
    this.#manifests = findManifests(options.manifest, this.#chosenRoot, cwd);
    this.#defaultRoot = this.#chosenRoot ?? this.#manifests.root ?? cwd;
  }

  resolve(body: string): ResolvedStack {
    this.#dropOutdated();
    if (body.length > MAX_CACHED_STACK_LENGTH) return this.#resolveLines(body);
    // Comparing two texts is many times faster than hashing one, so first try the last of its length.
    const slot = body.length % RECENT_SLOTS;
    const recent = this.#recent[slot];
    if (recent?.body === body) return recent;
    return (this.#recent[slot] = cached(this.#stacks, body, (text) => this.#resolveLines(text)));
  }

  /** One line of a stack. One that is too long to be a frame is kept as text. */
  frame(line: string): TraceFrame {
    this.#dropOutdated();
    if (line.length > MAX_LINE_LENGTH) return { ...NOWHERE, text: line };
    return cached(this.#frames, line, (text) => this.#read(text));
  }

  #dropOutdated(): void {
    if (this.#declarationCount === declarationCount()) return;
    this.#declarationCount = declarationCount();
    this.#recent.fill(undefined);
    this.#stacks.clear();
    this.#frames.clear();
  }

  #resolveLines(body: string): ResolvedStack {
    const lines = body ? body.split('\n') : [];
    const frames = lines
      .slice(0, MAX_FRAMES)
      .map((line) => this.frame(shorten(line, MAX_LINE_LENGTH)));
    return { body, frames: Object.freeze(frames), omitted: lines.length - frames.length };
  }

  #read(text: string): TraceFrame {
    const frame = parseFrame(text) ?? NOWHERE;
    const position = positionOf(frame);
    const located = position && attempt(() => this.#locate(position, frame.functionName));
    return Object.freeze({ ...frame, ...(located ?? { text: text.trimEnd() }) });
  }

  #locate(printed: Position, functionName: string | undefined): Partial<TraceFrame> {
    if (printed.file.startsWith('node:')) return printed;
    const origin = this.#originOf(printed, functionName);
    const { inCheckout, isStale, evaluatedFrom } = origin;
    const { line, column } = origin.position;
    const position = { file: origin.position.file, line, column };
    const recorded = isStale ? undefined : inCheckout?.manifest.recorded(inCheckout.path);
    const dependency = dependencyOf(position.file);
    const file = dependency?.shortPath ?? this.#shownPath(origin);

    const custom = this.#askSources(position);
    const revision =
      declaredRevision(printed, originalPosition(printed)) ?? (recorded ?? evaluatedFrom)?.revision;
    const tag = custom ?? (revision && formatTag(revision)) ?? (!isStale && origin.packageTag);
    const isLinkable = !dependency && !isStale && !evaluatedFrom;
    const target =
      recorded ?? (revision && isLinkable ? { revision, url: undefined, path: file } : undefined);
    const link = target && this.#link(target, line);
    return {
      ...position,
      file,
      functionName: origin.functionName ?? functionName,
      ...(tag && { tag: cleanTag(tag) }),
      ...(revision && !custom && { revision: revision.id }),
      ...(link && { link }),
    };
  }

  #originOf(printed: Position, functionName: string | undefined): Origin {
    const manifests = [...new Set(this.#manifests.near(printed.file))];
    for (const manifest of manifests) {
      const origin = recordedOrigin(manifest, printed, functionName);
      if (origin) return origin;
    }
    return inferredOrigin(manifests, printed, functionName);
  }

  #shownPath({ position: { file }, inCheckout }: Origin): string {
    if (inCheckout) {
      const { manifest, path } = inCheckout;
      const root = this.#chosenRoot ?? manifest.root;
      return root === manifest.root
        ? routeBetween(manifest.data.project, path)
        : relativePath(root, file);
    }
    const root = this.#defaultRoot;
    return isAbsolute(file) && isInside(root, file) ? relativePath(root, file) : file;
  }

  #askSources(position: Position): string | undefined {
    for (const source of this.#sources) {
      try {
        const tag: unknown = source.revisionOf({ ...position });
        if (typeof tag === 'string' && tag) return tag;
        // It came too late to use, and must not end the process by rejecting.
        if (tag instanceof Promise) tag.catch(() => {});
        if (tag) throw new Error('it returned something other than a string');
      } catch (error) {
        const reason = readString(error, 'message') ?? show(error);
        const message = `A RevisionSource was skipped: ${reason}. Make revisionOf return a string or undefined.`;
        warnOnce(new RevisionTraceError('REVISION_TRACE_SOURCE_FAILED', message));
      }
    }
    return undefined;
  }
}

/** The key is a slice that would keep its whole stack alive, so the cache gets a copy. */
function cached<T>(cache: BoundedCache<string, T>, key: string, compute: (key: string) => T): T {
  return cache.peek(key) ?? cache.get(structuredClone(key), compute);
}

/** A tag stays on its line and inside its brackets, whatever was declared. */
function cleanTag(tag: string): string {
  return tag
    .slice(0, MAX_TAG_LENGTH)
    .replace(/\s+/g, ' ')
    .replaceAll('[', '(')
    .replaceAll(']', ')');
}
