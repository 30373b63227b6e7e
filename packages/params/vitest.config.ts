import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// Vitest otherwise replaces the console's style sheet with empty text.
export default mergeConfig(base, { test: { css: true } });
