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
  const answered = Promise.withResolvers<void>();
  // No server's shutdown waits for a job or a message, so ours does.
  if (context.exchange.isDetached) context.waitUntil(answered.promise);
  const end = async (): Promise<void> => {
    try {
      await context.pass(true);
    } finally {
      exchange.responseEnded = true;
      answered.resolve();
      await context.close();
    }
  };
  return context.run(async () => {
    let result: T;
    try {
      await context.prepare();
      result = await task();
    } catch (error) {
      exchange.status = HttpProblem.find(error)?.status ?? 500;
      // The caller hears of the first failure, which is the cause.
      await end().catch(context.host.report);
      throw error;
    }
    await end();
    return result;
  });
}
