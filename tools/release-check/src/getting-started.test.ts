import { spawn } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, hasProgram } from '@injectpoint/test-support';
import { marked } from 'marked';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tarball } from './fixtures/packages.ts';
import { workplace, writeFiles } from './fixtures/projects.ts';
import { env, root, run } from './fixtures/shell.ts';

const project = workplace();
const IDENTITY =
  'export GIT_{AUTHOR,COMMITTER}_NAME=Test GIT_{AUTHOR,COMMITTER}_EMAIL=test@example.com';

/** In what the page shows, `...` stands for anything. */
const like = (shown) =>
  new RegExp(`^${shown.trim().split('...').map(RegExp.escape).join('[^]*')}\\s*$`);

const shows = (output, shown) => vi.waitFor(() => expect(output()).toMatch(like(shown)), 60_000);

test.runIf(hasProgram('curl'))('the getting-started page works, step by step', async () => {
  const page = readFileSync(join(root, 'docs/getting-started.md'), 'utf8');
  const port = String(await freePort());
  const [packing, ...steps] = marked
    .lexer(page.replaceAll('3000', port))
    .filter(({ type }) => type === 'code');

  // This check has already packed them, with that command.
  const parent = project('reader');
  mkdirSync(join(parent, 'packs'));
  for (const name of /for name in (.*);/.exec(packing.text)[1].split(' '))
    copyFileSync(tarball(name), join(parent, 'packs', `${name}.tgz`));

  let folder = parent;
  let serviceLog;
  /** Types a command, and waits for what the page shows. A service is left running. */
  async function type(command, shown) {
    const child = spawn('bash', ['-c', command], { cwd: folder, env });
    onTestFinished(() => void child.kill());
    let output = '';
    child.stdout.on('data', (text) => (output += text));
    // curl shows its progress there where it has no terminal.
    if (!command.startsWith('curl')) child.stderr.on('data', (text) => (output += text));
    await shows(() => output, shown);
    if (shown.startsWith('Listening')) serviceLog = () => output.slice(shown.length).trim();
    else await vi.waitUntil(() => child.exitCode !== null, 60_000);
  }

  for (const { lang, text } of steps) {
    if (lang === 'sh') {
      const printed = run(folder, 'bash', '-ec', `${IDENTITY}\n${text}\npwd`);
      folder = printed.trim().split('\n').at(-1);
    } else if (lang === 'console') {
      for (const [, command, shown] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n?)*)/gm))
        await type(command, shown);
    } else if (lang === 'text') {
      await shows(() => serviceLog(), text);
    } else {
      writeFiles(folder, { [/^\/\/ (\S+)\n/.exec(text)[1]]: `${text}\n` });
    }
  }
  expect(serviceLog()).toContain(`[git: ${run(folder, 'git', 'rev-parse', 'HEAD').slice(0, 7)}]`);
});
