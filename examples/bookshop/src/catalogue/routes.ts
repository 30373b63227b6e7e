import { HttpSessionStatus } from '@injectpoint/servlet-refs';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { inject } from 'inversify';
import { Pages } from '../pages/pages.ts';
import type { Routes } from '../server.ts';
import { Shop } from '../shop.ts';
import { GENRES } from './books.ts';
import { findBook, searchBooks } from './catalogue.ts';
import { BookQuery, FilterForm, SearchQuery } from './queries.ts';
import { SearchFilter } from './search-filter.ts';

export class CatalogueRoutes implements Routes {
  @inject(Pages) private readonly pages!: Pages;
  @inject(Shop) private readonly shop!: Shop;
  @inject(SearchQuery) private readonly search!: SearchQuery;
  @inject(BookQuery) private readonly book!: BookQuery;
  @inject(FilterForm) private readonly filterForm!: FilterForm;
  @inject(SearchFilter) private readonly filter!: SearchFilter;
  @inject(HttpSessionStatus) private readonly session!: HttpSessionStatus;

  register(app: FastifyInstance): void {
    app.get('/', (_request, reply) => this.showCatalogue(reply));
    app.get('/book', (_request, reply) => this.showBook(reply));
    // A POST, because a duplicated tab repeats a GET under its original's id.
    app.post('/filter', (_request, reply) => this.setFilter(reply));
  }

  private showCatalogue(reply: FastifyReply): FastifyReply {
    const { text } = this.search;
    const genre = this.session.isActive() ? this.filter.genre : undefined;
    const found = searchBooks(text, genre);

    const pageSize = this.shop.pageSize.get();
    const lastPage = Math.max(1, Math.ceil(found.length / pageSize));
    const page = Math.min(this.search.page, lastPage);
    return this.pages.send(reply, 'catalogue', {
      books: found.slice((page - 1) * pageSize, page * pageSize),
      total: found.length,
      text,
      genre,
      genres: GENRES,
      page,
      lastPage,
      previous: page > 1 && catalogueUrl(text, page - 1),
      next: page < lastPage && catalogueUrl(text, page + 1),
    });
  }

  private showBook(reply: FastifyReply): void {
    const book = findBook(this.book.id);
    if (book) this.pages.send(reply, 'book', { book });
    else reply.callNotFound();
  }

  private setFilter(reply: FastifyReply): FastifyReply {
    const url = catalogueUrl(this.search.text, 1);
    this.filter.genre = this.filterForm.genre;
    return this.pages.redirect(reply, url);
  }
}

function catalogueUrl(text: string, page: number): string {
  return `/?${new URLSearchParams({ q: text, page: String(page) }).toString()}`;
}
