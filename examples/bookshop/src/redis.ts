import { createClient, type RedisClientType } from 'redis';

/** Fails if Redis cannot be reached at the start. After that, it reconnects by itself. */
export async function connectRedis(url: string): Promise<RedisClientType> {
  // Node's own error would print the text, password and all.
  if (!URL.canParse(url)) throw new Error('REDIS_URL must look like redis://127.0.0.1:6379.');
  let started = false;
  const client: RedisClientType = createClient({
    url,
    socket: { reconnectStrategy: () => (started ? 1000 : false) },
  });
  client.on('error', (error: Error) => console.error(`Redis (REDIS_URL): ${error.message}`));
  await client.connect();
  started = true;
  return client;
}
