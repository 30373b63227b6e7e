import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// Stripping the types of a fixture anew in each thread would double the cost of starting it.
const cache = fileURLToPath(new URL('node_modules/.cache/compiled', import.meta.url));
const test = { ...base.test, env: { NODE_COMPILE_CACHE: cache } };

// A dump would list the monitors that other files left held. The rest share a process and a supervisor.
const dumps = ['src/dump/*.test.ts'];

export default defineConfig({
  test: {
    projects: [
      { ...base, test: { ...test, name: 'shared', exclude: dumps, isolate: false } },
      { ...base, test: { ...test, name: 'alone', include: dumps } },
    ],
  },
});
