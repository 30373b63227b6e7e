import { Atomic, SessionScoped } from '@injectpoint/servlet-refs';
import { BOOKS } from '../catalogue/books.ts';

export interface Line {
  id: number;
  title: string;
  copies: number;
  pence: number;
}

/** One for each session, in memory or in Redis. Its changes are atomic, so every click counts. */
@SessionScoped({ key: 'cart' })
export class Cart {
  private readonly copiesById = new Map<number, number>();

  get size(): number {
    return this.lines.reduce((sum, line) => sum + line.copies, 0);
  }

  get lines(): Line[] {
    return BOOKS.flatMap(({ id, title, pence }) => {
      const copies = this.copiesById.get(id);
      return copies ? [{ id, title, copies, pence: pence * copies }] : [];
    });
  }

  @Atomic()
  async add(id: number): Promise<void> {
    this.copiesById.set(id, (this.copiesById.get(id) ?? 0) + 1);
  }

  @Atomic()
  async remove(id: number, copies: number): Promise<void> {
    const left = (this.copiesById.get(id) ?? 0) - copies;
    if (left > 0) this.copiesById.set(id, left);
    else this.copiesById.delete(id);
  }
}
