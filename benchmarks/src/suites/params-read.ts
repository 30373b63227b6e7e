import assert from 'node:assert/strict';
import { bindParams, type Instance, IntParameter, values } from '@injectpoint/params';
import { ConfigService } from '@nestjs/config';
import convict from 'convict';
import { Container } from 'inversify';
import { ratio, type Suite } from '../harness/suite.ts';

const settings = { shop: { pageSize: 12, maxItems: 30 } };
const NAMES = ['shop.pageSize', 'shop.maxItems'] as const;

class Shop {
  @IntParameter({ name: NAMES[0], lazy: true }) pageSize!: Instance<number>;
  @IntParameter({ name: NAMES[1], lazy: true }) maxItems!: Instance<number>;
}

class Plain {
  readonly #value: number;
  constructor(value: number) {
    this.#value = value;
  }
  get value(): number {
    return this.#value;
  }
}

/** Times a loop, and checks the sum of what it read. */
function timed(reads: number, loop: (reads: number) => number): () => number {
  return () => {
    const start = performance.now();
    const sum = loop(reads);
    const elapsed = performance.now() - start;
    assert.equal(sum, (reads / 2) * (settings.shop.pageSize + settings.shop.maxItems));
    return (elapsed * 1e6) / reads;
  };
}

const suite: Suite = async (compare) => {
  const container = new Container();
  container.bind(Shop).toSelf();
  const parameters = await bindParams(container, { providers: [values(settings)] });
  const { pageSize, maxItems } = container.get(Shop);
  const handles = [pageSize, maxItems] as const;
  const plain = [new Plain(pageSize.get()), new Plain(maxItems.get())] as const;
  const int = { format: 'int', default: 0 };
  const config = convict({ shop: { pageSize: int, maxItems: int } })
    .load(settings)
    .validate();
  const nest = new ConfigService<Record<string, number>, true>(settings);

  // Each has a loop of its own, so that they share no call site. It alternates between two
  // settings, so that the compiler cannot lift the read out.
  await compare({
    title: 'Reading a lazy parameter',
    charted: true,
    unit: 'ns',
    contenders: {
      params: timed(20_000_000, (reads) => {
        let sum = 0;
        for (let i = 0; i < reads; i++) sum += handles[(i & 1) as 0 | 1].get();
        return sum;
      }),
      convict: timed(500_000, (reads) => {
        let sum = 0;
        for (let i = 0; i < reads; i++) sum += config.get(NAMES[(i & 1) as 0 | 1]);
        return sum;
      }),
      '@nestjs/config': timed(500_000, (reads) => {
        let sum = 0;
        for (let i = 0; i < reads; i++) sum += nest.get<number>(NAMES[(i & 1) as 0 | 1]);
        return sum;
      }),
      'a plain getter': timed(20_000_000, (reads) => {
        let sum = 0;
        for (let i = 0; i < reads; i++) sum += plain[(i & 1) as 0 | 1].value;
        return sum;
      }),
    },
    targets: [ratio('convict', 'params', { atLeast: 8 })],
  });
  await parameters.close();
};

export default suite;
