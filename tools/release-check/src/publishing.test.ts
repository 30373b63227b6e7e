import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { brokenLinks, linksOf } from './fixtures/links.ts';
import { manifestOf, packages, readJson } from './fixtures/packages.ts';
import { cloneInto, workplace, writeFiles } from './fixtures/projects.ts';
import { startRegistry } from './fixtures/registry.ts';
import { env, pnpm, root, run } from './fixtures/shell.ts';

const workflows = join(root, '.github/workflows');
const read = (name) => readFileSync(join(workflows, name), 'utf8');

test.each(readdirSync(workflows))("GitHub's parser accepts %s", (name) => {
  const { context } = parseWorkflow({ name, content: read(name) }, new NoOperationTraceWriter());
  expect(context.errors.getErrors().map(({ message }) => message)).toEqual([]);
});

// Runs the workflow's own commands on what is committed, against a registry on loopback. Only GitHub
// can run its actions and sign a package.
describe('a rehearsal of the release workflow', () => {
  const { steps } = parse(read('release.yml')).jobs.publish;
  const step = (id) => steps.find((candidate) => candidate.id === id);
  const repository = 'https://git.example/owner/injectpoint';
  const project = workplace();
  const home = project('home');
  let folder, registry;

  // npx finds pnpm with the user's own settings. Only then does the registry become the rehearsal's.
  const shell = (script) => {
    const settings = `unset NPM_CONFIG_REGISTRY npm_config_registry
      export npm_config_userconfig='${home}/.npmrc' NPM_CONFIG_USERCONFIG='${home}/.npmrc'`;
    const args = ['--yes', '--package=pnpm@12', '--', 'bash', '-ec', `${settings}\n${script}`];
    const variables = {
      NPM_TOKEN: 'rehearsal',
      RELEASE_REPOSITORY: repository,
      RELEASE_COMMIT: 'abc1234',
    };
    return promisify(execFile)('npx', args, { cwd: folder, env: { ...env, ...variables } });
  };
  const publish = (command) => shell(`${command} --registry ${registry.url} --no-git-checks`);
  const versionOf = (name) => readJson(folder, 'packages', name, 'package.json').version;

  beforeAll(async () => {
    registry = await startRegistry('rehearsal');
    writeFiles(home, { '.npmrc': `registry=${registry.url}\n` });
    folder = cloneInto(project('release'));
    run(folder, 'git', 'config', 'user.name', 'Test');
    run(folder, 'git', 'config', 'user.email', 'test@example.com');
    pnpm(folder, 'install', '--frozen-lockfile');
    // So that there is something to release even when no changeset is pending.
    const bumps = packages.map((name) => `'@injectpoint/${name}': patch\n`).join('');
    writeFiles(folder, { '.changeset/trial.md': `---\n${bumps}---\n\nA trial release.\n` });
    pnpm(folder, 'exec', 'changeset', 'version');
    const { stdout } = await shell('npm config get registry');
    if (stdout.trim() !== registry.url)
      throw new Error('The rehearsal would use another registry.');
    await shell(step('token').run);
  });
  afterAll(() => registry.close());

  test('changesets give every package a version and a changelog', () => {
    for (const name of packages) {
      expect(versionOf(name)).not.toBe(manifestOf(name).version);
      expect(readFileSync(join(folder, 'packages', name, 'CHANGELOG.md'), 'utf8')).toContain(
        `## ${versionOf(name)}`,
      );
    }
  });

  test('nothing is published where provenance cannot be signed', async () => {
    const failure = await publish(step('publish').run).catch((error) => error);
    expect(failure.stderr).toContain('ERR_PNPM_PROVENANCE_UNSUPPORTED_PROVIDER');
    expect([...registry.published.keys()]).toEqual([]);
  });

  test('but for the signing, each package is published once, naming its repository', async () => {
    expect(Object.keys(step('publish').env)).toEqual(['RELEASE_REPOSITORY', 'RELEASE_COMMIT']);
    const unsigned = step('publish').run.replace(' --provenance', '');
    await publish(unsigned);
    await publish(unsigned); // The registry would refuse a second upload.
    expect(registry.published.size).toBe(packages.length);

    for (const name of packages) {
      const { access, versions, _attachments } = registry.published.get(`@injectpoint/${name}`);
      const manifest = versions[versionOf(name)];
      expect(access).toBe('public');
      expect(manifest.repository.url).toBe(`git+${repository}.git`);
      expect(JSON.stringify(manifest)).not.toMatch(/workspace:|catalog:/);

      const unpacked = project(name, {
        'package.tgz': Buffer.from(Object.values(_attachments)[0].data, 'base64'),
      });
      run(unpacked, 'tar', 'xzf', 'package.tgz', '--strip-components=1');
      expect(readdirSync(unpacked)).toContain('CHANGELOG.md');
      expect(brokenLinks(unpacked)).toEqual([]);
      expect(linksOf(join(unpacked, 'README.md'))).toContain(
        `${repository}/blob/abc1234/docs/${name}/errors.md`,
      );
    }
  });

  test('each version gets its tag', () => {
    pnpm(folder, ...step('tag').with.script.split(' ').slice(1));
    expect(run(folder, 'git', 'tag').split('\n')).toEqual(
      expect.arrayContaining(packages.map((name) => `@injectpoint/${name}@${versionOf(name)}`)),
    );
  });
});
