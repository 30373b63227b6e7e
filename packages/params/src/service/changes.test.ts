import { inspect } from 'node:util';
import { Container } from 'inversify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { beanOf, folderWith, rejection, start } from '../fixtures/setup.ts';
import {
  directory,
  env,
  file,
  type Instance,
  Observes,
  ParameterChanged,
  values,
} from '../index.ts';
import { Slot } from '../resolve/slot.ts';

const size = { type: 'int', default: 20 } as const;

test('set beats every provider, reset gives way, and only real changes fire', async () => {
  const { parameters, changes } = await start({ size }, { providers: [values({ size: 7 })] });
  const seen: unknown[] = [];
  const stop = parameters.onChange(() => seen.push(parameters.get('size')));
  await parameters.set('size', '007');
  expect(parameters.describe('size')).toMatchObject({
    origin: 'override',
    shadows: ['values()'],
    default: 20,
    text: '007',
  });
  await parameters.set('size', 8, { by: 'ops' });
  stop();
  await parameters.reset('size');
  await parameters.reset('size');
  expect(changes()).toEqual([
    ['size', 7, 8],
    ['size', 8, 7],
  ]);
  expect(seen).toEqual([8]);
  expect(await parameters.history()).toMatchObject([
    { action: 'reset', from: '8', to: '7' },
    { action: 'set', from: '007', to: '8', by: 'ops' },
    { action: 'set', from: '7', to: '007', by: 'application' },
  ]);
});

test.each(['12abc', 1.5, '', null, undefined, [1, 2], { a: 1 }, '1'.repeat(2 ** 21)])(
  'a refused set changes nothing (%#)',
  async (value) => {
    const { parameters, changes } = await start({ size });
    await expect(parameters.set('size', value)).rejects.toMatchObject({ code: 'CHANGE_REFUSED' });
    expect([parameters.get('size'), changes(), await parameters.history()]).toEqual([20, [], []]);
  },
);

test('an unknown name is refused, with a suggestion', async () => {
  const { parameters } = await start({ size });
  await expect(parameters.set('szie', 1)).rejects.toThrow('Did you mean "size"?');
  await expect(parameters.reset('__proto__')).rejects.toMatchObject({ code: 'PARAMETER_UNKNOWN' });
  expect(() => parameters.get('other')).toThrow('No bound class');
});

test('a change that would break a derived value, or leave a required one unset, is refused', async () => {
  const path = folderWith({ 'a.yaml': 'host: a\nurl: http://${host}/' });
  const { container, parameters } = await start(
    { host: {}, url: { type: 'url' } },
    { providers: [file(path('a.yaml'))] },
  );
  expect((await rejection(parameters.set('host', 'a b'))).problems).toMatchObject([
    { name: 'url' },
  ]);
  container.bind(beanOf({ late: {} })).toSelf();
  await parameters.set('late', 'x');
  await expect(parameters.reset('late')).rejects.toMatchObject({ code: 'CHANGE_REFUSED' });
});

test('a change evaluates the parameters that it reaches, and no others', async () => {
  const path = folderWith({
    'a.yaml': 'eu: e\nus: u\nregion: eu\nhost: ${${region}}\nurl: //${host}:${port:80}\nother: x',
  });
  const { parameters, changes } = await start(
    { us: {}, region: {}, url: {}, port: { required: false }, other: {} },
    { providers: [file(path('a.yaml'))] },
  );
  const evaluate = vi.spyOn(Slot.prototype, 'evaluate');
  onTestFinished(() => evaluate.mockRestore());
  await parameters.set('region', 'us');
  await parameters.set('us', 'v');
  await parameters.set('port', '81');
  await parameters.reset('region');
  expect(changes().flatMap(([name, , value]) => (name === 'url' ? [value] : []))).toEqual([
    '//u:80',
    '//v:80',
    '//v:81',
    '//e:81',
  ]);
  const evaluated = new Set(evaluate.mock.contexts.map((slot) => (slot as Slot).name));
  expect(evaluated).toEqual(new Set(['region', 'us', 'port', 'url']));
});

