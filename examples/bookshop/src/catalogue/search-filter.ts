import { WindowScoped } from '@injectpoint/servlet-refs';
import type { Genre } from './books.ts';

/** Narrows every search made in one browser tab. */
@WindowScoped({ key: 'filter' })
export class SearchFilter {
  genre: Genre | undefined = undefined;
}
