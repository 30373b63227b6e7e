import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// Stripping the types of a fixture anew in each thread would double the cost of starting it.
const cache = fileURLToPath(new URL('node_modules/.cache/compiled', import.meta.url));

export default mergeConfig(base, { test: { env: { NODE_COMPILE_CACHE: cache } } });
