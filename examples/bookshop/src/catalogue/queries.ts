import { DefaultValue, RequestParam, RequestScoped } from '@injectpoint/servlet-refs';
import { z } from 'zod';
import { type Genre, GENRES } from './books.ts';

// A value that is missing or does not convert answers 400, so the routes see only good ones.

@RequestScoped()
export class SearchQuery {
  @RequestParam('q') @DefaultValue('') text!: string;
  @RequestParam({ type: 'int', default: 1, schema: z.number().min(1) }) page!: number;
}

@RequestScoped()
export class BookQuery {
  @RequestParam({ type: 'int', required: true }) id!: number;
}

@RequestScoped()
export class FilterForm {
  @RequestParam({ type: GENRES }) genre?: Genre;
}
