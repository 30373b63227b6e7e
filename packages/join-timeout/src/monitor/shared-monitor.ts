import { isSharedArrayBuffer } from 'node:util/types';
import { failure, invalidArgument, type ThreadError } from '../errors.ts';
import { Lock } from './lock.ts';
import { WaitSet } from './wait-set.ts';

// Cell 0 is the lock word.
const OWNER_DIED = 1;
const FORMAT = 2;
/** Three cells that tell monitors apart, as each thread sees a buffer through its own object. */
const ID = 3;
const NAME = 6;
const NAME_CELLS = 32;
const DEAD_OWNER_NAME = NAME + NAME_CELLS;
const WAIT_SET = DEAD_OWNER_NAME + NAME_CELLS;

/** "JTM" and the version of this layout. */
const FORMAT_1 = 0x4a544d01;

/** The part of a monitor that lives in its buffer, and so is the same in every thread. */
export class SharedMonitor {
  readonly buffer: SharedArrayBuffer;
  readonly lock: Lock;
  readonly #cells: Int32Array;
  #waitSet: WaitSet | undefined;

  constructor(buffer: SharedArrayBuffer) {
    this.buffer = buffer;
    this.#cells = new Int32Array(buffer);
    this.lock = new Lock(this.#cells);
  }

  static create(name: string, maxWaiters: number, creator: number, serial: number): SharedMonitor {
    const cells = WAIT_SET + WaitSet.cellsFor(maxWaiters);
    const monitor = new SharedMonitor(new SharedArrayBuffer(cells * 4));
    monitor.#cells[FORMAT] = FORMAT_1;
    // The random part separates the serial numbers of two copies of this package.
    monitor.#cells.set([creator, serial, Math.random() * 2 ** 31], ID);
    monitor.#writeName(NAME, name);
    return monitor;
  }

  /** For a buffer that comes from a user. */
  static open(buffer: SharedArrayBuffer): SharedMonitor {
    const isMonitor =
      isSharedArrayBuffer(buffer) &&
      buffer.byteLength > WAIT_SET * 4 &&
      new Int32Array(buffer, 0, WAIT_SET)[FORMAT] === FORMAT_1;
    if (isMonitor) return new SharedMonitor(buffer);
    throw invalidArgument('The argument of Monitor.from()', 'the buffer of a Monitor', buffer);
  }

  get waitSet(): WaitSet {
    return (this.#waitSet ??= new WaitSet(this.#cells.subarray(WAIT_SET)));
  }

  get id(): string {
    const cells = this.#cells;
    // Six characters, as every open monitor keeps one.
    const [a, b, c] = [cells[ID]!, cells[ID + 1]!, cells[ID + 2]!];
    return String.fromCharCode(a, a >>> 16, b, b >>> 16, c, c >>> 16);
  }

  get name(): string {
    return this.#readName(NAME);
  }

  /** Only for the owner of the lock, which is what orders this plain read. */
  get ownerDied(): boolean {
    return this.#cells[OWNER_DIED] !== 0;
  }

  ownerDiedError(): ThreadError {
    return failure('OWNER_DIED', [this.name, this.#readName(DEAD_OWNER_NAME)]);
  }

  markRecovered(): void {
    Atomics.store(this.#cells, OWNER_DIED, 0);
  }

  /** Does for a dead thread what the kernel does for a robust mutex. */
  cleanUpAfter(ownerId: number, name: string): void {
    this.waitSet.evict(ownerId);
    if (this.lock.owner === ownerId) {
      this.#writeName(DEAD_OWNER_NAME, name);
      Atomics.store(this.#cells, OWNER_DIED, 1);
      // The notify that they are waiting for may have died with the owner.
      this.waitSet.notifyAll();
      this.lock.release();
    }
    // The thread may have been stopped between a change and the wake-up that goes with it.
    this.lock.wakeContenders();
    this.waitSet.rouse();
  }

  /**
   * A Java thread calls `notifyAll` on itself as it ends. A holder of the monitor may just have seen
   * the thread alive and be about to wait, so the notify comes once the monitor has been let go.
   */
  async notifyJoiners(): Promise<void> {
    while (this.lock.owner !== 0) await this.lock.released();
    this.waitSet.notifyAll();
  }

  #nameBytes(cell: number): Buffer {
    return Buffer.from(this.buffer, cell * 4, NAME_CELLS * 4);
  }

  #writeName(cell: number, name: string): void {
    this.#nameBytes(cell).fill(0).write(name);
  }

  #readName(cell: number): string {
    return this.#nameBytes(cell).toString().replaceAll('\0', '');
  }
}
