import { ViewState } from '@injectpoint/servlet-refs';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { inject } from 'inversify';
import { Visitor } from '../account/visitor.ts';
import { Cart } from '../cart/cart.ts';
import { Pages } from '../pages/pages.ts';
import type { Routes } from '../server.ts';
import { OrderFields, OrderForm } from './order-form.ts';
import { Orders } from './orders.ts';

export class OrderRoutes implements Routes {
  @inject(Pages) private readonly pages!: Pages;
  @inject(Visitor) private readonly visitor!: Visitor;
  @inject(Cart) private readonly cart!: Cart;
  @inject(Orders) private readonly orders!: Orders;
  @inject(OrderForm) private readonly form!: OrderForm;
  @inject(OrderFields) private readonly fields!: OrderFields;
  @inject(ViewState) private readonly view!: ViewState;

  register(app: FastifyInstance): void {
    app.get('/order', (_request, reply) => this.start(reply));
    app.post('/order', (_request, reply) => this.submit(reply));
    app.get('/orders', (_request, reply) =>
      this.pages.send(reply, 'orders', { orders: this.orders.list() }),
    );
  }

  private start(reply: FastifyReply): FastifyReply {
    if (this.cart.size === 0) return this.pages.redirect(reply, '/cart');
    this.form.lines = this.cart.lines;
    return this.showForm(reply, { name: { raw: this.visitor.user } });
  }

  private async submit(reply: FastifyReply): Promise<FastifyReply> {
    const { reference, lines } = this.form;
    if (lines.length === 0) return this.pages.redirect(reply, '/cart');
    if (this.orders.has(reference)) return this.pages.redirect(reply, '/orders');

    const { name, email, bookmarks } = this.fields;
    if (!name.valid || !email.valid || !bookmarks.valid) {
      return this.showForm(reply.code(422), { name, email, bookmarks });
    }

    const isNew = await this.orders.place({
      reference,
      lines,
      name: name.value,
      email: email.value,
      bookmarks: bookmarks.value,
    });
    if (isNew) for (const { id, copies } of lines) await this.cart.remove(id, copies);
    return this.pages.redirect(reply, '/orders');
  }

  private showForm(reply: FastifyReply, fields: object): FastifyReply {
    return this.pages.send(reply, 'order', {
      fields,
      lines: this.form.lines,
      viewField: this.view.hiddenField(),
    });
  }
}
