export interface Base { id: number }
export interface Named extends Base { name: string }
export interface Sized { size: number }
export interface Item { weight: number }
export interface Box<T> { content: T | null }
export interface Checker extends Sized { (text: string): void; (count: number): void }

export declare function count(boxes: Box<Item>[] | number): number;
