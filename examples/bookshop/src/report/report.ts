import { ThreadFactory } from '@injectpoint/join-timeout';
import { type Instance, Parameter } from '@injectpoint/params';
import { inject } from 'inversify';
import { z } from 'zod';
import { BOOKS } from '../catalogue/books.ts';
import type { ReportRow } from './report-thread.ts';

const THREAD_MODULE = new URL('./report-thread.js', import.meta.url);

export class Report {
  @Parameter({
    type: 'duration',
    default: '5s',
    lazy: true,
    schema: z.number().min(0).max(60_000),
    description: 'How long the report may take; try 1ms',
  })
  deadline!: Instance<number>;

  @inject(ThreadFactory) private readonly threads!: ThreadFactory;
  private running: Promise<ReportRow[] | undefined> | undefined;

  /** Gives `undefined` past the deadline. Overlapping requests share one thread. */
  build(): Promise<ReportRow[] | undefined> {
    this.running ??= this.runThread().finally(() => (this.running = undefined));
    return this.running;
  }

  private async runThread(): Promise<ReportRow[] | undefined> {
    const thread = this.threads.create<ReportRow[]>(THREAD_MODULE, { name: 'report', data: BOOKS });
    const { outcome, error } = await thread.start().joinAsync(this.deadline.get());
    if (outcome === 'failed') throw new Error('The report failed.', { cause: error });
    if (outcome === 'finished') return thread.result;
    // A join that times out leaves the thread running. This one has nothing to tidy, so no grace.
    await thread.stop({ graceMs: 0, timeoutMs: 1000 });
    return undefined;
  }
}
