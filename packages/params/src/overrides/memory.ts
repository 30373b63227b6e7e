import type { OverrideStore } from './store.ts';
import {
  applyWrite,
  DEFAULT_HISTORY_LIMIT,
  deliverTo,
  isChange,
  type StoredData,
} from './stored-data.ts';

export function memoryOverrides(): OverrideStore {
  const data: StoredData = { overrides: new Map(), history: [] };
  let deliver: ReturnType<typeof deliverTo> | undefined;
  return {
    async open(listener) {
      deliver = deliverTo(listener);
    },
    async write(write) {
      // Lets a listener that calls `set` return first, so that every listener hears events in order.
      await Promise.resolve();
      const result = applyWrite(data, write, DEFAULT_HISTORY_LIMIT);
      if (result === 'written') deliver?.(data.overrides);
      return result !== 'stale';
    },
    history: async () => data.history.filter(isChange),
    close: async () => {},
  };
}
