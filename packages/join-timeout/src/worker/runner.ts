// The entry of every `Thread`.
import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { failure } from '../errors.ts';
import { Monitor } from '../monitor/monitor.ts';
import type { Ending, RunnerData } from '../supervisor/messages.ts';
import { currentControl, currentOwnerId } from '../thread/current.ts';
import { packError } from '../thread/packed-error.ts';
import { load } from './load.ts';
import { createSelf } from './self.ts';
import { writeOutputDirectly } from './stdio.ts';

const { url, name, port, monitor } = (workerData as RunnerData).job;

const report = (ending: Ending): void => port.postMessage(ending);
const reportFailure = (error: unknown): void => report({ error: packError(error) });

function copying<T>(what: 'data' | 'result', copy: () => T): T {
  try {
    return copy();
  } catch (cause) {
    throw failure('NOT_CLONEABLE', [what, name], { cause });
  }
}

async function run(): Promise<void> {
  const data: unknown = copying('data', () => receiveMessageOnPort(port))?.message;
  const main = await load(url, createSelf(name, Monitor.from(monitor)));
  currentControl.markRunning(currentOwnerId);
  const result = await main(data);
  copying('result', () => report({ result }));
}

writeOutputDirectly();
// The copy that Node would give the supervisor loses a DOMException, such as an AbortError.
process.on('uncaughtExceptionMonitor', (error) => {
  const isHandled =
    process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback();
  if (!isHandled) reportFailure(error);
});
void run()
  .catch(reportFailure)
  // As in Java, the thread ends with its function, whatever timers or sockets it left open.
  .finally(() => process.exit());
