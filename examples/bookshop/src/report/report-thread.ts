import type { ThreadSelf } from '@injectpoint/join-timeout';
import type { Book } from '../catalogue/books.ts';

export interface ReportRow {
  genre: string;
  titles: number;
  earliest: number;
  meanPence: number;
}

/** Runs in a thread of its own, on a copy of the books. */
export default function summarise(_self: ThreadSelf, books: readonly Book[]): ReportRow[] {
  return [...Map.groupBy(books, (book) => book.genre)]
    .map(([genre, shelf]) => ({
      genre,
      titles: shelf.length,
      earliest: Math.min(...shelf.map((book) => book.year)),
      meanPence: shelf.reduce((sum, book) => sum + book.pence, 0) / shelf.length,
    }))
    .sort((a, b) => a.genre.localeCompare(b.genre));
}
