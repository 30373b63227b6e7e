import { bindThreads, ThreadFactory } from '@injectpoint/join-timeout';
import { Container } from 'inversify';
import { expect, test } from 'vitest';
import { fixture, resultOf, start, withCode } from '../fixtures/support.ts';

test.each(['unbindAll', 'unbindAllAsync'] as const)(
  '%s stops the threads of the factory',
  async (unbind) => {
    const container = new Container();
    bindThreads(container);
    const factory = container.get(ThreadFactory);
    expect(container.get(ThreadFactory)).toBe(factory);
    const create = (job: string) => factory.create(fixture('jobs.ts'), { data: [job] });
    const [sleeper, spinner, late] = [
      create('sleep').start(),
      create('spin').start(),
      create('name'),
    ];
    await spinner.running();

    await container[unbind]();
    expect([sleeper.error, spinner.error]).toEqual([
      withCode('THREAD_TERMINATED'),
      withCode('THREAD_TERMINATED'),
    ]);
    expect(() => late.start()).toThrow(withCode('FACTORY_CLOSED'));
  },
);

test('the options of bindThreads are defaults for every thread', () => {
  const container = new Container();
  bindThreads(container, { resourceLimits: { maxOldGenerationSizeMb: 32 } });
  const thread = container
    .get(ThreadFactory)
    .create(fixture('jobs.ts'), { data: ['exhaustMemory'] });
  expect(thread.start().join().error).toEqual(withCode('ERR_WORKER_OUT_OF_MEMORY'));
});

test('an interrupted thread can close its factory, and keeps its flag', async () => {
  const thread = start(['closeFactoryWhenInterrupted']);
  thread.interrupt();
  expect(await resultOf(thread)).toEqual(['TERMINATED', true]);
});
