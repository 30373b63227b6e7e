import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// The files share a process, and with it the loaded loggers, bundlers and command.
export default mergeConfig(base, {
  test: { isolate: false, setupFiles: ['src/fixtures/setup.ts'] },
});
