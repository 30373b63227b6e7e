import type { Container } from 'inversify';
import { Mount } from '../../application/mount.ts';
import { RequestContext } from '../../context/request-context.ts';
import { DetachedExchange } from './exchange.ts';
import { runTask } from './run-task.ts';

/**
 * Gives a job or a queue message a request scope of its own, with no request values and no session.
 * It settles as the task does, once `@BeforeResponse` and `@preDestroy` methods have run.
 *
 * @example
 * worker.on('job', (job) => runInScope(container, () => container.get(Importer).run(job)));
 */
export async function runInScope<T>(container: Container, task: () => T | Promise<T>): Promise<T> {
  const exchange = new DetachedExchange({ headers: {} });
  return runTask(new RequestContext(Mount.open(container), exchange), exchange, task);
}
