import { readParams } from '@injectpoint/params';
import { createToken, serveAdmin } from '@injectpoint/params/admin';
import { reportUncaught } from '@injectpoint/revision-trace';
import { createContainer } from './container.ts';
import { connectRedis, RedisSettings } from './redis.ts';
import { createServer } from './server.ts';
import { Shop } from './shop.ts';

reportUncaught();

// The container needs the connection, so this setting is read before there is one.
const { url: redisUrl } = await readParams(RedisSettings);
const redis = redisUrl ? await connectRedis(redisUrl) : undefined;
const { container, parameters } = await createContainer(redis);
const server = await createServer(container);

const url = await server.listen({ host: '127.0.0.1', port: container.get(Shop).port });
const admin = await serveAdmin(parameters, { token: createToken() });

// Ctrl+C can arrive twice: from the terminal, and again from the package manager.
let stopping: Promise<void> | undefined;
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => void (stopping ??= stop()));
}

console.log(`Bookshop: ${url}`);
console.log(`To change its settings, open the console: ${admin.consoleUrl}`);

async function stop(): Promise<void> {
  // Requests under way get two seconds to finish.
  setTimeout(() => server.server.closeAllConnections(), 2000).unref();
  await Promise.all([server.close(), admin.close()]);
  await parameters.close();
  await container.unbindAllAsync(); // Ends a report thread that is still running.
  redis?.destroy();
}
