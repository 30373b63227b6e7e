import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectWithOnlyThisPackage } from '../fixtures/project.ts';

test('a plain class runs without Inversify, and one that needs it says so', () => {
  const main = join(projectWithOnlyThisPackage(), 'main.mjs');
  writeFileSync(
    main,
    `import { Thread } from '@injectpoint/join-timeout';
    const plain = 'export default class { run(self, copies) { return copies * 2; } }';
    for (const more of ['', 'export const prices = { id: 1, load() {} };', 'Reflect.getMetadataKeys = () => [1];']) {
      const thread = new Thread('data:text/javascript,' + more + plain, { data: 21 }).start();
      console.log(thread.join().error?.code ?? thread.result);
    }`,
  );
  const output = execFileSync(process.execPath, [main], { encoding: 'utf8' });
  expect(output).toBe('42\nINVERSIFY_MISSING\nINVERSIFY_MISSING\n');
});

test('the declarations import nothing but Node and each other', () => {
  const imports = readdirSync('dist')
    .filter((name) => name.endsWith('.d.ts'))
    .flatMap(
      (name) =>
        readFileSync(join('dist', name), 'utf8').match(/(?<=(from |import[ (])")[^"]+/g) ?? [],
    );
  expect(imports).toContain('node:worker_threads');
  expect(imports.filter((name) => !/^(node:|\.\/)/.test(name))).toEqual([]);
});
