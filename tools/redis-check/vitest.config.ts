import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// These tests mostly wait for servers, so more files can run at once than there are cores.
export default mergeConfig(base, { test: { maxWorkers: 3 } });
