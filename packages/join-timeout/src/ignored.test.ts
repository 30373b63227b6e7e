import { Monitor, Thread } from '@injectpoint/join-timeout';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inline, runProgram } from './fixtures/support.ts';

async function warningsOf(call: (monitor: Monitor, thread: Thread) => unknown) {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emit.mockRestore());
  for (let turn = 0; turn < 2; turn++) await call(new Monitor(), new Thread(inline('')));
  return emit.mock.calls.map(([warning]) => warning);
}

const bad = (value: unknown) => value as never;
const nothing = () => {};
const { signal } = new AbortController();

test.each<[RegExp, Parameters<typeof warningsOf>[0]]>([
  [/^enterAsync\(\) .* Number .*tryEnterAsync\(ms\)/, (m) => m.enterAsync(bad(100))],
  [/^tryEnterAsync\(\) .* AbortSignal .*\{ signal \}/, (m) => m.tryEnterAsync(5, bad(signal))],
  [
    /^synchronizedAsync\(\) ignores the option "timeout".*AbortSignal\.timeout/,
    (m) => m.synchronizedAsync(nothing, bad({ timeout: 100 })),
  ],
  [/^recoverAsync\(\) .* Number/, (m) => m.recoverAsync(nothing, bad(100))],
  [
    /^waitAsync\(\) ignores the option "timeoutMs".*first argument/,
    (m) => m.synchronizedAsync(() => m.waitAsync(bad({ timeoutMs: 5, until: Promise.resolve() }))),
  ],
  [/^new Monitor\(\) ignores the option "waiters"/, () => new Monitor(bad({ waiters: 8 }))],
  [
    /^new Thread\(\) ignores the option "workerData".* data,/,
    () => new Thread(inline(''), bad({ workerData: 1 })),
  ],
  [/^stop\(\) ignores the option "timeout".*timeoutMs/, (_, t) => t.stop(bad({ timeout: 100 }))],
  [/^joinAsync\(\) .* AbortSignal/, (_, t) => t.joinAsync(5, bad(signal))],
  [/^running\(\) .* Number .*AbortSignal\.timeout/, (_, t) => t.running(bad(100))],
])('warns once that %s', async (message, call) => {
  expect(await warningsOf(call)).toMatchObject([
    { code: 'IGNORED_ARGUMENT', message: expect.stringMatching(message) },
  ]);
});

test('the options that exist, and undefined ones, give no warning', async () => {
  const warnings = await warningsOf(async (monitor, thread) => {
    const until = Promise.resolve();
    await monitor.synchronizedAsync(() => monitor.waitAsync(5, { signal, until }), { signal });
    await monitor.enterAsync(bad({ signal, timeout: undefined }));
    Monitor.from(new Monitor({ name: 'stock', maxWaiters: 8 }).buffer);
    await thread.stop({ graceMs: 0, timeoutMs: 5 });
  });
  expect(warnings).toEqual([]);
});

test('enter(ms) still enters, and the warning is printed', () => {
  const source = `const monitor = new Monitor(); monitor.enter(100); console.log(monitor.isHeld());`;
  expect(runProgram(source)).toEqual({
    status: 0,
    stdout: 'true\n',
    stderr: expect.stringMatching(/\[IGNORED_ARGUMENT\] .*enter\(\) ignores .*tryEnter\(ms\)/),
  });
});
