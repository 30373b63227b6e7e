import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith, rejection, start, startWith } from '../../fixtures/setup.ts';
import { argv, directory, env, file, fileOverrides, values } from '../../index.ts';

const merged = { db: { type: 'json', merge: true } } as const;
const whole = { db: { type: 'json' } } as const;
const base =
  'db:\n  host: dev\n  port: 5432\n  ssl: false\n  pool: { maxIdle: 1, min: 0 }\n  ports: [1, 2]\n';
const db = { host: 'dev', port: 5432, ssl: false, pool: { maxIdle: 1, min: 0 }, ports: [1, 2] };

describe('merge: true', () => {
  test('takes leaves from the default, overlays, dotted keys, variables, secrets, arguments and set', async () => {
    const path = folderWith({
      'app.yaml': base,
      'app.prod.yaml': 'db:\n  host: prod\n  pool.max-idle: 2',
      'more.properties': 'db.pool.min=3\ndb.tls.mode=full',
      'secrets/db_password': '0042\n',
    });
    const providers = [
      file(path('app.yaml')),
      file(path('more.properties')),
      env({ variables: { DB_SSL: 'yes', DBX: 'no' } }),
      directory(path('secrets')),
      argv(['--db.port=1']),
    ];
    const declared = { db: { ...merged.db, default: { host: 'x', retries: 3 } } };
    const { parameters, warnings } = await start(declared, {
      providers,
      profile: 'prod',
      strict: true,
    });
    await parameters.set('db.ports[1]', 9);
    expect([parameters.get('db'), warnings]).toEqual([
      {
        host: 'prod',
        retries: 3,
        port: 1,
        ssl: true,
        pool: { maxIdle: 2, min: 3 },
        ports: [1, 9],
        tls: { mode: 'full' },
        password: '0042',
      },
      [],
    ]);
    expect(parameters.describe('db')).toMatchObject({ secret: true, text: '********' });
    expect(inspect([parameters.list(), await parameters.history()])).not.toContain('0042');
  });

  test.each([
    [{ DB_HOST: '123' }, { host: '123' }],
    [{ DB_PORT: '', DB_HOST: '' }, { host: '' }],
    [{ DB_POOL_MAX_IDLE: '5', DB_POOL_MAX_AGE: '6' }, { pool: { maxIdle: 5, min: 0, maxAge: 6 } }],
    [{ DB_POOL: '{"min":4}' }, { pool: { maxIdle: 1, min: 4 } }],
    [
      { DB: '{"port":1}', DB_HOST: 'h' },
      { port: 1, host: 'h' },
    ],
    [{ DB_PORTS: '7, 8,9' }, { ports: [7, 8, 9] }],
    [{ DB_PORTS: '[7]' }, { ports: [7] }],
    [{ DB_PORTS_2: '3' }, { ports: [1, 2, 3] }],
    [
      { DB_TLS__CA_NAME: 'x', DB_SYNC: 'false', DB_ZIP: '0123' },
      { tls: { caName: 'x' }, sync: false, zip: '0123' },
    ],
    [
      { DB_TAGS_0: 'a', DB_CODES_404: 'b' },
      { tags: ['a'], codes: { 404: 'b' } },
    ],
  ])('%j changes %j', async (variables, change) => {
    const { all, said } = await startWith(merged, { 'a.yaml': base }, variables);
    expect([all(), said()]).toEqual([{ db: { ...db, ...change } }, []]);
  });

  test.each([
    ['DB_PORT', 'tcp://10.0.0.1:5432', 'expected a number'],
    ['DB_SSL', 'maybe', 'expected a boolean'],
    ['DB_POOL', '5', 'expected a JSON object'],
    ['DB_PORTS_5', '1', 'skips the index 2'],
    ['DB', '{oops', 'expected JSON'],
  ])('%s=%s is refused', async (key, text, reason) => {
    const { problems } = await rejection(startWith(merged, { 'a.yaml': base }, { [key]: text }));
    expect(problems).toMatchObject([
      { reason: expect.stringContaining(reason), origin: `environment variable ${key}` },
    ]);
  });

  test('a leaf that is replaced neither fails nor warns', async () => {
    const files = { 'a.yaml': 'db:\n  a: ${NONE}\n  b: ${NONE:-1}' };
    const { all, said } = await startWith(merged, files, { DB_A: 'x', DB_B: '2' });
    expect([all(), said()]).toEqual([{ db: { a: 'x', b: 2 } }, []]);
  });

  test('keys keep their dots and spellings, and __proto__ is one like any other', async () => {
    const { parameters } = await startWith(merged, {
      'a.json': '{"db":{"example.com":1,"a-b":1,"aB":2}}',
      'b.properties': 'db.example.com=5\ndb.__proto__.x=1',
    });
    expect(JSON.stringify(parameters.get('db'))).toBe(
      '{"example.com":5,"a-b":1,"aB":2,"__proto__":{"x":1}}',
    );
    expect({}).not.toHaveProperty('x');
  });

  test('a null leaves the lower leaf, with a warning', async () => {
    const { all, said } = await startWith(merged, {
      'a.yaml': base,
      'b.yaml': 'db:\n  host: ~\n  x: ~',
    });
    expect(all()).toEqual({ db: { ...db, x: null } });
    expect(said()).toEqual([expect.stringMatching(/^NULL_IGNORED b.yaml:2 .* a.yaml:2 stays/)]);
  });

  test("NAME_FILE gives a secret leaf, and another parameter's variable gives none", async () => {
    const path = folderWith({ pw: 'hunter2\n' });
    const variables = { DB_PASSWORD_FILE: path('pw'), DB_CA_FILE: '/ca', DB_NICK: 'n' };
    const providers = [values({ db: { caFile: '' } }), env({ variables, files: true })];
    const { all, parameters } = await start({ ...merged, dbNick: {} }, { providers });
    expect(all()).toEqual({ db: { caFile: '/ca', password: 'hunter2' }, dbNick: 'n' });
    expect(parameters.describe('db').secret).toBe(true);
  });

  test('a key that is declared secret masks the section from the moment that it is set', async () => {
    const declared = { ...merged, 'db.token': { secret: true, required: false } };
    const { parameters } = await startWith(declared, { 'a.yaml': base });
    expect(parameters.describe('db').secret).toBe(false);
    await parameters.set('db', { token: 'hunter2' });
    expect(parameters.get('db')).toEqual({ ...db, token: 'hunter2' });
    await parameters.reset('db');
    expect(inspect(await parameters.history())).not.toContain('hunter2');
  });

  test('a key is set, checked, stored and reset through its section', async () => {
    const declared = {
      db: { ...merged.db, schema: z.looseObject({ port: z.number().max(9000) }) },
    };
    const store = folderWith()('o.json');
    const open = () =>
      startWith(declared, { 'a.yaml': base }, {}, { overrides: fileOverrides(store) });
    const first = await open();
    await expect(first.parameters.set('db.port', 9999)).rejects.toMatchObject({
      code: 'CHANGE_REFUSED',
    });
    await expect(first.parameters.set('dbx.port', 1)).rejects.toMatchObject({
      code: 'PARAMETER_UNKNOWN',
    });
    await first.parameters.set('db.port', '6000');
    expect(first.changes()).toEqual([['db', db, { ...db, port: 6000 }]]);

    const { parameters, said } = await open();
    expect([parameters.get('db'), said()]).toEqual([{ ...db, port: 6000 }, []]);
    expect(parameters.describe('db.port')).toMatchObject({ name: 'db', overridden: true });
    await parameters.set('db', { port: 7000 });
    await parameters.set('db.host', 'h');
    expect(parameters.get('db')).toEqual({ ...db, port: 7000, host: 'h' });
    await parameters.reset('db');
    expect(parameters.describe('db')).toMatchObject({ value: db, overridden: false });
  });

  test('a stored key that no longer fits is passed over alone', async () => {
    const overrides = fileOverrides(folderWith()('o.json'));
    const { parameters } = await startWith(
      merged,
      { 'a.yaml': 'db: { port: any }' },
      {},
      { overrides },
    );
    await parameters.set('db.port', 'auto');
    await parameters.set('db.host', 'h');
    await parameters.close();
    const { all, said } = await startWith(merged, { 'a.yaml': base }, {}, { overrides });
    expect(all()).toEqual({ db: { ...db, host: 'h' } });
    expect(said()).toEqual([expect.stringMatching(/^OVERRIDE_IGNORED .*"db.port"/)]);
  });

  test('a null for the whole section, and a NAME_FILE that is not read, get warnings', async () => {
    const { said } = await startWith(
      merged,
      { 'a.yaml': base, 'b.yaml': 'db: null' },
      { DB_HOST_FILE: '/x' },
    );
    expect(said()).toEqual([
      expect.stringMatching(/^NULL_IGNORED b.yaml:1/),
      expect.stringContaining('files: true'),
    ]);
  });

  test('a default with a secret key is masked', async () => {
    const declared = {
      db: { ...merged.db, default: { pin: 'hunter2' } },
      'db.pin': { secret: true, required: false },
    };
    expect(inspect((await startWith(declared, {})).parameters.list())).not.toContain('hunter2');
  });

  test('needs a section', async () => {
    await expect(start({ n: { type: 'int', merge: true } })).rejects.toMatchObject({
      code: 'INVALID_OPTIONS',
    });
  });
});

