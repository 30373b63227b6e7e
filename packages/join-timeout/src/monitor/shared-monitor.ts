import { isSharedArrayBuffer } from 'node:util/types';
import { invalidArgument } from '../errors.ts';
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
  readonly waitSet: WaitSet;
  /**
   * V8 does not count shared memory when it decides to collect, so short-lived monitors would pile
   * up by the gigabyte. It does count this buffer, which is never written.
   */
  readonly gcBallast: ArrayBuffer;
  readonly #cells: Int32Array;

  constructor(buffer: SharedArrayBuffer) {
    this.buffer = buffer;
    this.gcBallast = new ArrayBuffer(buffer.byteLength);
    this.#cells = new Int32Array(buffer);
    this.lock = new Lock(this.#cells);
    this.waitSet = new WaitSet(this.#cells.subarray(WAIT_SET));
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

  get id(): string {
    return this.#cells.subarray(ID, NAME).join('.');
  }

  get name(): string {
    return this.#readName(NAME);
  }

  /** Only for the owner of the lock, which is what orders this plain read. */
  get ownerDied(): boolean {
    return this.#cells[OWNER_DIED] !== 0;
  }

  get deadOwnerName(): string {
    return this.#readName(DEAD_OWNER_NAME);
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
