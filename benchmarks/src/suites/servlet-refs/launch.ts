import assert from 'node:assert/strict';
import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'tsdown';

type Command = [file: string, ...args: string[]];

export interface Server {
  readonly url: string;
  /** In MiB. With `collect`, after a full garbage collection. */
  memory(collect?: boolean): Promise<{ resident: number; heap: number }>;
  stop(): void;
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const built = here('../../../dist/servers');
let building: Promise<unknown> | undefined;

/** Starts one of `servers/` in its own process, compiled, so that no loader adds to its memory. */
async function launch([name, ...args]: Command): Promise<Server> {
  await (building ??= build({
    entry: [here('servers/*.ts')],
    outDir: built,
    tsconfig: here('../../../../tsconfig.source.json'),
    deps: { neverBundle: [/^(?!@oxc-project)[@\w]/] },
    config: false,
    dts: false,
    logLevel: 'error',
  }));
  const child = fork(`${built}/${name}.mjs`, args, {
    execArgv: ['--expose-gc'],
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const ended = once(child, 'exit').then(() => undefined);
  const message = async <T>(): Promise<T> => {
    const first = await Promise.race([once(child, 'message'), ended]);
    assert(Array.isArray(first), `The server ${name} has ended.`);
    return first[0] as T;
  };
  return {
    url: `http://127.0.0.1:${await message<number>()}`,
    memory(collect = false) {
      child.send({ collect });
      return message();
    },
    stop: () => child.kill(),
  };
}

export interface Load {
  readonly perSecond: number;
  readonly requests: number;
}

/** A load generator in JavaScript is slower than these servers, and would make all look alike. */
export async function wrk(
  url: string,
  headers: Record<string, string>,
  seconds = 1,
): Promise<Load> {
  const headerArgs = Object.entries(headers).flatMap(([name, value]) => [
    '-H',
    `${name}: ${value}`,
  ]);
  const { stdout } = await promisify(execFile)('wrk', [
    '-t1',
    '-c50',
    `-d${seconds}s`,
    ...headerArgs,
    url,
  ]).catch((cause: unknown) => {
    throw new Error('wrk did not run. Install it (Debian: apt-get install wrk).', { cause });
  });
  assert.doesNotMatch(stdout, /Non-2xx|Socket errors/);
  return {
    perSecond: Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1]),
    requests: Number(/(\d+) requests in/.exec(stdout)?.[1]),
  };
}

/** Starts the servers, each from its file and arguments, and stops them after `use`. */
export async function withServers<Name extends string>(
  commands: Record<Name, Command>,
  use: (servers: Record<Name, Server>) => Promise<void>,
): Promise<void> {
  const servers = {} as Record<Name, Server>;
  try {
    for (const name of Object.keys(commands) as Name[])
      servers[name] = await launch(commands[name]);
    await use(servers);
  } finally {
    for (const server of Object.values<Server>(servers)) server.stop();
  }
}

export function forEach<T>(
  servers: Record<string, Server>,
  make: (server: Server) => T,
): Record<string, T> {
  return Object.fromEntries(Object.entries(servers).map(([name, server]) => [name, make(server)]));
}
