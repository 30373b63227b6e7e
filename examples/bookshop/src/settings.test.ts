import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the schema of bookshop.yaml is up to date', () => {
  const args = ['schema', 'src/settings.ts', '--strict'];
  const schema = execFileSync('node_modules/.bin/injectpoint-params', args, { encoding: 'utf8' });
  expect(JSON.parse(readFileSync('bookshop.schema.json', 'utf8'))).toEqual(JSON.parse(schema));
});
