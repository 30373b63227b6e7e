import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileAccessError, RevisionTraceError } from '../errors.ts';
import { buildManifest } from '../manifest/build.ts';
import {
  claimsFormat,
  MANIFEST_FORMAT,
  MANIFEST_NAME,
  readJson,
  refuseNewer,
} from '../manifest/format.ts';
import { attempt } from '../support/attempt.ts';
import { isInside } from '../support/paths.ts';
import { readText } from '../support/text.ts';
import { findCheckout, webUrl } from '../vcs/checkout.ts';
import { report, usageError } from './report.ts';

export async function manifestCommand(
  paths: string[],
  { out = MANIFEST_NAME, url }: { out?: string; url?: string },
): Promise<void> {
  const project = process.cwd();
  const { top } = findCheckout(project);
  const stray = paths.find((path) => !existsSync(path) || !isInside(top, resolve(path)));
  if (stray !== undefined) throw usageError(`${stray} is not a file or folder of this checkout.`);
  if (url !== undefined && !webUrl(url))
    throw usageError('--url is not the address of a repository.');
  const target = prepareOutput(resolve(out));

  const manifest = await buildManifest(
    project,
    target,
    paths.map((path) => resolve(path)),
  );
  const [main] = manifest.repositories;
  if (main && url !== undefined) main.url = webUrl(url);
  writeWhole(target, `${JSON.stringify(manifest, undefined, 2)}\n`);

  const ids = manifest.repositories.flatMap(({ files }) => Object.values(files));
  const unknown = ids.filter((id) => id === null).length;
  if (unknown > 0) {
    const message =
      `This is a shallow clone: it lacks the last commit of ${count(unknown)}, so their frames ` +
      'will name the build\'s commit, as [git build: ...]. Run "git fetch --unshallow" first.';
    report('warning', new RevisionTraceError('REVISION_TRACE_SHALLOW_CLONE', message));
  }
  const dirty = manifest.repositories.flatMap(({ dirty }) => dirty).length;
  console.log(
    `Recorded ${count(ids.length)} in ${out}${dirty ? `, ${dirty} with uncommitted changes` : ''}.`,
  );
}

function count(files: number): string {
  return files === 1 ? '1 file' : `${files} files`;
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