test('a class bound later costs an override its place only if the override is what breaks it', async () => {
  const path = folderWith({ 'a.yaml': 'host: a\nbroken: ${host}${none}\nurl: http://${host}/' });
  const { container, parameters, warnings } = await start(
    { host: {} },
    { providers: [file(path('a.yaml'))] },
  );
  await parameters.set('host', 'b');
  container.bind(beanOf({ broken: {} })).toSelf();
  await parameters.set('host', 'b c');
  expect([parameters.get('host'), warnings]).toEqual(['b c', []]);
  container.bind(beanOf({ url: { type: 'url' } })).toSelf();
  expect([String(parameters.get('url')), parameters.get('host')]).toEqual(['http://a/', 'a']);
  expect(warnings).toMatchObject([{ code: 'OVERRIDE_IGNORED' }]);
});

test('observers and listeners that fail stop nothing, and are reported', async () => {
  const heard: unknown[] = [];
  class Audit {
    @Observes(ParameterChanged) fail() {
      throw new Error('no');
    }
    @Observes(ParameterChanged) log(event: ParameterChanged) {
      heard.push(event.newValue);
    }
  }
  const container = new Container();
  container.bind(Audit).toSelf();
  const { parameters, errors } = await start({ size }, {}, container);
  parameters.onChange(() => Promise.reject(new Error('no')));
  parameters.onChange(({ newValue }) => newValue === 1 && parameters.set('size', 2));
  await parameters.set('size', 1);
  await expect.poll(() => errors.map(({ code }) => code)).toEqual(Array(4).fill('OBSERVER_FAILED'));
  expect(heard).toEqual([1, 2]);
});

test('a report is printed if its handler rejects', async () => {
  const print = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => print.mockRestore());
  const onError = (): unknown => Promise.reject(new Error('the log is down'));
  const { parameters } = await start({ size }, { onError });
  parameters.onChange(() => Promise.reject(new Error('no')));
  await parameters.set('size', 1);
  await expect.poll(() => print.mock.calls).toMatchObject([[{ code: 'OBSERVER_FAILED' }]]);
});

describe('a mutable value', () => {
  const cases = {
    list: [{ list: true, default: ['a'] }, (value: string[]) => value.push('b')],
    date: [{ type: 'date', default: '2024-01-01' }, (value: Date) => value.setTime(0)],
    url: [{ type: 'url', default: 'http://a/' }, (value: URL) => (value.port = '1')],
    json: [{ type: 'json', default: '{"a":[1]}' }, (value: { a: number[] }) => value.a.pop()],
    'custom class': [
      { type: (text: string) => new Set(text), default: 'ab' },
      (value: Set<string>) => value.clear(),
    ],
    'custom default': [
      { type: (text: string) => [text], default: ['a'] },
      (value: string[]) => value.pop(),
    ],
  } as const;

  test.each(Object.entries(cases))(
    'changed by one reader stays as it was for others: %s',
    async (_, [options, spoil]) => {
      const [Fixed, Lazy] = [beanOf({ it: options }), beanOf({ it: { ...options, lazy: true } })];
      const { container, parameters, changes } = await start([Fixed, Lazy]);
      const handle = container.get(Lazy)['_it'] as Instance<unknown>;
      const readAll = () => [
        container.get(Fixed)['_it'],
        handle.get(),
        parameters.get('it'),
        parameters.describe('it').value,
      ];
      const before = inspect(readAll(), { depth: 5 });
      for (const value of readAll()) spoil(value as never);
      await parameters.reload();
      expect([inspect(readAll(), { depth: 5 }), changes()]).toEqual([before, []]);
    },
  );
});

