import { setImmediate as nextTurn } from 'node:timers/promises';
import type { RequestContext } from '../../context/request-context.ts';

/**
 * The server reads a body after the handler has returned, and from outside its context. This reads
 * it inside. Given `finish`, it also keeps the end back until the gate has passed it; `length` is
 * what the client expects.
 */
export function follow(
  context: RequestContext,
  body: ReadableStream,
  length: number = Infinity,
  finish?: () => void,
): ReadableStream {
  const reader = body.getReader();
  let left = length;
  let ahead: ReturnType<typeof reader.read> | undefined;

  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    try {
      const { done, value } = await (ahead ?? reader.read());
      ahead = undefined;
      if (!done && left !== Infinity) left -= Buffer.byteLength(value as Uint8Array);
      // A source that has given everything may still change its session before it ends.
      if (!done && left <= 0) await Promise.race([(ahead = reader.read()), nextTurn()]);
      if (finish && (done || left <= 0)) {
        await context.pass(true)?.catch((error: unknown) => {
          throw context.refuse(error);
        });
      }
      if (!done) return controller.enqueue(value);
      controller.close();
    } catch (error) {
      controller.error(error);
    }
    finish?.();
  };
  return new ReadableStream({
    pull: (controller) => context.run(() => pull(controller)),
    cancel: (reason) => context.run(() => reader.cancel(reason).finally(finish)),
  });
}
