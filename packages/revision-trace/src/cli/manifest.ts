import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileAccessError, RevisionTraceError } from '../errors.ts';
import {
  claimsFormat,
  MANIFEST_FORMAT,
  MANIFEST_NAME,
  readJson,
  refuseNewer,
} from '../manifest/format.ts';
import { buildManifest, type Built } from '../scan/build.ts';
import { findWorkspaceTop } from '../scan/workspaces.ts';
import { attempt } from '../support/attempt.ts';
import { isInside } from '../support/paths.ts';
import { count, readText } from '../support/text.ts';
import {
  type BuildRevision,
  HASH,
  parseBuildRevision,
  revisionFromEnvironment,
} from '../vcs/build-revision.ts';
import { findCheckout, webUrl } from '../vcs/checkout.ts';
import { report, usageError } from './report.ts';

export interface ManifestOptions {
  out?: string;
  url?: string;
  commit?: string;
}

export async function manifestCommand(paths: string[], options: ManifestOptions): Promise<void> {
  const { out = MANIFEST_NAME, url, commit } = options;
  // An empty value is what a Docker ARG that nobody set expands to.
  const given = commit?.trim() ? parseBuildRevision(commit.trim()) : undefined;
  if (commit?.trim() && !given)
    throw usageError('--commit takes a git hash or tag, or an svn revision number.');
  if (url !== undefined && !webUrl(url))
    throw usageError('--url is not the address of a repository.');

  const { manifest, warnings, target, revision } = await build(paths, out, given).catch(
    (error: RevisionTraceError) => {
      if (commit === undefined || error.code !== 'REVISION_TRACE_NO_CHECKOUT') throw error;
      const message = `${process.cwd()} is not inside a git or svn checkout, and --commit is empty. In a Dockerfile, declare its ARG after FROM, and set it with --build-arg.`;
      throw new RevisionTraceError(error.code, message);
    },
  );
  const [main] = manifest.repositories;
  if (main && url !== undefined) main.url = webUrl(url);
  writeWhole(target, `${JSON.stringify(manifest, undefined, 2)}\n`);

  for (const warning of warnings) report('warning', warning);
  if (given && main && isOther(given, main.head)) {
    const message = `The checkout is at ${main.head}, not at ${given.id}, and its own history was used. Check out the revision that you mean, or leave --commit out.`;
    report('warning', new RevisionTraceError('REVISION_TRACE_COMMIT_IGNORED', message));
  }
  const files = manifest.repositories.flatMap((each) => Object.keys(each.files)).length;
  const dirty = manifest.repositories.flatMap((each) => each.dirty).length;
  console.log(
    `Recorded ${count(files, 'file')} in ${out}${dirty ? `, ${dirty} with uncommitted changes` : ''}.`,
  );
  if (revision) {
    console.log(
      `There is no history here, so each is tagged with ${revision.id}, from ${revision.variable ?? '--commit'}.`,
    );
  }
}

/** A tag's name cannot be compared without asking git. */
function isOther({ vcs, id }: BuildRevision, head: string): boolean {
  return vcs === 'svn' ? id !== head : HASH.test(id) && !head.startsWith(id);
}

/** From the checkout's history if there is one, or else from the revision of the build. */
async function build(
  paths: string[],
  out: string,
  given: BuildRevision | undefined,
): Promise<Built & { target: string; revision: BuildRevision | undefined }> {
  const project = process.cwd();
  const from = async (top: string, revision?: BuildRevision): ReturnType<typeof build> => {
    const stray = paths.find((path) => !existsSync(path) || !isInside(top, resolve(path)));
    if (stray !== undefined) throw usageError(`${stray} is not a file or folder of this checkout.`);
    const target = prepareOutput(resolve(out));
    const only = paths.map((path) => resolve(path));
    return {
      ...(await buildManifest({ top, project, out: target }, only, revision)),
      target,
      revision,
    };
  };
  try {
    return await from(findCheckout(project).top);
  } catch (error) {
    const { code } = error as RevisionTraceError;
    const revision =
      code === 'REVISION_TRACE_NO_CHECKOUT' ? (given ?? revisionFromEnvironment()) : undefined;
    if (revision) return from(findWorkspaceTop(project), revision);
    // An image may hold `.git`, but no git.
    if (!given || code !== 'REVISION_TRACE_COMMAND_FAILED') throw error;
    report('warning', error as RevisionTraceError);
    return from(findCheckout(project).top, given);
  }
}

/** Makes sure that nothing of value is overwritten, and gives the real path. */
function prepareOutput(path: string): string {
  if (existsSync(path)) {
    const json = readJson(path);
    if (claimsFormat(json)) refuseNewer(json, path);
    else if (json !== undefined || !isRemnant(readText(path))) {
      throw new RevisionTraceError(
        'REVISION_TRACE_OUTPUT_TAKEN',
        `${path} exists and is not a revision manifest. Delete it, or choose another file with --out.`,
      );
    }
  }
  try {
    mkdirSync(dirname(path), { recursive: true });
    return join(realpathSync(dirname(path)), basename(path));
  } catch (cause) {
    throw fileAccessError('write', path, cause);
  }
}

/** An empty file, or a manifest that was cut short. */
function isRemnant(text: string): boolean {
  return text.trim() === '' || text.includes(`"format": "${MANIFEST_FORMAT}"`);
}

/** A program that starts meanwhile reads the old manifest or the new one, never half of it. */
function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (cause) {
    attempt(() => rmSync(draft));
    throw fileAccessError('write', path, cause);
  }
}
