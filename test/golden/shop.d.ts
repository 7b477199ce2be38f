/** Something that the shop sells. */
export interface Book {
  readonly isbn: string;
  title: string;
  /** In cents. */
  price?: number;
}

export type Shipping = "post" | "pickup";

export declare class Cart {
  constructor(owner: string);
  readonly books: Book[];
  /** Puts a book in, and gives the cart back. */
  add(book: Book, count?: number): this;
  find(isbn: string): Book | undefined;
  order(by: Shipping): Promise<number>;
  onchange: ((total: number) => void) | null;
}

export declare function cheapest<T extends Book>(books: T[]): T;
export declare function coupon(code: `SALE-${string}`): boolean;
