import { setImmediate } from 'node:timers/promises';
import * as fc from 'fast-check';
import { Container, decorate, inject, injectable, multiInject, postConstruct } from 'inversify';
import { expect, test } from 'vitest';
import { runInRequest } from '../adapters/testing.ts';
import { application } from '../fixtures/servers.ts';
import { CookieParam, HttpRequest, lookup, Principal, RequestScoped } from '../index.ts';

@RequestScoped()
class Visit {
  @CookieParam() username;
}
@injectable('Transient')
class Plain {
  @CookieParam() username;
}
@injectable('Transient')
class Lazy {
  @CookieParam({ lazy: true }) username;
}

/** Each gives what a service keeps: the user's name, or a way to ask for it later. */
const READS = {
  nothing: () => undefined,
  bean: (c) => c.get(Visit),
  beanField: (c) => c.get(Visit).username,
  plain: (c) => c.get(Plain),
  handle: (c) => c.get(Lazy),
  handleValue: (c) => c.get(Lazy).username.get(),
  principal: (c) => c.get(Principal).name,
  header: (c) => c.get(HttpRequest).getHeader('cookie'),
  lookup: () => lookup(Visit).username,
};

const service = fc.record({
  kind: fc.constantFrom('class', 'autobound', 'dynamic', 'resolved', 'factory', 'constant'),
  scope: fc.constantFrom('Singleton', 'Transient', 'Request'),
  inChild: fc.boolean(),
  isAsync: fc.boolean(),
  read: fc.constantFrom(...Object.keys(READS), 'nothing', 'bean', 'handle'),
  hook: fc.constantFrom(
    'construction',
    'postConstruct',
    'bindingActivation',
    'containerActivation',
  ),
  needs: fc.array(
    fc.record({
      target: fc.nat(),
      via: fc.constantFrom('argument', 'property'),
      as: fc.constantFrom('itself', 'alias', 'list'),
    }),
    { maxLength: 3 },
  ),
});

const world = fc.record({
  services: fc.array(service, { minLength: 1, maxLength: 7 }),
  jitless: fc.boolean(),
  childIsOlder: fc.boolean(),
  /** Bound after the start-up check, which would otherwise refuse many graphs first. */
  bindLate: fc.boolean(),
  failPlansFirst: fc.boolean(),
  order: fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
});

const plain = (scope, read, ...targets) => ({
  kind: 'class',
  scope,
  read,
  hook: 'construction',
  needs: targets.map((target) => ({ target, via: 'argument', as: 'itself' })),
});
/** Too rare to leave to chance: an `inRequestScope()` helper of a controller and of its singleton. */
const sharedHelper = {
  services: [
    plain('Request', 'bean'),
    plain('Singleton', 'nothing', 0),
    plain('Transient', 'nothing', 1, 0),
  ],
  jitless: true,
  order: [0],
};

