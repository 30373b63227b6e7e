import type { AddressInfo, Server } from 'node:net';

const MIB = 1024 * 1024;

/** Tells the suite where this server listens, and answers its questions about memory. */
export function announce(server: Server): void {
  process.send?.((server.address() as AddressInfo).port);
  process.on('disconnect', () => process.exit());
  process.on('message', ({ collect }: { collect: boolean }) => {
    if (collect) globalThis.gc?.();
    const { rss, heapUsed } = process.memoryUsage();
    process.send?.({ resident: rss / MIB, heap: heapUsed / MIB });
  });
}

export const LOOPBACK = { host: '127.0.0.1', port: 0 };
