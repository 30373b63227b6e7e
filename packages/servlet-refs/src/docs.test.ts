import { compilePages, undocumentedCodes } from '@injectpoint/test-support';
import { afterAll, expect, test } from 'vitest';

const page = (name) => `../../docs/servlet-refs/${name}.md`;

const OUTPUTS: [string, string[]][] = [
  ['README.md', ['25 books by Austen\n400\n']],
  [page('stored-beans'), ['1\n2\n', '100\n']],
  [page('sessions'), ["[ 'Emma', 'Dracula' ]\nundefined\n", '']],
  [page('from-express-session'), ['2\n', '', '']],
  [
    page('values'),
    ['{"copies":2,"address":{"city":"Bath"}}\n', "5 [ 'Copies: only 3 are in stock' ]\n"],
  ],
  [
    page('scopes'),
    [
      'Austen\nEliot\n',
      'ann\nCAPTIVE_DEPENDENCY\n',
      '{"level":30,"path":"/orders","msg":"placed"}\n',
    ],
  ],
  [page('request-end'), ['1\n', 'A receipt for ann\n']],
  [page('servers'), ['', '', '', '', '', '7\n']],
  [page('beyond-http'), ['', 'Writing 1 row\n']],
];
const compiled = compilePages(OUTPUTS.map(([file]) => file));
afterAll(() => compiled[Symbol.dispose]());

test('every sample compiles', () => {
  expect(compiled.complaints).toBe('');
});

test.each(OUTPUTS)('the samples of %s run', (file, output) => {
  expect(compiled.run(file)).toEqual(output);
});

test('every error code is documented', () => {
  expect(undocumentedCodes('src/errors.ts', page('errors'))).toEqual([]);
});
