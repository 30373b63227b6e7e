import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { cloneInto, workplace } from './fixtures/projects.ts';
import { pnpm, run } from './fixtures/shell.ts';

// This sees what is committed, and not the working tree.

const project = workplace();

test('a package installs from a git URL, once pnpm is allowed to build it', () => {
  const folder = project('user');
  const url = `git+${pathToFileURL(cloneInto(project('source'))).href}#path:/packages/params`;
  let refusal = '';
  try {
    pnpm(folder, 'add', 'inversify', url);
  } catch (error) {
    refusal = String(error);
  }
  const printed = /allowBuilds:\s+(".*": true)/.exec(refusal);
  expect(refusal).toContain('ERR_PNPM_GIT_DEP_PREPARE_NOT_ALLOWED');
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), `allowBuilds:\n  ${printed[1]}\n`);
  pnpm(folder, 'add', 'inversify', url);

  const program = `import { bindParams } from '@injectpoint/params';
    import { Container } from 'inversify';
    console.log((await bindParams(new Container())).list())`;
  expect(run(folder, process.execPath, '--input-type=module', '-e', program)).toBe('[]\n');
});
