import { createClient, type RedisClientType } from 'redis';

/** Fails if Redis cannot be reached at the start. After that, it reconnects by itself. */
export async function connectRedis(url: string): Promise<RedisClientType> {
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
