import { fileAccessError, RevisionTraceError } from '../errors.ts';
import { attempt } from '../support/attempt.ts';
import { readText } from '../support/text.ts';

export const MANIFEST_NAME = 'revisions.json';
export const MANIFEST_FORMAT = 'revision-trace';
export const MANIFEST_VERSION = 1;

/** What `revision-trace manifest` writes. Paths start at the top of the checkout, unless noted. */
export interface Manifest {
  format: string;
  version: number;
  /** The project's folder, from the manifest's own folder. */
  root: string;
  /** The project's folder. */
  project: string;
  /** The checkout itself, then its submodules or externals. */
  repositories: Repository[];
  /** `name@version` by folder, for bundles that run without `node_modules`. */
  packages: Record<string, string>;
  /** The manifest's own folder. */
  folder?: string | undefined;
  /** For each compiled file, the sources of its map, by the names that the map gives them. */
  outputs?: Record<string, Record<string, BuiltSource | undefined> | undefined> | undefined;
  /** The maps of compiled files that a bundle has inlined, and that need not be deployed with it. */
  maps?: Record<string, KeptMap | undefined> | undefined;
  /** The checkout's own packages that the project uses. */
  workspaces?: Workspace[] | undefined;
}

export interface BuiltSource {
  /** Absent where the name fits no file, or several. */
  path?: string | undefined;
  /** The checksum of the file's text. */
  sum?: number | undefined;
  /** Whether the map had been made from another text. */
  stale?: boolean | undefined;
}

export interface KeptMap {
  sources: string[];
  names: string[];
  mappings: string;
}

export interface Workspace {
  name: string;
  folder: string;
  /** The checksum of each code file, by which a copy in `node_modules` is recognised. */
  files: Record<string, number | undefined>;
}

export interface Repository {
  /** `git` or `svn`. */
  vcs: string;
  folder: string;
  url?: string | undefined;
  /** The revision that was checked out. */
  head: string;
  /** Each file's last revision, by its path in this repository. `null` if the clone lacks it. */
  files: Record<string, string | null | undefined>;
  /** The files that had changes that were not committed. */
  dirty: string[];
  /**
   * For svn, the revision that a file was checked out at, where that is not `head`. `null` for a
   * file that was switched to another address.
   */
  bases?: Record<string, string | null | undefined> | undefined;
}

/** The JSON in a file, or `undefined` if it holds something else. */
export function readJson(path: string): unknown {
  try {
    const text = readText(path);
    return attempt(() => JSON.parse(text) as unknown);
  } catch (cause) {
    throw fileAccessError('read', path, cause);
  }
}

/** Whether a value claims to be a manifest, of any version. */
export function claimsFormat(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && value['format'] === MANIFEST_FORMAT;
}

export function refuseNewer(value: Record<string, unknown>, place: string): void {
  const { version } = value;
  if (typeof version !== 'number' || version <= MANIFEST_VERSION) return;
  throw new RevisionTraceError(
    'REVISION_TRACE_MANIFEST_NEWER',
    `${place} has format version ${version}, and this release knows ${MANIFEST_VERSION}. ` +
      'Upgrade @injectpoint/revision-trace.',
  );
}

export function checkManifest(value: unknown, place: string): Manifest {
  if (claimsFormat(value)) {
    refuseNewer(value, place);
    const { version, root, project, repositories, packages } = value;
    const { outputs = {}, maps = {}, workspaces = [] } = value;
    const isValid =
      version === MANIFEST_VERSION &&
      [root, project].every(isString) &&
      [packages, outputs, maps].every(isRecord) &&
      Array.isArray(workspaces) &&
      workspaces.every(
        (each) => isRecord(each) && isString(each['folder']) && isRecord(each['files']),
      ) &&
      Array.isArray(repositories) &&
      repositories.every(isRepository);
    if (isValid) return value as unknown as Manifest;
  }
  throw new RevisionTraceError(
    'REVISION_TRACE_MANIFEST_INVALID',
    `${place} is damaged, or is not a revision manifest. Write it again with "revision-trace manifest".`,
  );
}

function isRepository(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { vcs, folder, url = '', head, files, dirty } = value;
  return (
    (vcs === 'git' || vcs === 'svn') &&
    [folder, url, head].every(isString) &&
    isRecord(files) &&
    Array.isArray(dirty)
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isString(value: unknown): boolean {
  return typeof value === 'string';
}
