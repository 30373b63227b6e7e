import { join } from 'node:path';
import {
  compileSamples,
  extractSamples,
  hasProgram,
  runSamples,
  scratchFolder,
} from '@injectpoint/test-support';
import { expect, test } from 'vitest';
import { server } from './fixtures/setup.ts';

const PAGE = '../../docs/redis.md';

test('the samples compile, so the published types take every client', () => {
  expect(compileSamples(PAGE)).toBe('');
});

// The other names hosts that do not exist. The failover tests use its settings.
test.runIf(hasProgram('redis-server'))('the first sample runs', async () => {
  const { url } = await server();
  const first = extractSamples(PAGE).files['sample-1.ts'];
  using folder = scratchFolder(process.cwd(), { 'page.md': `\`\`\`ts\n${first}\`\`\`\n` });
  expect(runSamples(join(folder.path, 'page.md'), { REDIS_URL: url })).toEqual(['OK\n']);
});
