import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { build } from 'tsdown';

type Command = [file: string, ...args: string[]];

export interface Server {
  readonly url: string;
  /** In MiB. With `collect`, after a full garbage collection. */
  memory(collect?: boolean): Promise<{ resident: number; heap: number }>;
  signal(signal: NodeJS.Signals): void;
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
    execArgv: ['--expose-gc', '--require', here('keep-tick.cjs')],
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
    signal: (signal) => child.kill(signal),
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
    for (const server of Object.values<Server>(servers)) server.signal('SIGKILL');
  }
}

export function forEach<T>(
  servers: Record<string, Server>,
  make: (server: Server) => T,
): Record<string, T> {
  return Object.fromEntries(Object.entries(servers).map(([name, server]) => [name, make(server)]));
}
