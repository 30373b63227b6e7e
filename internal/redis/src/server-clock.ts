/** Reckons the server's time from its replies, so that a deadline holds when the clocks differ. */
export class ServerClock {
  #offset = performance.timeOrigin;

  /** What the server's clock shows at this `performance.now()`, erring on the early side. */
  at(moment: number): number {
    return Math.max(0, Math.floor(moment + this.#offset));
  }

  /** The server read `time` between `sentAt` and now. A slow reply must not spoil a good estimate. */
  learn(time: number, sentAt: number): void {
    const least = time - performance.now();
    const most = time + 1 - sentAt;
    if (this.#offset < least || this.#offset > most) this.#offset = least;
  }
}
