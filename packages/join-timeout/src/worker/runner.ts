// The entry of every `Thread`.
import { workerData } from 'node:worker_threads';
import { failure } from '../errors.ts';
import { Monitor } from '../monitor/monitor.ts';
import { tellSupervisor } from '../supervisor/link.ts';
import type { Job, RunnerData } from '../supervisor/messages.ts';
import { currentControl, currentOwnerId } from '../thread/current.ts';
import { packError } from '../thread/packed-error.ts';
import { load } from './load.ts';
import { createSelf } from './self.ts';
import { writeOutputDirectly } from './stdio.ts';

async function run({ url, name, data, monitor }: Job): Promise<void> {
  const main = await load(url, createSelf(name, Monitor.from(monitor)));
  currentControl.markRunning(currentOwnerId);
  const result = await main(data);
  try {
    tellSupervisor({ type: 'ending', ending: { result } });
  } catch (cause) {
    throw failure('NOT_CLONEABLE', ['result', name], { cause });
  }
}

writeOutputDirectly();
void run((workerData as RunnerData).job)
  .catch((error: unknown) =>
    tellSupervisor({ type: 'ending', ending: { error: packError(error) } }),
  )
  // As in Java, the thread ends with its function, whatever timers or sockets it left open.
  .finally(() => process.exit());
