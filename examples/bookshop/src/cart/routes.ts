import type { FastifyInstance } from 'fastify';
import { inject } from 'inversify';
import { findBook } from '../catalogue/catalogue.ts';
import { BookQuery } from '../catalogue/queries.ts';
import { Pages } from '../pages/pages.ts';
import type { Routes } from '../server.ts';
import { Cart } from './cart.ts';

export class CartRoutes implements Routes {
  @inject(Pages) private readonly pages!: Pages;
  @inject(Cart) private readonly cart!: Cart;
  @inject(BookQuery) private readonly book!: BookQuery;

  register(app: FastifyInstance): void {
    app.get('/cart', (_request, reply) =>
      this.pages.send(reply, 'cart', { lines: this.cart.lines }),
    );

    app.post('/cart/add', async (_request, reply) => {
      if (!findBook(this.book.id)) return reply.callNotFound();
      await this.cart.add(this.book.id);
      return this.pages.redirect(reply, '/cart');
    });

    app.post('/cart/remove', async (_request, reply) => {
      await this.cart.remove(this.book.id, 1);
      return this.pages.redirect(reply, '/cart');
    });
  }
}
