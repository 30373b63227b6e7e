import assert from 'node:assert/strict';
import { bindParams, env, file, IntParameter } from '@injectpoint/params';
import { Container, decorate } from 'inversify';

const path = process.argv[2];
const [classes, fields] = process.argv.slice(3).map(Number);

const start = performance.now();
const container = new Container();
for (let bean = 0; bean < classes; bean++) {
  const Bean = Object.defineProperty(class {}, 'name', { value: `Bean${bean}` });
  for (let field = 0; field < fields; field++) decorate(IntParameter(-1), Bean, `field${field}`);
  container.bind(Bean).toSelf();
}
const parameters = await bindParams(container, { providers: [file(path), env()] });
const elapsed = performance.now() - start;

assert.deepEqual(
  parameters.list().map(({ value }) => value),
  Array.from({ length: classes * fields }, (_, index) => index % fields),
);
console.log(elapsed);
