import { defineQualifier } from '@injectpoint/injection-point';
import { Container } from 'inversify';

type Log = (message: string) => void;

// The classic use of an injection point: a logger that knows which class it was given to.
const logger = defineQualifier<{ level?: 'info' | 'warn' }, Log>('Logger');

class Checkout {
  @logger.decorator() private readonly info!: Log;
  @logger.decorator({ level: 'warn' }) private readonly warn!: Log;

  pay(): void {
    this.info('paid');
    this.warn('stock is low');
  }
}

const container = new Container();
container.load(
  logger.module(({ owner }, { level = 'info' }) => {
    const log: Log = (message) => console.log(`${level} [${owner.name}] ${message}`);
    return () => log;
  }),
);
container.bind(Checkout).toSelf();
container.get(Checkout).pay();
