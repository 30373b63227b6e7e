const BATCH_BYTES = 256 * 1024;

/** The objects around a buffer, which are freed no sooner than it is. */
const OVERHEAD_BYTES = 2048;

let batch: object | undefined;
let room = 0;

/**
 * V8 counts neither shared memory nor unread messages when it decides to collect, so short-lived
 * ones would pile up by the gigabyte. Keep this beside them: V8 does count it. Small callers share
 * one, because memory that is never written costs nothing only if it is whole pages.
 */
export function ballastFor(bytes: number): object {
  if (bytes >= BATCH_BYTES) return Buffer.allocUnsafeSlow(bytes);
  room -= bytes + OVERHEAD_BYTES;
  if (batch && room > 0) return batch;
  room += BATCH_BYTES;
  return (batch = Buffer.allocUnsafeSlow(BATCH_BYTES));
}

/** A monitor that is kept only to be read or cleaned up for another thread. */
export interface KeptBuffer {
  readonly buffer: SharedArrayBuffer;
  readonly ballast: object;
}

export function keep(buffer: SharedArrayBuffer): KeptBuffer {
  return { buffer, ballast: ballastFor(buffer.byteLength) };
}
