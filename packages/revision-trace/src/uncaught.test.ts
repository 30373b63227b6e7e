import { expect, it } from 'vitest';
import { Project } from './fixtures/project.ts';

function run(code: string, setUp = 'reportUncaught();') {
  const start = `import { moduleRevision, reportUncaught } from '@injectpoint/revision-trace';
    moduleRevision('7'); ${setUp} process.on('exit', (code) => console.log('exit', code));`;
  return new Project().write({ 'main.mjs': `${start}\n${code}` }).node(['main.mjs']);
}

it.each([
  ['a throw', `throw new Error('boom')`],
  ['a rejection', `Promise.reject(new Error('boom'))`],
  [
    'a throw after exitCode was set',
    `process.exitCode = 5; setTimeout(() => { throw new Error('boom') })`,
  ],
  [
    'a throw that a handler survives',
    `process.on('uncaughtException', () => {}); throw new Error('boom')`,
  ],
  [
    'a throw that a handler ends on',
    `process.on('uncaughtException', () => process.exit(3)); throw new Error('boom')`,
  ],
])('reports %s once, and ends as Node would', (_, code) => {
  const { status, stdout } = run(code, '');
  const result = run(code);
  expect(result).toMatchObject({ status, stdout });
  expect(result.stderr).toMatch(/^Error: boom\n.*main.mjs:3:\d+\)? \[Revision: 7\]\n/);
  expect(result.stderr.match(/boom/g)).toHaveLength(1);
});

it('keeps the properties that Node shows, and survives a non-error', () => {
  expect(run(`throw Object.assign(new Error(), { port: 80 })`).stderr).toMatch(
    / \{\n {2}port: 80\n\}\n$/,
  );
  expect(run('throw null')).toMatchObject({ status: 1, stderr: 'null\n' });
});

it('says where an error event was emitted', () => {
  const { stderr } = run(`import { EventEmitter } from 'node:events';
    const error = new Error('boom');
    setTimeout(() => new EventEmitter().emit('error', error));`);
  expect(stderr).toMatch(/\nEmitted 'error' event at:\n.*main.mjs:5:\d+\) \[Revision: 7\]\n/);
});

it('leaves a module that does not parse to Node, which alone knows the place', () => {
  const { stderr, status } = run(`await import('data:text/javascript,let let = 1')`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/let let = 1\n +\^/)]);
});

it('can be undone', () => {
  expect(run(`throw new Error('boom')`, 'reportUncaught()();').stderr).toContain('Node.js v');
});
