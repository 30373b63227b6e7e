import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

export default mergeConfig(base, {
  test: {
    // Vitest otherwise replaces the console's style sheet with empty text.
    css: true,
    // A process for each file would spend a second on loading the same libraries.
    isolate: false,
    setupFiles: ['src/fixtures/fresh-modules.ts'],
  },
});
