/** An entry of `books.json`. */
export interface Book {
  id: string;
  title: string;
  author: string;
  year: number;
  /** In pence. */
  price: number;
  /** The colour of the cover, as CSS. */
  cover: string;
  badge?: "New in" | "Our pick";
}

/** `stock.json`: how many copies there are, by the book's id. */
export type Stock = Record<string, number>;
