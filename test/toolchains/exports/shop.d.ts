export interface Book {
  title: string;
  pages?: number;
}
export type Binding = "cloth" | "paper";
export type Receipt = { total: number };
export namespace stock {
  class Shelf<T> {
    first(): T;
  }
}
export function where(): { aisle: number; "side-door"?: boolean };
