/** Runs tasks of one key one after another, within this process. */
export class Turns {
  readonly #last = new Map<string, Promise<unknown>>();

  /** Those who wait fail at once with an error that `spreads`, and do not each find it out again. */
  async take<T>(
    key: string,
    task: () => Promise<T>,
    spreads: (error: unknown) => boolean,
  ): Promise<T> {
    const afterFailure = (error: unknown): Promise<T> =>
      spreads(error) ? Promise.reject(error) : task();
    const turn = this.#last.get(key)?.then(task, afterFailure) ?? task();
    this.#last.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.#last.get(key) === turn) this.#last.delete(key);
    }
  }
}
