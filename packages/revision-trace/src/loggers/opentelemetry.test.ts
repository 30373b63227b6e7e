import type { Span } from '@opentelemetry/api';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import {
  ATTR_EXCEPTION_MESSAGE,
  ATTR_EXCEPTION_STACKTRACE,
  ATTR_EXCEPTION_TYPE,
} from '@opentelemetry/semantic-conventions';
import { expect, it } from 'vitest';
import { errorAt, withFrames } from '../fixtures/project.ts';
import { recordException } from './opentelemetry.ts';

const options = { sources: [{ revisionOf: () => 'r1' }] };

function exported(record: (span: Span) => void) {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const span = provider.getTracer('shop').startSpan('order');
  record(span);
  span.end();
  return exporter
    .getFinishedSpans()[0]!
    .events.map(({ name, attributes }) => ({ name, attributes }));
}

it('records the tagged trace with its causes', () => {
  const error = withFrames(new RangeError('late', { cause: errorAt('/b.js:1:2') }), '/a.js:1:2');
  expect(exported((span) => recordException(span, error, options))).toEqual([
    {
      name: 'exception',
      attributes: {
        [ATTR_EXCEPTION_TYPE]: 'RangeError',
        [ATTR_EXCEPTION_MESSAGE]: 'late',
        [ATTR_EXCEPTION_STACKTRACE]:
          'RangeError: late\n    at /a.js:1:2 [r1]\nCaused by: Error: boom\n    at /b.js:1:2 [r1]',
      },
    },
  ]);
});

it.each([
  ['a code', Object.assign(errorAt('/a.js:1:2'), { code: 'E_STOCK', token: 'secret' })],
  ['a string', 'out of stock'],
  ['an object with a message', { message: 'out of stock', token: 'secret' }],
  ['an object with a code', { code: 5, message: 'not found', token: 'secret' }],
  ['an object with a name', { name: 'Timeout', message: 'late', stack: 'remote' }],
])('records what the SDK does, given %s', (_, thrown) => {
  expect(exported((span) => recordException(span, thrown))).toEqual(
    exported((span) => span.recordException(thrown)),
  );
});

it('exports no object that is a cause or a member', () => {
  const error = withFrames(
    new AggregateError([{ token: 'secret' }, 7], 'all', { cause: ['secret'] }),
  );
  const [event] = exported((span) => recordException(span, error));
  expect(event?.attributes?.[ATTR_EXCEPTION_STACKTRACE]).toBe(
    'AggregateError: all\n  Error 1: [object]\n  Error 2: 7\nCaused by: [object]',
  );
});

it('does no work without a span that records', () => {
  let asked = 0;
  const counting = { sources: [{ revisionOf: () => String(asked++) }] };
  recordException(undefined, errorAt('/a.js:1:2'), counting);
  exported((span) => {
    span.end();
    recordException(span, errorAt('/a.js:1:2'), counting);
  });
  expect(asked).toBe(0);
});
