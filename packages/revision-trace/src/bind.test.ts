import { Container, inject } from 'inversify';
import { expect, it } from 'vitest';
import { errorAt } from './fixtures/project.ts';
import { warningsOf } from './fixtures/warnings.ts';
import { bindRevisionTrace, RevisionSource, ThrowableRenderer } from './index.ts';

const error = errorAt('/a.js:1:1', '/b.js:1:1');

class Reporter {
  @inject(ThrowableRenderer) renderer!: ThrowableRenderer;
}

function reporterOf(container: Container) {
  container.bind(Reporter).toSelf();
  return container.get(Reporter);
}

it('binds a renderer with the given options, until the module is unloaded', () => {
  const container = new Container();
  const module = bindRevisionTrace(container, { format: 'json' });
  expect(JSON.parse(reporterOf(container).renderer.render(error)).frames).toHaveLength(2);
  container.unload(module);
  expect(container.isBound(ThrowableRenderer)).toBe(false);
});

it('asks the sources bound before and after it, in order', () => {
  const container = new Container();
  container
    .bind<RevisionSource>(RevisionSource)
    .toConstantValue({ revisionOf: ({ file }) => (file === '/a.js' ? 'p4: 7' : undefined) });
  bindRevisionTrace(container);
  container.bind<RevisionSource>(RevisionSource).toConstantValue({ revisionOf: () => 'build 9' });
  expect(reporterOf(container).renderer.render(error)).toBe(
    'Error: boom\n    at /a.js:1:1 [p4: 7]\n    at /b.js:1:1 [build 9]',
  );
});

it('skips a source that throws or answers late, with one warning each', async () => {
  const container = new Container();
  const throwing = () => {
    throw new Error('down');
  };
  for (const revisionOf of [throwing, async () => throwing(), () => 'last']) {
    container.bind(RevisionSource).toConstantValue({ revisionOf });
  }
  bindRevisionTrace(container);
  const codes = await warningsOf(() =>
    expect(reporterOf(container).renderer.render(error)).toMatch(/\[last\]$/),
  );
  expect(codes).toEqual(Array(2).fill('REVISION_TRACE_SOURCE_FAILED'));
});
