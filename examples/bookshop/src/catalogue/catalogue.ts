import { type Book, BOOKS, type Genre } from './books.ts';

export function findBook(id: number): Book | undefined {
  return BOOKS.find((book) => book.id === id);
}

/** The books whose title or author has every word of the text, whatever its case or accents. */
export function searchBooks(text: string, genre?: Genre): Book[] {
  const words = fold(text).split(/\s+/);
  return BOOKS.filter((book) => {
    const entry = fold(`${book.title} ${book.author}`);
    return (!genre || book.genre === genre) && words.every((word) => entry.includes(word));
  });
}

function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
}
