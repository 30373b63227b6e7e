import { setTimeout } from 'node:timers/promises';
import { Monitor, ThreadError } from '@injectpoint/join-timeout';
import { Piscina } from 'piscina';

const TOTAL = 40;

const pool = new Piscina({ filename: new URL('./move-books.js', import.meta.url).href });
const monitor = new Monitor({ name: 'stock' });
const stock = new Int32Array(new SharedArrayBuffer(8)); // the store room, and the shop floor
stock[0] = TOTAL;
const shared = { buffer: monitor.buffer, stock };

const show = (): Promise<void> =>
  monitor.synchronizedAsync(() => console.log(`store room ${stock[0]}, shop floor ${stock[1]}`));

await pool.run({ ...shared, copies: 10 });
await show();

// Aborting a running task terminates its worker, here in the middle of a move.
const controller = new AbortController();
const task = pool.run({ ...shared, copies: 5, hang: true }, { signal: controller.signal });
while (Atomics.load(stock, 0) !== 25) await setTimeout(5);
controller.abort();
await task.catch((error: Error) => console.log(error.name));

// Five books are on neither shelf. Nobody gets to see that without being told.
try {
  await show();
} catch (error) {
  if (!(error instanceof ThreadError) || error.code !== 'OWNER_DIED') throw error;
  console.log(error.code);
  await monitor.recoverAsync(() => (stock[0] = TOTAL - stock[1]!));
}

await pool.run({ ...shared, copies: 5 });
await show();
await pool.destroy();
