import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

export default mergeConfig(base, {
  test: {
    globalSetup: 'src/fixtures/pack-all.ts',
    maxWorkers: 2,
    // It is published for bundlers.
    deps: { optimizer: { ssr: { enabled: true, include: ['@actions/workflow-parser'] } } },
    // These download from the registry, and some build a whole clone.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
