import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// These download from the registry, and one builds a whole clone.
export default mergeConfig(base, { test: { testTimeout: 900_000, hookTimeout: 900_000 } });
