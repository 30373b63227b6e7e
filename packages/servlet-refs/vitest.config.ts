import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// A process for each file would spend over a second on loading the same frameworks.
export default mergeConfig(base, { test: { isolate: false } });
