import { hash } from 'node:crypto';
import { checkLimits } from '../../errors.ts';
import { unknownFormat } from '../codec.ts';
import { withTimeout } from '../outage.ts';
import { CREATE, LOAD, REMOVE, WRITE } from './redis-scripts.ts';
import { expiryOf, FORMAT, type SessionStore, sizeOfAll, type StoredSession } from './store.ts';

/** What the store uses of a node-redis client or cluster. */
export interface RedisClient {
  readonly isReady?: boolean;
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
  evalSha(sha1: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

export interface RedisStoreOptions {
  /** Goes before each key. The default is `injectpoint:session:`. */
  readonly prefix?: string;
  /** Milliseconds to wait for each answer. The default is 1,000. */
  readonly timeout?: number;
}

type Reply =
  | ['written' | 'gone' | 'too-large']
  | ['conflict', current: string]
  | ['found', fields: string[]];

/**
 * Keeps sessions in Redis, for any number of processes. The client stays yours to connect and close.
 *
 * @example
 * const redis = await createClient({ url }).on('error', console.error).connect();
 * bindServletRefs(container, { sessions: { store: redisSessionStore(redis) } });
 */
export function redisSessionStore(
  client: RedisClient,
  { prefix = 'injectpoint:session:', timeout = 1000 }: RedisStoreOptions = {},
): SessionStore {
  checkLimits('redisSessionStore', { timeout });

  function script(source: string): (key: string, args: string[]) => Promise<Reply> {
    const sha1 = hash('sha1', source);
    return async (key, args) => {
      // The client would queue the command, and run it long after its request has been refused.
      if (client.isReady === false) throw new Error('The Redis client is not connected.');
      const options = { keys: [prefix + key], arguments: args };
      const call = client.evalSha(sha1, options).catch((error: unknown) => {
        if (!(error instanceof Error && error.message.startsWith('NOSCRIPT'))) throw error;
        return client.eval(source, options);
      });
      const reply = (await withTimeout(timeout, call)) as Reply | ['unknown-format'];
      if (reply[0] === 'unknown-format') throw unknownFormat();
      return reply as Reply;
    };
  }
  const scripts = {
    create: script(CREATE),
    load: script(LOAD),
    write: script(WRITE),
    remove: script(REMOVE),
  };

  return {
    async create(key, session, idleTimeout) {
      const { deadline, attributes } = session;
      const timeToLive = Math.ceil(expiryOf(session, idleTimeout) - Date.now());
      const head = [
        timeToLive,
        'format',
        FORMAT,
        'deadline',
        deadline,
        'bytes',
        sizeOfAll(attributes),
      ];
      if (session.idleTimeout !== undefined) head.push('idle', session.idleTimeout);
      const fields = [...attributes].flatMap(([name, value]) => [`@${name}`, value]);
      await scripts.create(key, [...head.map(String), ...fields]);
    },
    load: async (key, idleTimeout, options) =>
      sessionIn(
        await scripts.load(key, [
          String(Date.now()),
          options?.renew === false ? '' : String(idleTimeout),
        ]),
      ),
    async write(key, changes, { maxBytes, condition }) {
      const args = [
        String(maxBytes),
        condition ? `@${condition.name}` : '',
        condition?.value ?? '',
      ];
      for (const { name, value = '', ifAbsent } of changes) {
        args.push(`@${name}`, value, ifAbsent ? '1' : '');
      }
      const [outcome, current] = (await scripts.write(key, args)) as Exclude<
        Reply,
        ['found', unknown]
      >;
      return outcome === 'conflict' ? { outcome, current: current || undefined } : { outcome };
    },
    remove: async (key) => sessionIn(await scripts.remove(key, [])),
  };
}

function sessionIn([outcome, fields]: Reply): StoredSession | undefined {
  if (outcome !== 'found') return undefined;
  const attributes = new Map<string, string>();
  const session: { -readonly [Key in keyof StoredSession]: StoredSession[Key] } = {
    deadline: 0,
    attributes,
  };
  for (let at = 0; at < fields.length; at += 2) {
    const [field = '', value = ''] = [fields[at], fields[at + 1]];
    if (field.startsWith('@')) attributes.set(field.slice(1), value);
    else if (field === 'deadline') session.deadline = Number(value);
    else if (field === 'idle') session.idleTimeout = Number(value);
  }
  return session;
}
