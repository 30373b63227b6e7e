import { randomUUID } from 'node:crypto';
import {
  mkdir,
  open,
  readdir,
  readFile,
  readlink,
  realpath,
  rename,
  rm,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { isMissingFile, messageOf, ParameterError } from '../errors.ts';
import { isObject } from '../plain-data.ts';
import { toPath } from '../sources/read-text.ts';
import type { OverrideStore } from './store.ts';
import {
  applyWrite,
  checkCount,
  DEFAULT_HISTORY_LIMIT,
  deliverTo,
  FORMAT,
  type HistoryOptions,
  isChange,
  type StoredData,
  unreadableOverrides,
} from './stored-data.ts';

const MAX_LINKS = 40;
const DRAFT_SUFFIX = /\.[\da-f-]{36}\.tmp$/;

/**
 * Keeps the overrides of one process in a JSON file, so that they survive a restart or a crash.
 *
 * @example
 * await bindParams(container, { overrides: fileOverrides('/var/lib/shop/overrides.json') });
 */
export function fileOverrides(location: string | URL, options: HistoryOptions = {}): OverrideStore {
  const path = resolve(toPath(location));
  const historyLimit = checkCount('historyLimit', options.historyLimit ?? DEFAULT_HISTORY_LIMIT);
  let deliver: ReturnType<typeof deliverTo> | undefined;
  let writing: Promise<unknown> = Promise.resolve();
  let known: StoredData = { overrides: new Map(), history: [] };
  // Read afresh, in case a newer release has taken the file over.
  const current = async (): Promise<StoredData> => (await read(path)) ?? structuredClone(known);

  return {
    async open(listener) {
      deliver = deliverTo(listener);
      await removeDrafts(await targetOf(path));
      const data = await current().catch((error: ParameterError) => {
        if (error.code !== 'OVERRIDES_UNREADABLE') throw error;
        listener.error(error);
      });
      if (data) known = data;
      deliver(known.overrides);
    },
    write(write) {
      const turn = writing.then(async () => {
        const data = await current();
        const result = applyWrite(data, write, historyLimit);
        if (result === 'written') await save(await targetOf(path), data);
        known = data;
        deliver?.(data.overrides);
        return result !== 'stale';
      });
      writing = turn.catch(() => {});
      return turn;
    },
    history: async () => (await current()).history.filter(isChange),
    async close() {
      await writing;
    },
  };
}

async function read(path: string): Promise<StoredData | undefined> {
  const text = await readFile(path, 'utf8').catch((error: unknown) => {
    if (isMissingFile(error)) return '';
    throw unavailable(path, error);
  });
  if (text.trim() === '') return undefined;
  let json: Record<string, unknown> | null = null;
  try {
    // `trim` also drops a byte-order mark.
    json = JSON.parse(text.trim()) as Record<string, unknown> | null;
  } catch {
    // Reported below, without the parser's message, which quotes the text.
  }
  const { format, overrides, history } = json ?? {};
  if (format !== FORMAT || !isObject(overrides) || !Array.isArray(history)) {
    throw unreadableOverrides(path, format);
  }
  return { overrides: new Map(Object.entries(overrides)), history };
}

/** Where a chain of links ends, even if no file is there yet. A rename would replace the link itself. */
async function targetOf(path: string, hops = 0): Promise<string> {
  const target = await readlink(path).catch(() => undefined);
  if (target === undefined) return path;
  try {
    if (hops === MAX_LINKS) throw new Error('its symbolic links form a circle');
    // A relative link starts at the real folder, which may itself be behind a link.
    return targetOf(resolve(await realpath(dirname(path)), target), hops + 1);
  } catch (error) {
    throw unavailable(path, error);
  }
}

/** Whenever the process dies, the file is whole: either the old one or the new. */
async function save(path: string, { overrides, history }: StoredData): Promise<void> {
  const json = { format: FORMAT, overrides: Object.fromEntries(overrides), history };
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, `${JSON.stringify(json, null, 2)}\n`, { mode: 0o600, flush: true });
    await rename(draft, path);
  } catch (error) {
    await rm(draft).catch(() => {});
    throw unavailable(path, error);
  }
  // Makes the rename outlast a power cut. Not every system can, and the write has happened.
  await open(dirname(path))
    .then((folder) => folder.sync().finally(() => folder.close()))
    .catch(() => {});
}

/** A crash can leave a draft behind, with secrets in it. */
async function removeDrafts(path: string): Promise<void> {
  for (const name of await readdir(dirname(path)).catch(() => [])) {
    const isDraft = DRAFT_SUFFIX.test(name) && name.replace(DRAFT_SUFFIX, '') === basename(path);
    if (isDraft) await rm(join(dirname(path), name)).catch(() => {});
  }
}

function unavailable(path: string, cause: unknown): ParameterError {
  return new ParameterError(
    'OVERRIDES_UNAVAILABLE',
    `The overrides in ${path} cannot be reached (${messageOf(cause)}). Check the path, its permissions and the disk.`,
    { cause },
  );
}
