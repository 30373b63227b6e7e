import { setTimeout } from 'node:timers/promises';
import { collectGarbage } from '@injectpoint/test-support';
import { Container, decorate, inject, optional, postConstruct } from 'inversify';
import { beforeEach, expect, test, vi } from 'vitest';
import { createEvents, Observes } from '../index.ts';

class Sale {}
class BigSale extends Sale {}

let heard, errors, container, events;
beforeEach(() => {
  heard = [];
  errors = [];
  container = new Container();
  events = createEvents(container, { onError: (error) => errors.push(error) });
});

class Audit {
  @Observes(Sale) log(_event: Sale) {
    heard.push(this);
  }
}

test('an observer hears its class and subclasses at once, in its own scope', () => {
  class Alarm {
    @Observes(BigSale) ring() {
      heard.push('ring');
    }
  }
  container.bind(Audit).toSelf().inSingletonScope();
  container.bind('alarm').to(Alarm);
  container.bind('alias').toService(Audit);
  events.fire(new Sale());
  events.fire(new BigSale());
  expect(heard).toEqual([container.get(Audit), container.get(Audit), 'ring']);
  expect(heard[0]).toBe(heard[1]);
});

test("an event binds none of an observer's dependencies", () => {
  class Printer {}
  class Till {
    @inject(Printer) @optional() printer;
    @Observes(Sale) print() {
      heard.push(this.printer);
    }
  }
  container.bind(Till).toSelf();
  events.fire(new Sale());
  expect([heard, container.isBound(Printer)]).toEqual([[undefined], false]);
});

test('observers come and go with their bindings, a parent included', () => {
  const ofChild = createEvents(new Container({ parent: container }));
  const observed = () => [events.isObserved(Sale), ofChild.isObserved(Sale)];
  expect(observed()).toEqual([false, false]);
  container.snapshot();
  container.bind(Audit).toSelf();
  expect(observed()).toEqual([true, true]);
  container.restore();
  expect(observed()).toEqual([false, false]);
});

test('constants, factories, subclasses, shared identifiers and made named singletons each hear once', () => {
  class Derived extends Audit {}
  const constant = new Audit();
  container.bind('a').toConstantValue(constant);
  container.bind('b').toConstantValue(constant);
  container.bind('b').to(Derived);
  container.bind(Audit).toDynamicValue(() => new Audit());
  container.bind('c').to(Audit).inSingletonScope().whenNamed('one');
  const named = container.get('c', { name: 'one' });
  events.fire(new Sale());
  expect(heard.map((bean) => bean.constructor)).toEqual([Audit, Derived, Audit, Audit]);
  expect(heard.at(-1)).toBe(named);
});

test('a failing observer is reported, and stops neither the others nor the sender', async () => {
  class Throws {
    @Observes(Sale) now() {
      throw new Error('now');
    }
    @Observes(Sale) async later() {
      await setTimeout(1);
      throw new Error('later');
    }
  }
  class Unbuildable {
    @inject('missing') missing;
    @Observes(Sale) never() {}
  }
  for (const Bean of [Throws, Unbuildable, Audit]) container.bind(Bean).toSelf();
  await events.fireAsync(new Sale());
  expect(heard).toHaveLength(1);
  expect(errors.map(({ code, message, cause }) => [code, message, cause.message])).toEqual([
    ['OBSERVER_FAILED', expect.stringContaining('Throws.now failed on Sale'), 'now'],
    ['OBSERVER_FAILED', expect.stringContaining('Unbuildable'), expect.stringContaining('missing')],
    ['OBSERVER_FAILED', expect.stringContaining('Throws.later'), 'later'],
  ]);
});

test('failures go to the console where no handler is given', () => {
  using log = vi.spyOn(console, 'error').mockImplementation(() => {});
  class Vendor {
    fail() {
      throw new Error('no');
    }
  }
  decorate(Observes(Sale), Vendor, 'fail');
  container.bind(Vendor).toSelf();
  createEvents(container).fire(new Sale());
  expect(log).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'OBSERVER_FAILED' }));
});

test('a handler that rejects does not end the process, and the failure is printed', async () => {
  using log = vi.spyOn(console, 'error').mockImplementation(() => {});
  class Throws {
    @Observes(Sale) fail() {
      throw new Error('no');
    }
  }
  container.bind(Throws).toSelf();
  createEvents(container, {
    onError: vi.fn<() => void>().mockRejectedValue(new Error('log down')),
  }).fire(new Sale());
  await setTimeout(1);
  expect(log).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'OBSERVER_FAILED' }));
});

test('an asynchronous bean is built once, and hears when it is ready', async () => {
  class Slow {
    @postConstruct() async start() {
      await setTimeout(1);
      heard.push('ready');
    }
    @Observes(Sale) log() {
      heard.push('sale');
    }
  }
  container.bind(Slow).toSelf();
  await events.fireAsync(new Sale());
  expect(heard).toEqual(['ready', 'sale']);
});

test("one copy of the package hears another copy's events", async () => {
  const built = await import(new URL('../../dist/index.js', import.meta.url).href);
  expect(built.Observes).not.toBe(Observes);
  container.bind(Audit).toSelf();
  built.createEvents(container).fire(new Sale());
  expect(heard).toHaveLength(1);
});

test('a container that has sent events is collected', async () => {
  const discard = () => {
    const child = new Container({ parent: container });
    child.bind(Audit).toSelf();
    createEvents(child).fire(new Sale());
    return new WeakRef(child);
  };
  const reference = discard();
  await collectGarbage();
  expect(reference.deref()).toBeUndefined();
});

test('a static method or a missing event class is refused', () => {
  const refused = expect.objectContaining({ code: 'INVALID_OBSERVER' });
  expect(() => Observes(Sale)(Audit, 'log', {})).toThrow(refused);
  expect(() => Observes(undefined)(Audit.prototype, 'log', {})).toThrow(refused);
});
