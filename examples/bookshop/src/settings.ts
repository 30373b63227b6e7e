// All the shop's settings, for `injectpoint-params`. The `schema` script writes bookshop.schema.json.
export { Report } from './report/report.ts';
export { Shop } from './shop.ts';
