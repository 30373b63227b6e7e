import { runExample } from '@injectpoint/test-support';
import { expect, it } from 'vitest';

it('prints the failure and its cause, with the revision of the class that threw', () => {
  const output = runExample();
  expect(output).toMatch(/^Error: the order failed\n {4}at Checkout.order \(src\/main.ts:20:40\)/);
  expect(output).toContain(
    'Caused by: RangeError: no copies of Middlemarch are left\n    at Stock.take (src/main.ts:8:11) [Revision: 42]\n',
  );
});
