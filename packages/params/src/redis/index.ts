export { redisOverrides, type RedisOverridesOptions } from './redis-overrides.ts';
