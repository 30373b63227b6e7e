import type { MessagePort } from 'node:worker_threads';
import { keep, type KeptBuffer } from '../memory/ballast.ts';
import { SharedMonitor } from '../monitor/shared-monitor.ts';
import { context, plainName } from '../thread/current.ts';
import { type Channel, drain, lineage, type News, openChannel, tell } from './news.ts';

interface Relative {
  name: string;
  readonly monitors: Map<string, KeptBuffer>;
}

const living = new Set<Family>();

/** One worker and every thread below it, as its parent knows them. They all end when it does. */
export class Family {
  readonly #channels: Channel[];
  readonly #relatives = new Map<number, Relative>();

  constructor(ownerId: number) {
    this.#channels = [openChannel(ownerId, (news) => this.#hear(news))];
    this.introduce(ownerId, plainName(ownerId));
    living.add(this);
  }

  /** The other end of `tellParentThrough`. */
  listenTo(port: MessagePort): void {
    this.#channels.push(port);
    port.on('message', (news: News) => this.#hear(news)).unref();
  }

  introduce(ownerId: number, name: string): void {
    this.#hear({ type: 'born', ownerId, name });
  }

  /** Frees what they held, and takes them out of wait sets. None of them may be able to run. */
  bury(): void {
    if (!living.has(this)) return;
    // Not only their own monitors: a worker may have opened some before anyone was listening.
    const monitors = new Set([...context.monitors.values()].map(({ shared }) => shared));
    for (const family of living) {
      for (const channel of family.#channels) drain(channel, (news) => family.#hear(news));
      for (const relative of family.#relatives.values()) {
        for (const { buffer } of relative.monitors.values())
          monitors.add(new SharedMonitor(buffer));
      }
    }
    living.delete(this);
    for (const channel of this.#channels) channel.close();
    for (const [ownerId, { name }] of this.#relatives) {
      for (const monitor of monitors) monitor.cleanUpAfter(ownerId, name);
      this.#hear({ type: 'gone', ownerId });
    }
  }

  #hear(news: News): void {
    const { ownerId } = news;
    if (news.type === 'attach') this.#relative(ownerId).monitors.set(news.key, keep(news.buffer));
    else if (news.type === 'detach') this.#relatives.get(ownerId)?.monitors.delete(news.key);
    else {
      if (news.type === 'born') this.#relative(ownerId).name = news.name;
      else this.#relatives.delete(ownerId);
      // Passed up, as threads do not report on the supervisor's channel, where all would hear all.
      tell(lineage, news);
    }
  }

  #relative(ownerId: number): Relative {
    let relative = this.#relatives.get(ownerId);
    if (!relative) {
      relative = { name: plainName(ownerId), monitors: new Map() };
      this.#relatives.set(ownerId, relative);
    }
    return relative;
  }
}
