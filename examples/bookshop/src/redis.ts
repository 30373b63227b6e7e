import { Parameter, ParameterGroup } from '@injectpoint/params';
import { createClient, type RedisClientType } from 'redis';

@ParameterGroup('redis')
export class RedisSettings {
  @Parameter({
    type: 'url',
    required: false,
    secret: true,
    description: 'Such as redis://127.0.0.1:6379',
  })
  url?: URL;
}

/** Fails if Redis cannot be reached at the start. After that, it reconnects by itself. */
export async function connectRedis(url: URL): Promise<RedisClientType> {
  let started = false;
  const client: RedisClientType = createClient({
    url: url.href,
    socket: { reconnectStrategy: () => (started ? 1000 : false) },
  });
  client.on('error', (error: Error) => console.error(`Redis (REDIS_URL): ${error.message}`));
  await client.connect();
  started = true;
  return client;
}
