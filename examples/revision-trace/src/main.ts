// Run the `manifest` script first, and the frames outside `Stock` name this file's last commit.
import { bindRevisionTrace, Revision, ThrowableRenderer } from '@injectpoint/revision-trace';
import { Container, inject } from 'inversify';

@Revision('$Revision: 42 $')
class Stock {
  take(title: string): void {
    throw new RangeError(`no copies of ${title} are left`);
  }
}

class Checkout {
  @inject(Stock) private readonly stock!: Stock;
  @inject(ThrowableRenderer) private readonly renderer!: ThrowableRenderer;

  order(title: string): void {
    try {
      this.stock.take(title);
    } catch (cause) {
      console.log(this.renderer.render(new Error('the order failed', { cause })));
    }
  }
}

const container = new Container();
bindRevisionTrace(container, { format: process.stdout.isTTY ? 'color' : 'plain' });
container.bind(Stock).toSelf();
container.bind(Checkout).toSelf();
container.get(Checkout).order('Middlemarch');
