import { undocumentedCodes, runSamples } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

test('the README sample runs', () => {
  expect(runSamples('README.md')).toEqual(['Report.schema is public\n8080\n']);
});

test('the events sample runs', () => {
  expect(runSamples('../../docs/injection-point/events.md')).toEqual(['sold 3\n']);
});

test('every error code is documented', () => {
  expect(undocumentedCodes('src/errors.ts', '../../docs/injection-point/errors.md')).toEqual([]);
});
