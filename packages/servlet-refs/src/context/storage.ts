import { AsyncLocalStorage } from 'node:async_hooks';

/** What running code belongs to: a request, the building of a singleton, or neither any more. */
export interface Frame<Request = unknown> {
  /** Emptied at the end, because an idle keep-alive socket's timer keeps the frame alive. */
  request: Request | undefined;
  /** The name of the singleton whose construction this is, or was. */
  readonly singleton?: string;
}

const storage = new AsyncLocalStorage<Frame | undefined>();

export function currentFrame(): Frame | undefined {
  return storage.getStore();
}

// Always `run`: `enterWith` would leak into the next request on a keep-alive socket.
export function inFrame<T>(frame: Frame, task: () => T): T {
  return storage.run(frame, task);
}

export function outsideRequest<T>(task: () => T): T {
  return storage.run(undefined, task);
}
