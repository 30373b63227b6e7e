// @ts-check
// The pool's task. It is JavaScript so that the workers need no loader.
import { Monitor } from '@injectpoint/join-timeout';

/**
 * Moves books from the store room to the shop floor, and hangs halfway if asked to.
 *
 * @param {{ buffer: SharedArrayBuffer, stock: Int32Array, copies: number, hang?: boolean }} order
 */
export default function moveBooks({ buffer, stock, copies, hang }) {
  Monitor.from(buffer).synchronized(() => {
    Atomics.sub(stock, 0, copies);
    while (hang);
    Atomics.add(stock, 1, copies);
  });
}
