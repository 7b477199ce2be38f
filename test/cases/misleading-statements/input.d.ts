export declare const reset: () => void;
export declare let restart: (speed?: number) => void;
export declare const loose: any;
export interface Box<T> { value: T }
export declare const boxed: Box<() => void>;

export interface Feed {
  title: string;
  cover: { label: string } | null;
  sizes: number[];
  watch?(listener: () => void): void;
  seek?(position: number): number;
  seek?(mark: string): string;
  stop?(): void;
  absent?(position: number): void;
  dispatch: (action: { type: string; count?: number }) => string;
  listen: (listener: () => void) => void;
  readonly pick: <T>(value: T) => T;
  format: ((value: number) => string) | ((value: number, digits?: number) => number);
  onchange: ((value: number) => void) | null;
}
export declare const feed: Feed;
export declare function formatter(): Feed["format"];
export declare function calls(): string;
