import { Param, type ParamValue, RequestScoped, ViewScoped } from '@injectpoint/servlet-refs';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Line } from '../cart/cart.ts';

/**
 * Lives from the rendering of one order page through its postbacks. So the customer gets the lines
 * that the page showed, whatever another tab does to the cart, and sending it twice orders once.
 */
@ViewScoped({ key: 'order' })
export class OrderForm {
  reference: string = randomUUID().slice(0, 8).toUpperCase();
  lines: Line[] = [];
}

/** What one postback sent. A `@Param` never throws: it keeps the text, and messages about it. */
@RequestScoped()
export class OrderFields {
  @Param({
    required: true,
    schema: z.string().trim().max(80),
    requiredMessage: 'Enter the name for the parcel.',
    validatorMessage: 'Keep the name to 80 characters.',
  })
  name!: ParamValue<string>;

  @Param({
    required: true,
    schema: z.string().trim().max(254).pipe(z.email()),
    requiredMessage: 'Enter an email address.',
    validatorMessage: 'Enter an address such as reader@example.com.',
  })
  email!: ParamValue<string>;

  @Param({
    label: 'Bookmarks',
    type: 'int',
    default: 0,
    validators: [(count: number) => (count < 0 || count > 5 ? 'choose from 0 to 5' : undefined)],
  })
  bookmarks!: ParamValue<number>;
}
