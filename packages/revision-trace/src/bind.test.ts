import 'reflect-metadata';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, scratchFolder } from '@injectpoint/test-support';
import { Container, ContainerModule, inject } from 'inversify';
import { Container as Container6 } from 'inversify6';
import { Container as Container7 } from 'inversify7';
import { describe, expect, it } from 'vitest';
import { errorAt, PACKAGE } from './fixtures/project.ts';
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

describe.each([
  [6, Container6, (parent: Container6) => parent.createChild()],
  [7, Container7, (parent: Container7) => new Container7({ parent })],
  [8, Container, (parent: Container) => new Container({ parent })],
] as unknown as [number, typeof Container, (parent: Container) => Container][])(
  'on Inversify %i',
  (_, Version, childOf) => {
    it('binds a singleton at once, and unloads it', async () => {
      const container = new Version();
      const module = bindRevisionTrace(container);
      const renderer = container.get<ThrowableRenderer>(ThrowableRenderer);
      expect(renderer.render(error)).toBe(error.stack);
      expect(container.get(ThrowableRenderer)).toBe(renderer);
      await Promise.resolve(container.unload(module));
      expect(container.isBound(ThrowableRenderer)).toBe(false);
    });

    it("asks a container's sources, then its parent's", () => {
      const parent = new Version();
      const child = childOf(parent);
      bindRevisionTrace(child);
      parent.bind(RevisionSource).toConstantValue({ revisionOf: () => 'parent' });
      child
        .bind<RevisionSource>(RevisionSource)
        .toConstantValue({ revisionOf: ({ file }) => (file === '/a.js' ? 'child' : undefined) });
      const { frames } = child.get<ThrowableRenderer>(ThrowableRenderer).describe(error);
      expect(frames.map(({ tag }) => tag)).toEqual(['child', 'parent']);
    });
  },
);

it('unloads no other module with its own', () => {
  const container = new Container();
  container.load(new ContainerModule(({ bind }) => void bind('other').toConstantValue(1)));
  container.unload(bindRevisionTrace(container));
  expect(container.get('other')).toBe(1);
});

it("has the type of each version's own module, and imports none of them", () => {
  const program = (name: string) => `import { Container, ContainerModule } from '${name}';
    import { bindRevisionTrace } from '@injectpoint/revision-trace';
    const container = new Container();
    const module: ContainerModule = bindRevisionTrace(container);
    container.unload(bindRevisionTrace(container));`;
  const names = ['inversify6', 'inversify7', 'inversify'];
  using folder = scratchFolder(
    PACKAGE,
    Object.fromEntries(names.map((name) => [`${name}.ts`, program(name)])),
  );
  expect(compile(folder.path, { noEmit: true })).toBe('');
  const dist = join(PACKAGE, 'dist');
  const built = readdirSync(dist).map((name) => readFileSync(join(dist, name), 'utf8'));
  expect(built.filter((text) => /["']inversify["']/.test(text))).toEqual([]);
});
