import { type Instance, IntParameter, StringParameter } from '@injectpoint/params';
import { z } from 'zod';

/** The shop's settings. A `lazy` one follows the YAML file and the console while the shop runs. */
export class Shop {
  @StringParameter({ default: 'Bookshop', lazy: true, description: 'Heads every page' })
  title!: Instance<string>;

  @IntParameter({
    default: 6,
    lazy: true,
    schema: z.number().min(1).max(100),
    description: 'Books on a page of the catalogue',
  })
  pageSize!: Instance<number>;

  @IntParameter({
    name: 'port',
    default: 3000,
    schema: z.number().min(0).max(65_535),
    description: 'Read at start-up; 0 takes any free port',
  })
  port!: number;
}
