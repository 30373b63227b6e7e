import { HttpSessionStatus, WindowState } from '@injectpoint/servlet-refs';
import { Eta } from 'eta';
import type { FastifyReply } from 'fastify';
import { inject } from 'inversify';
import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { Visitor } from '../account/visitor.ts';
import { Cart } from '../cart/cart.ts';
import { Shop } from '../shop.ts';

const views = fileURLToPath(new URL('../../views', import.meta.url));
const eta = new Eta({ views, cache: true });
const pounds = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'GBP' });

/** Renders the templates in `views/`. Eta escapes whatever `<%= %>` writes. */
export class Pages {
  @inject(Shop) private readonly shop!: Shop;
  @inject(Visitor) private readonly visitor!: Visitor;
  @inject(Cart) private readonly cart!: Cart;
  @inject(HttpSessionStatus) private readonly session!: HttpSessionStatus;
  @inject(WindowState) private readonly tab!: WindowState;

  send(reply: FastifyReply, view: string, data: object): FastifyReply {
    const nonce = randomUUID();
    const html = eta.render(view, {
      ...data,
      shopTitle: this.shop.title.get(),
      visitor: this.visitor,
      // Using a session bean starts a session, which someone who only browses does not need.
      cartSize: this.session.isActive() ? this.cart.size : 0,
      windowScript: this.tab.script({ nonce }),
      csrfField: () => `<input type="hidden" name="_csrf" value="${reply.generateCsrf()}">`,
      money: (pence: number) => pounds.format(pence / 100),
    });
    return reply
      .type('text/html; charset=utf-8')
      .header('cache-control', 'private, no-cache')
      .header(
        'content-security-policy',
        `default-src 'self'; img-src data:; script-src 'nonce-${nonce}'; frame-ancestors 'self'`,
      )
      .send(html);
  }

  /** Ends a POST. The target carries the tab's id, which saves the browser a second load. */
  redirect(reply: FastifyReply, path: string): FastifyReply {
    return reply.redirect(this.tab.url(path), 303);
  }
}
