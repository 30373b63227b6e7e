import { HttpSession } from '@injectpoint/servlet-refs';
import { inject } from 'inversify';
import type { Line } from '../cart/cart.ts';

export interface Order {
  reference: string;
  lines: Line[];
  name: string;
  email: string;
  bookmarks: number;
}

const ORDERS_KEPT = 20;

/** The session's latest orders, newest first. A real shop would keep them in its database. */
export class Orders {
  @inject(HttpSession) private readonly session!: HttpSession;

  list(): Order[] {
    return this.session.get<Order[]>('orders') ?? [];
  }

  has(reference: string): boolean {
    return this.list().some((order) => order.reference === reference);
  }

  /** Tells whether it is new. `update` is atomic across processes, so no order is lost or doubled. */
  async place(order: Order): Promise<boolean> {
    let isNew = false;
    await this.session.update<Order[]>('orders', (orders = []) => {
      const others = orders.filter(({ reference }) => reference !== order.reference);
      isNew = others.length === orders.length;
      return [order, ...others].slice(0, ORDERS_KEPT);
    });
    return isNew;
  }
}
