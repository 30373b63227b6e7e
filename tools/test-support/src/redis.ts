import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface RedisServer {
  readonly url: string;
  readonly port: number;
  /** Runs a command on a new connection, and gives the reply with one value on each line. */
  command(name: string, ...args: (string | number)[]): Promise<string>;
  /** Ends the process. With `persist`, `start` brings its data back. */
  stop(): Promise<void>;
  /** Starts it again on the same port. */
  start(): Promise<void>;
  /** Freezes the process, so that connections stay open and nothing is answered. */
  pause(): void;
  resume(): void;
  /** Ends the process and deletes its data. */
  close(): Promise<void>;
}

export interface RedisOptions {
  readonly persist?: boolean;
  readonly mode?: 'sentinel' | 'cluster';
  /** More lines for the configuration file. */
  readonly settings?: readonly string[];
}

/** Starts a real `redis-server` on a free loopback port. */
export async function startRedis(options: RedisOptions = {}): Promise<RedisServer> {
  for (let attempt = 1; ; attempt++) {
    const server = await prepare(options);
    try {
      await server.start();
      return server;
    } catch (error) {
      await server.close();
      // Another process may have taken the port since it was found free.
      if (attempt === 5 || !String(error).includes('already in use')) throw error;
    }
  }
}

async function prepare({ persist, mode, settings = [] }: RedisOptions): Promise<RedisServer> {
  const folder = await mkdtemp(join(tmpdir(), 'injectpoint-redis-'));
  const port = await freePort();
  const lines = ['bind 127.0.0.1', `port ${port}`, `dir "${folder}"`];
  if (mode !== 'sentinel') lines.push('save ""', 'repl-diskless-sync-delay 0');
  if (mode === 'cluster') lines.push('cluster-enabled yes', `cluster-port ${await freePort()}`);
  if (persist) lines.push('appendonly yes', 'appendfsync always');
  const file = join(folder, 'redis.conf');
  await writeFile(file, [...lines, ...settings, ''].join('\n'));
  const args = mode === 'sentinel' ? [file, '--sentinel'] : [file];
  let child: ChildProcess | undefined;

  const server: RedisServer = {
    url: `redis://127.0.0.1:${port}`,
    port,
    command: (name, ...words) => command(port, name, words),
    async start() {
      child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] });
      await ready(child);
    },
    async stop() {
      if (child?.kill('SIGKILL')) await once(child, 'exit');
      child = undefined;
    },
    pause: () => void child?.kill('SIGSTOP'),
    resume: () => void child?.kill('SIGCONT'),
    async close() {
      await server.stop();
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
  return server;
}

async function command(port: number, name: string, args: (string | number)[]): Promise<string> {
  // Loaded late, since most tests that import this package have no use for it.
  const { Redis } = await import('ioredis');
  const client = new Redis(port, '127.0.0.1', {
    protocol: 2,
    retryStrategy: null,
    enableReadyCheck: false,
    disableClientInfo: true,
  }).on('error', () => {});
  try {
    return [await client.call(name, ...args)].flat(3).join('\n');
  } finally {
    client.disconnect();
  }
}

function ready(child: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    let log = '';
    child.stdout?.on('data', (chunk: Buffer) => {
      log += chunk.toString();
      if (/Ready to accept connections|\+monitor/.test(log)) resolve();
    });
    child.once('error', reject);
    child.once('close', () => reject(new Error(`redis-server ended early:\n${log}`)));
  });
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