function bindService(spec, ids, containers) {
  const container = spec.inChild ? containers.child : containers.parent;
  const read = (hook, kept) => {
    if (spec.hook !== hook) return kept;
    const now = () => ((kept.own = READS[spec.read](containers.child)), kept);
    return spec.isAsync ? Promise.resolve().then(now) : now();
  };
  const needs = spec.needs.map(({ target, via, as }) => {
    const choices = [Visit, Plain, Lazy, ...ids];
    let id = choices[choices.length - 1 - (target % choices.length)];
    if (as === 'alias') {
      const alias = Symbol('alias');
      containers.parent.bind(alias).toService(id);
      id = alias;
    }
    return { id, via, isMultiple: as === 'list' };
  });

  class Service {
    constructor(...given) {
      this.given = given;
      if (spec.hook === 'construction') this.own = READS[spec.read](containers.child);
    }
    start() {
      return read('postConstruct', this);
    }
  }
  let argument = 0;
  for (const [index, { id, via, isMultiple }] of needs.entries()) {
    const injection = isMultiple ? multiInject(id) : inject(id);
    decorate(injection, Service, via === 'argument' ? argument++ : `field${index}`);
  }
  if (spec.hook === 'postConstruct') postConstruct()(Service.prototype, 'start', {});
  injectable(spec.scope)(Service);
  container.onActivation(Service, (_context, kept) => read('containerActivation', kept));
  if (spec.kind === 'autobound') return Service;

  const make = (context) =>
    spec.isAsync
      ? Promise.all(needs.map(({ id }) => context.getAsync(id))).then((given) =>
          read('construction', { given }),
        )
      : read('construction', { given: needs.map(({ id }) => context.get(id)) });
  const bound = container.bind(Service);
  const scoped = (syntax) => syntax[`in${spec.scope}Scope`]();
  const binding = {
    class: () => bound.toSelf(),
    dynamic: () => scoped(bound.toDynamicValue(make)),
    resolved: () =>
      scoped(
        bound.toResolvedValue(
          (...given) => read('construction', { given }),
          needs.map(({ id, isMultiple }) => ({ serviceIdentifier: id, isMultiple })),
        ),
      ),
    factory: () => bound.toFactory(make),
    constant: () => bound.toConstantValue({}),
  }[spec.kind]();
  if (spec.hook === 'bindingActivation')
    binding.onActivation((_context, kept) => read('bindingActivation', kept));
  return Service;
}

/** All the text that can be reached from a value, through proxies and handles too. */
function textOf(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null) return String(value);
  if (seen.has(value)) return '';
  seen.add(value);
  if (typeof value.get === 'function') return value.get();
  return Object.values(value)
    .map((each) => textOf(each, seen))
    .join(' ');
}

/** What each service that is asked for tells a user, or the code of its failure. */
async function serveBoth({ services, jitless, childIsOlder, bindLate, failPlansFirst, order }) {
  const parent = new Container({ autobind: true, jitless });
  const createChild = () => new Container({ parent, autobind: true, jitless });
  const older = childIsOlder && createChild();
  application({ beans: [Visit] }, parent);
  const child = older || createChild();
  const ids = [];
  const bindAll = () => {
    for (const spec of services) ids.push(bindService(spec, ids, { parent, child }));
  };
  const serve = (name) =>
    runInRequest(parent, { cookies: { username: name }, user: name }, async () => {
      if (ids.length === 0) bindAll();
      const answers = [];
      for (const position of order) {
        const id = ids[ids.length - 1 - (position % ids.length)];
        if (failPlansFirst) {
          const broken = Symbol('broken');
          child.bind(broken).toResolvedValue(() => 0, [id, 'missing']);
          await child.getAsync(broken).catch(() => {});
        }
        answers.push(await child.getAsync(id).then(textOf).catch(codeIn));
      }
      return answers.join(' ');
    }).catch(codeIn);

  if (!bindLate) bindAll();
  return [await serve('ann'), await serve('bob')];
}

const codeIn = (error) =>
  error.code ?? (error.cause ? codeIn(error.cause) : 'refused by Inversify');

test("in random graphs, the second user never sees the first one's value", async () => {
  // A synchronous `get` of an asynchronous service makes Inversify drop its promise.
  const listeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', () => {});
  const count = { runs: 0, served: 0, captive: 0 };
  try {
    await fc.assert(
      fc.asyncProperty(world, async (graph) => {
        // Each plan asks every container that has not been collected for its injection points.
        await setImmediate();
        if (++count.runs % 25 === 0) globalThis.gc();
        const [, second] = await serveBoth(graph);
        expect(second).not.toContain('ann');
        if (second.includes('bob')) count.served++;
        if (second.includes('CAPTIVE_DEPENDENCY')) count.captive++;
      }),
      { seed: 20_261_219, numRuns: 500, examples: [[sharedHelper]] },
    );
  } finally {
    await setImmediate();
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
  // Refusing everything, or never meeting a captive, would also pass.
  expect(count.served).toBeGreaterThan(100);
  expect(count.captive).toBeGreaterThan(100);
});