test('a frozen constant keeps its identity, in a list too', async () => {
  const red = Object.freeze({ hue: 0 });
  const colour = { type: () => red, default: 'red' };
  const { parameters } = await start({ one: colour, many: { ...colour, list: true } });
  expect(parameters.get('one')).toBe(red);
  expect(parameters.get<unknown[]>('many')[0]).toBe(red);
});

describe('secrets', () => {
  const quote = (text: string) => {
    if (text.includes('bad')) throw new Error(`not ${text}`);
    return text;
  };
  const shown = (...things: unknown[]) =>
    inspect(things, { depth: 9, showHidden: true }) + JSON.stringify(things);

  test('are masked in the list, events, history and errors, with all that derives from them', async () => {
    const path = folderWith({
      'secrets/mounted': 'hunter1',
      'a.yaml':
        'dsn: x:${mounted}\nspelt: ${DB_PASSWORD}\nunbound: ${elsewhere}\nelsewhere: hunter4\nvault: { key: hunter5 }\nplain: visible',
    });
    beanOf({ elsewhere: { secret: true } });
    const Bean = beanOf({
      'db.password': { secret: true, type: quote, default: 'hunter0', lazy: true },
      mounted: {},
      dsn: {},
      spelt: {},
      unbound: {},
      vault: { type: 'json' },
      'vault.key': { secret: true },
      plain: {},
    });
    const providers = [
      directory(path('secrets')),
      file(path('a.yaml')),
      env({ variables: { DB_PASSWORD: 'hunter2' } }),
    ];
    const { container, parameters, events } = await start([Bean], { providers });
    const before = parameters.list();
    expect(before.filter(({ secret }) => !secret)).toMatchObject([{ value: 'visible' }]);

    for (const name of ['mounted', 'dsn', 'db.password']) await parameters.set(name, 'hunter3');
    const during = parameters.list();
    await parameters.reset('dsn');
    const error = await rejection(parameters.set('db.password', 'bad hunter'));
    expect(events[0]).toMatchObject({ name: 'mounted', oldValue: 'hunter1', newValue: 'hunter3' });
    const copies = events.map((event) => [structuredClone(event), Object.entries(event)]);
    const handle = container.get(Bean)['_db.password'];
    expect(
      shown(before, during, events, copies, error, handle, await parameters.history()),
    ).not.toContain('hunter');
  });

  test('are masked before the class that marks them is bound', async () => {
    beanOf({ keys: { type: 'json', secret: true }, licence: { secret: true } });
    const path = folderWith({ 'a.yaml': 'keys: { a: hunter }\nuse: x${keys.a}\nlicence: hunter' });
    const { parameters } = await start({ use: {} }, { providers: [file(path('a.yaml'))] });
    parameters.is('licence', 'trial');
    expect(parameters.list().map(({ value }) => value)).toEqual(['********', '********']);
  });

  test('are masked in the start-up error', async () => {
    const path = folderWith({ 'a.yaml': 'a: hunter\nb: bad ${a}\nc: x${hunter}\nd: ${${a}}' });
    const declared = {
      a: { type: 'int', secret: true },
      b: { type: quote },
      c: { secret: true },
      d: {},
    } as const;
    const error = await rejection(start(declared, { providers: [file(path('a.yaml'))] }));
    expect(error.problems).toHaveLength(4);
    expect(shown(error, error.problems)).not.toContain('hunter');
  });

  test("include all of a provider's values, and its errors, where it says so", async () => {
    const { parameters } = await start(
      { key: {} },
      { providers: [{ secret: true, load: () => ({ key: 'hunter' }) }] },
    );
    const error = await rejection(
      start({}, { providers: [{ secret: true, load: () => JSON.parse('hunter') }] }),
    );
    const watching = await rejection(
      start(
        {},
        { providers: [{ secret: true, load: () => ({}), watch: () => JSON.parse('hunter') }] },
      ),
    );
    expect([error.code, watching.code]).toEqual(['PROVIDER_FAILED', 'PROVIDER_FAILED']);
    expect(shown(parameters.list(), error, watching)).not.toContain('hunter');
  });
});