describe('without merge', () => {
  test.each([
    [{ 'a.yaml': base }, { DB_HOST: 'real' }, 'environment variable DB_HOST'],
    [{ 'a.yaml': base, 'b.ini': 'db.user=u' }, {}, 'b.ini:1'],
    [{ 'a.yaml': `${base}db.port: 1` }, {}, 'a.yaml:7'],
    [{ 'b.yaml': 'db: { user: u }', 'a.yaml': base }, {}, 'b.yaml:1'],
  ])('keys that are passed over get a warning (%#)', async (files, variables, origin) => {
    const { all, said } = await startWith(whole, files, variables);
    expect(all()).toEqual({ db });
    expect(said()).toEqual([
      expect.stringMatching(`^KEYS_PASSED_OVER .* over in ${origin}. .*merge: true`),
    ]);
    const silenced = await startWith({ db: { type: 'json', merge: false } }, files, variables);
    expect([silenced.all(), silenced.said()]).toEqual([{ db }, []]);
  });

  test('so do keys beside a default', async () => {
    const { said } = await startWith(
      { db: { type: 'json', default: {} } },
      { 'a.properties': 'db.a=1' },
    );
    expect(said()).toEqual([expect.stringContaining('from its default')]);
  });

  test('keys that are referred to, replaced, or parameters of their own get none', async () => {
    const files = { 'a.yaml': 'db: { host: a }', 'b.yaml': 'db:\n  host: ${DB_HOST}' };
    const { said } = await startWith({ ...whole, 'db.link': {} }, files, {
      DB_HOST: 'h',
      DB_LINK: 'l',
    });
    expect(said()).toEqual([]);
  });
});

