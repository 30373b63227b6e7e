import type { RequestContext } from '../../context/request-context.ts';
import { HttpProblem } from '../../errors.ts';

/** An exchange that no server drives, so that its runner says when it has been answered. */
interface Driven {
  status: number;
  responseEnded: boolean;
}

/**
 * Takes a task through a request's phases. It settles as the task does, once the session is saved
 * and the beans are destroyed. A task that fails counts as a 500, or as its problem's status.
 */
export function runTask<T>(
  context: RequestContext,
  exchange: Driven,
  task: () => T | Promise<T>,
): Promise<T> {
  const end = async (): Promise<void> => {
    try {
      await context.pass(true);
    } finally {
      exchange.responseEnded = true;
      await context.close();
    }
  };
  return context.run(async () => {
    try {
      await context.prepare();
      return await task();
    } catch (error) {
      exchange.status = HttpProblem.find(error)?.status ?? 500;
      throw error;
    } finally {
      await end();
    }
  });
}
