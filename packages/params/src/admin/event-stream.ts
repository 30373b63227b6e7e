import type { ParameterService } from '../service/parameter-service.ts';
import { respond } from './responses.ts';

const HEARTBEAT_MS = 15_000;
const MAX_BACKLOG_BYTES = 4 * 2 ** 20;

/**
 * Server-sent events: `change` for each changed value, and `update` when the list or the history
 * is worth reading again. `stillAllowed` rejects once the client should be cut off.
 */
export function eventStream(
  parameters: ParameterService,
  signal: AbortSignal,
  stillAllowed: () => Promise<unknown>,
): Response {
  let stops: (() => void)[] = [];
  const stop = (): void => stops.splice(0).forEach((each) => each());

  function start(controller: ReadableStreamDefaultController<Uint8Array>): void {
    if (signal.aborted) return controller.close();
    function end(): void {
      if (stops.length > 0) controller.close();
      stop();
    }
    function send(text: string): void {
      controller.enqueue(Buffer.from(`${text}\n\n`));
      // A client that has stopped reading must not fill the heap.
      if ((controller.desiredSize ?? 0) < 0) end();
    }
    const heartbeat = setInterval(() => {
      send(':');
      stillAllowed().catch(end);
    }, HEARTBEAT_MS).unref();
    signal.addEventListener('abort', end);
    stops = [
      parameters.onChange((event) => send(`event: change\ndata: ${JSON.stringify(event)}`)),
      parameters.onUpdate(() => send('event: update\ndata: {}')),
      () => clearInterval(heartbeat),
      () => signal.removeEventListener('abort', end),
    ];
    send(': connected');
  }

  const backlog = new ByteLengthQueuingStrategy({ highWaterMark: MAX_BACKLOG_BYTES });
  const stream = new ReadableStream<Uint8Array>({ start, cancel: stop }, backlog);
  return respond(stream, 'text/event-stream', { 'x-accel-buffering': 'no' });
}
