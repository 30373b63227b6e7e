import { resultsIn, sessionIn, sessionsIn, takeResult } from './redis-replies.ts';
import { LOAD, WRITE } from './redis-scripts.ts';
import type { Command } from './redis-sharing.ts';
import type { StoredSession, WriteResult } from './store.ts';

/** Takes an idle timeout, or none to leave the idle time running. */
export const loading: Command<number | undefined, StoredSession | undefined> = {
  script: LOAD,
  canShare: (one, other) => one === other,
  argsOf: ([idleTimeout]) => [String(Date.now()), String(idleTimeout ?? '')],
  resultIn: sessionIn,
  resultsIn: sessionsIn,
  isFound: (session) => session !== undefined,
};

/** Takes one key's arguments. */
export const writing: Command<readonly string[], WriteResult> = {
  script: WRITE,
  canShare: () => true,
  argsOf(inputs) {
    const args = [];
    for (const input of inputs) {
      args.push(String(input.length));
      for (const arg of input) args.push(arg);
    }
    return args;
  },
  resultIn: takeResult,
  resultsIn,
  isFound: ({ outcome }) => outcome !== 'gone',
};
