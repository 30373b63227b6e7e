import { collectGarbage } from '@injectpoint/test-support';
import { Container, decorate, injectable, injectFromBase } from 'inversify';
import { describe, expect, test } from 'vitest';
import { defineQualifier } from '../index.ts';

function setUp(options?) {
  const label = defineQualifier<{ text?: string }, string>('Label');
  const module = (prefix = '') =>
    label.module(
      (point, { text }) =>
        () =>
          prefix + (text ?? point.member),
    );
  const container = new Container(options);
  const loaded = module();
  container.load(loaded);
  // Each call stands for importing another class.
  const define = () => {
    class Late {
      @label.decorator() name!: string;
    }
    return Late;
  };
  return { label, module, loaded, container, define };
}

describe('places', () => {
  test('a field, a setter and a constructor parameter each see their own point', () => {
    const where = defineQualifier<{}, object>('Where');
    class Bean {
      @where.decorator() field!: object;
      stored;
      @where.decorator() set setter(value: object) {
        this.stored = value;
      }
      constructor(@where.decorator() readonly parameter: object) {}
    }
    const container = new Container({ autobind: true });
    container.load(where.module((point) => () => point));

    const bean = container.get(Bean);
    expect(bean.field).toEqual({ owner: Bean, member: 'field', index: undefined });
    expect(bean.stored).toEqual({ owner: Bean, member: 'setter', index: undefined });
    expect(bean.parameter).toEqual({ owner: Bean, member: undefined, index: 0 });
  });

  test('a third-party class is marked with decorate', () => {
    const { label, container } = setUp();
    class Vendor {
      field;
      constructor(readonly parameter) {}
    }
    decorate(label.decorator({ text: 'given' }), Vendor, 0);
    decorate(label.decorator(), Vendor, 'field');
    container.bind(Vendor).toSelf();
    expect(container.get(Vendor)).toMatchObject({ parameter: 'given', field: 'field' });
  });

  test('a subclass gets its base points with injectFromBase', () => {
    const { container, define } = setUp({ autobind: true });
    @injectable()
    @injectFromBase()
    class Derived extends define() {}
    expect(container.get(Derived).name).toBe('name');
  });

  test.each([
    ['a static field', (mark, Bean) => mark(Bean, 'field'), 'Bean.field'],
    ['a method', (mark, Bean) => mark(Bean.prototype, 'run', { value() {} }), 'Bean.run'],
    ['a method parameter', (mark, Bean) => mark(Bean.prototype, 'run', 0), 'Bean.run'],
    ['a class', (mark, Bean) => mark(Bean), 'Bean'],
    [
      'a standard decorator',
      (mark) => mark(undefined, { kind: 'field' }),
      'experimentalDecorators',
    ],
  ])('%s is refused', (_, apply, named) => {
    expect(() => apply(setUp().label.decorator(), class Bean {})).toThrow(
      expect.objectContaining({
        code: 'INVALID_INJECTION_POINT',
        message: expect.stringContaining(named),
      }),
    );
  });
});

describe('containers', () => {
  test('the producer runs once per point and its function once per injection, under any default scope', () => {
    const counter = defineQualifier<{}, number>('Counter');
    @injectable('Transient')
    class Bean {
      @counter.decorator() count!: number;
    }
    let prepared = 0;
    const container = new Container({ defaultScope: 'Singleton' });
    container.load(
      counter.module(() => {
        let count = 0;
        prepared++;
        return () => ++count;
      }),
    );
    container.bind(Bean).toSelf();
    expect([container.get(Bean).count, container.get(Bean).count, prepared]).toEqual([1, 2, 1]);
  });

  test('each container has its own producer, for early and late classes', () => {
    const { container, module, define } = setUp({ autobind: true });
    const Early = define();
    const other = new Container({ autobind: true });
    other.load(module('other:'));
    for (const Bean of [Early, define()]) {
      expect([container.get(Bean).name, other.get(Bean).name]).toEqual(['name', 'other:name']);
    }
  });

  test('a child inherits the producer until it loads its own', () => {
    const { container, module, define } = setUp();
    const child = new Container({ parent: container });
    const Early = define();
    container.bind(Early).toSelf();
    expect(child.get(Early).name).toBe('name');

    child.load(module('child:'));
    const Late = define();
    container.bind(Late).toSelf();
    expect([child.get(Early).name, child.get(Late).name]).toEqual(['child:name', 'child:name']);
    expect([container.get(Early).name, container.get(Late).name]).toEqual(['name', 'name']);
  });

  test('a class imported after a snapshot still resolves after the restore', () => {
    const { container, define } = setUp({ autobind: true });
    container.snapshot();
    const Bean = define();
    expect(container.get(Bean).name).toBe('name');
    container.restore();
    expect(container.get(Bean).name).toBe('name');
  });

  test('an unloaded module supplies nothing, until it is restored or loaded again', () => {
    const { container, loaded, define } = setUp({ autobind: true });
    const Early = define();
    container.get(Early);
    container.snapshot();
    container.unload(loaded);
    const Late = define();
    expect(() => container.get(Early)).toThrow('Symbol(Late.name)');
    expect(() => container.get(Late)).toThrow('Symbol(Late.name)');

    container.restore();
    expect(container.get(Late).name).toBe('name');
    container.unload(loaded);
    container.load(loaded);
    expect(container.get(define()).name).toBe('name');
  });

  test('a discarded container is collected, and a kept one goes on working', async () => {
    const { container, module, define } = setUp({ autobind: true });
    const discard = () => {
      const short = new Container({ autobind: true });
      const held = { prefix: 'short:' };
      short.bind('held').toConstantValue(held);
      short.load(module(held.prefix));
      short.get(define());
      return [new WeakRef(short), new WeakRef(held)];
    };
    const references = discard();
    await collectGarbage();
    expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
    expect(container.get(define()).name).toBe('name');
  });
});
