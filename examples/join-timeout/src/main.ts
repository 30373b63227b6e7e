import { bindThreads, ThreadFactory, threadDump } from '@injectpoint/join-timeout';
import { Container } from 'inversify';

const container = new Container();
bindThreads(container);

const thread = container
  .get(ThreadFactory)
  .create<number>(new URL('./stocktake.ts', import.meta.url), {
    name: 'stocktake',
    data: [12, 30],
  });
await thread.start().running();

const safe = await thread.joinAsync(300);
console.log(`joinAsync(300): ${safe.outcome} after ${Math.round(safe.elapsedMs)} ms`);
console.log(String(threadDump()));

const java = thread.javaJoin(100);
console.log(
  `javaJoin(100): back after ${Math.round(java.elapsedMs)} ms, held up by ${java.heldBy}`,
);

thread.join();
console.log(`${thread.result} books`);
await container.unbindAllAsync();