describe.each([whole, merged])('within a section %j', (declared) => {
  test('an unquoted reference takes the type of its text', async () => {
    const lines = [
      'a: ${N:false}',
      'b: ${P}',
      'c: "${P}"',
      'd: ${N:0123}',
      'e: ${VOID:5}',
      'f: ${VOID:x}',
      'g: ${N:9007199254740993}',
      'h: !!str ${P}',
      'i:\n    - ${P}',
    ];
    const text = `db:\n  ${lines.join('\n  ')}`;
    const { all, said } = await startWith(declared, { 'a.yaml': text }, { P: '1.5', VOID: '' });
    const expected = {
      a: false,
      b: 1.5,
      c: '1.5',
      d: '0123',
      e: 5,
      f: '',
      g: '9007199254740993',
      h: '1.5',
      i: [1.5],
    };
    expect([all(), said()]).toEqual([{ db: expected }, []]);
  });

  test.each([
    ['a.yaml', 'db: { id: 9007199254740993, n: 9007199254740992 }'],
    ['a.json', '{"db": {"id": 9007199254740993, "n": 9007199254740992}}'],
    ['a.toml', '[db]\nid = 9007199254740993\nn = 9007199254740992'],
    ['.env', 'DB={"id":9007199254740993,"n":9007199254740992}'],
  ])(
    'an integer that would be rounded keeps its digits, with a warning: %s',
    async (name, text) => {
      const { all, said } = await startWith(declared, { [name]: text });
      expect(all()).toEqual({ db: { id: '9007199254740993', n: 2 ** 53 } });
      expect(said()).toEqual([expect.stringMatching(/^INTEGER_TOO_LARGE "db"/)]);
    },
  );
});

