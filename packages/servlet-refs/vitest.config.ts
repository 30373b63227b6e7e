import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// A process for each file would spend over a second on loading the same frameworks.
// This is the longest suite, and much of it waits on timers, so it gets two processes.
export default mergeConfig(base, { test: { isolate: false, maxWorkers: 2 } });
