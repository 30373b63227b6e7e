import type { ThreadSelf } from '@injectpoint/join-timeout';

/** Counts the shelves slowly, holding its own monitor as a `synchronized` Java method would. */
export default function stocktake(self: ThreadSelf, shelves: number[]): number {
  return self.monitor.synchronized(() => {
    self.sleep(1500);
    return shelves.reduce((total, books) => total + books, 0);
  });
}