describe('lists', () => {
  const hosts = { hosts: { list: true } };

  test.each([
    [{ 'b.properties': 'hosts[1]=b,c\nhosts[0]=${A}' }, { A: 'a' }],
    [{ '.env': 'HOSTS_0=a\nHOSTS_1=b,c' }, {}],
    [{}, { HOSTS_0: 'a', HOSTS_1: 'b,c', HOSTS_MAX: '1' }],
    [{}, { HOSTS: ' ["a", "b,c"]' }],
  ])('%j and %j replace a lower list', async (files, variables) => {
    const { all, said } = await startWith(
      hosts,
      { 'a.yaml': 'hosts: [x, y, z]', ...files },
      variables,
      { strict: true },
    );
    expect([all(), said()]).toEqual([{ hosts: ['a', 'b,c'] }, []]);
  });

  test('items keep their text, their order past nine, and brackets of their own', async () => {
    const many = Array.from({ length: 12 }, (_, n) => n);
    const variables = {
      A: '[1.10, 9007199254740993]',
      B: '[::1],[::2]',
      C: '["[1]"]',
      ...Object.fromEntries(many.map((n) => [`N_${n}`, `${n}`])),
    };
    const { all, parameters, said } = await startWith(
      { a: hosts.hosts, b: hosts.hosts, c: hosts.hosts, n: { type: 'int', list: true } },
      {},
      variables,
    );
    await parameters.set('c', parameters.describe('c').text);
    expect([all(), said()]).toEqual([
      { a: ['1.10', '9007199254740993'], b: ['[::1]', '[::2]'], c: ['[1]'], n: many },
      [],
    ]);
  });

  test.each([
    [{ 'a.properties': 'servers[0].host=a\nservers[1].port=2\nservers[0].maxAge=1' }, {}],
    [{}, { SERVERS_0_HOST: 'a', SERVERS_0_MAX_AGE: '1', SERVERS_1_PORT: '2' }],
    [{}, { SERVERS: '[{"host":"a","maxAge":1},{"port":2}]' }],
  ])('a list of sections from %j and %j', async (files, variables) => {
    const { all } = await startWith({ servers: { type: 'json', list: true } }, files, variables);
    expect(all()).toEqual({ servers: [{ host: 'a', maxAge: 1 }, { port: 2 }] });
  });

  test('a gap is refused, and a stray item or a broken array gets a warning', async () => {
    await expect(startWith(hosts, {}, { HOSTS_0: 'a', HOSTS_2: 'c' })).rejects.toThrow(
      'skips the index 1',
    );
    const stray = await startWith(hosts, { 'a.yaml': 'hosts: [x]' }, { HOSTS_1: 'b' });
    expect([stray.all(), stray.said()]).toEqual([
      { hosts: ['x'] },
      [expect.stringContaining('no item 0')],
    ]);
    expect((await startWith(hosts, {}, { HOSTS: "['a','b']" })).said()).toEqual([
      expect.stringContaining('is not JSON'),
    ]);
  });

  test('a reference to an item of a secret list is secret', async () => {
    const declared = { tokens: { list: true, secret: true }, header: {} };
    const { parameters } = await startWith(
      declared,
      { 'a.yaml': 'header: x ${TOKENS_0}' },
      { TOKENS_0: 't' },
    );
    expect(parameters.describe('header').secret).toBe(true);
  });
});
