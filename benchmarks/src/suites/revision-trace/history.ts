import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FILES_PER_COMMIT = 10;

export function fileName(index: number): string {
  return `src/part-${Math.floor(index / 100)}/file-${index}.js`;
}

export function git(folder: string, args: string[], input?: string): string {
  return execFileSync('git', args, { cwd: folder, input, encoding: 'utf8' }).trim();
}

/** A checkout whose history grows with its size, and must be read to the very first commit. */
export function makeRepository(files: number): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'revision-trace-bench-')));
  let commands = '';
  for (let index = 0; index < files; index++) {
    if (index % FILES_PER_COMMIT === 0) {
      const committer = `Bench <bench@example.com> ${1_700_000_000 + index} +0000`;
      commands += `commit refs/heads/main\ncommitter ${committer}\ndata 3\nAdd\n`;
    }
    commands += `M 644 inline ${fileName(index)}\ndata <<END\nexport default ${index};\nEND\n`;
  }
  git(folder, ['init', '--quiet', '--initial-branch=main']);
  git(folder, ['fast-import', '--quiet'], commands);
  git(folder, ['reset', '--quiet', '--hard']);
  return folder;
}
