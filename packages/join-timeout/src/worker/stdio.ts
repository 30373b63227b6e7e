import { fs } from '../builtins.ts';

/**
 * Makes `console` and `process.stdout` write straight to the file descriptors. Node passes a
 * worker's output through the main thread, where it would wait out a blocking join.
 */
export function writeOutputDirectly(): void {
  for (const [fd, stream] of [
    [1, process.stdout],
    [2, process.stderr],
  ] as const) {
    stream._writev = (chunks, done) => {
      for (const { chunk, encoding } of chunks) writeFully(fd, Buffer.from(chunk, encoding));
      done();
    };
  }
}

function writeFully(fd: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(fd, bytes, written);
    } catch (error) {
      // Like `console`, drop what a closed stream cannot take. A full pipe only needs a moment.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
