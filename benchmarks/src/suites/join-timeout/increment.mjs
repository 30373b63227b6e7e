// Makes guarded increments of a shared counter under one kind of lock, and says when.
import { Monitor } from '@injectpoint/join-timeout';

// Each gives a loop of its own, so that no contender pays for a call that another made polymorphic.
const loops = {
  Monitor({ monitorBuffer, counter }) {
    const monitor = Monitor.from(monitorBuffer);
    return (times) => {
      for (let done = 0; done < times; done++) {
        monitor.enter();
        try {
          counter[0]++;
        } finally {
          monitor.exit();
        }
      }
    };
  },
  'bare atomic pair'({ lockBuffer, counter }) {
    const lock = new Int32Array(lockBuffer);
    return (times) => {
      for (let done = 0; done < times; done++) {
        while (Atomics.compareExchange(lock, 0, 0, 1) !== 0);
        counter[0]++;
        Atomics.store(lock, 0, 0);
      }
    };
  },
  async 'multithreading blockingLock'(shared) {
    const mutex = await openMutex(shared);
    return (times) => {
      for (let done = 0; done < times; done++) {
        const guard = mutex.blockingLock();
        try {
          guard.value[0]++;
        } finally {
          guard.dispose();
        }
      }
    };
  },
  async 'multithreading lock'(shared) {
    const mutex = await openMutex(shared);
    return async (times) => {
      for (let done = 0; done < times; done++) {
        const guard = await mutex.lock();
        try {
          guard.value[0]++;
        } finally {
          guard.dispose();
        }
      }
    };
  },
};

/** The call with which `multithreading` itself reopens a mutex that was moved to a worker. */
async function openMutex({ lockBuffer, counter }) {
  const { Mutex } = await import('multithreading');
  return new Mutex(counter, lockBuffer);
}

/** Holds each thread until all have come this far. */
function meet(arrivals, threads) {
  Atomics.add(arrivals, 0, 1);
  Atomics.notify(arrivals, 0);
  for (let seen; (seen = Atomics.load(arrivals, 0)) < threads;) Atomics.wait(arrivals, 0, seen);
}

export default async function run(
  _self,
  { contender, threads, times, warmUp, arrivals, ...shared },
) {
  const loop = await loops[contender](shared);
  // A pending Atomics.waitAsync of the peer does not keep a worker alive.
  setInterval(() => {}, 60_000);
  for (let round = 0; round < 10; round++) await loop(warmUp / 10);
  meet(arrivals, threads);
  const from = process.hrtime.bigint();
  await loop(times);
  return { from: Number(from), to: Number(process.hrtime.bigint()) };
}
