// The entry of every `Thread`.
import { setImmediate, setTimeout } from 'node:timers';
import { receiveMessageOnPort, type Transferable, workerData } from 'node:worker_threads';
import { failure } from '../errors.ts';
import { Monitor } from '../monitor/monitor.ts';
import { tellSupervisor } from '../supervisor/link.ts';
import type { RunnerData } from '../supervisor/messages.ts';
import { currentControl, currentOwnerId } from '../thread/current.ts';
import { recordEnvironmentKeys } from '../thread/environment.ts';
import { load } from './load.ts';
import { Reporter } from './report.ts';
import { createSelf } from './self.ts';
import { writeOutputDirectly } from './stdio.ts';

const { job, environmentKeys } = workerData as RunnerData;
const reporter = new Reporter(job);

/** Taken now, as the thread's module may replace it. */
const exitProcess = process.exit.bind(process);

function receiveData(): unknown {
  try {
    return receiveMessageOnPort(job.port)?.message;
  } catch (cause) {
    throw failure('NOT_CLONEABLE', ['data', job.name], { cause });
  }
}

async function run(): Promise<void> {
  const data = receiveData();
  const toTransfer = new Set<Transferable>();
  const main = await load(job.url, createSelf(job.name, Monitor.from(job.monitor), toTransfer));
  currentControl.markRunning(currentOwnerId);
  const result = await main(data);
  reporter.result(result, [...toTransfer]);
  // One more turn, in which Node finds an unhandled rejection, or a throw in what was due at once.
  tellSupervisor({ type: 'returned' });
  await new Promise((resolve) => setTimeout(() => setImmediate(resolve)));
}

/** As in Java, the thread ends with its function, whatever timers or sockets it left open. */
function exit(): void {
  tellSupervisor({ type: 'exiting' });
  try {
    exitProcess();
  } catch (error) {
    // From an `exit` listener. Node calls those only once, so the second try goes through.
    reporter.error(error);
    exitProcess();
  }
}

/** Set while the thread's own handler has an uncaught error. If that throws, only Node knows what. */
let isHandling = false;

// The copy that Node would give the supervisor loses a DOMException, such as an AbortError.
process.on('uncaughtExceptionMonitor', (error) => {
  isHandling =
    process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback();
  if (isHandling) queueMicrotask(() => (isHandling = false));
  else reporter.error(error);
});

// The last JavaScript of every exit. The worker's `exit` event comes only when its pending file,
// DNS and crypto requests are over, which can be minutes later.
const internals = process as { reallyExit?: (code: number) => void };
const { reallyExit } = internals;
if (reallyExit) {
  internals.reallyExit = (code) => {
    if (!isHandling) tellSupervisor({ type: 'exited', code });
    reallyExit.call(process, code);
  };
}

writeOutputDirectly();
recordEnvironmentKeys(environmentKeys);
void run()
  .catch((error: unknown) => reporter.error(error))
  .finally(exit);
