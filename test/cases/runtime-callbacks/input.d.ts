declare namespace Calls {
  interface Point {
    x: number;
    y: number;
  }
  interface Events {
    move: Point;
    text: string;
  }
  interface ListenerObject {
    handle(event: any): void;
  }
  class Emitter {
    readonly listenerCount: number;
    on<K extends keyof Events>(name: K, listener: (event: Events[K]) => void): void;
    off<K extends keyof Events>(name: K, listener: (event: Events[K]) => void): void;
    onAny(listener: ((event: any) => void) | ListenerObject | null): void;
    emit<K extends keyof Events>(name: K, event: Events[K]): void;
  }

  function twice(f: (value: number) => number, value: number): number;
  function five(f: (a: number, b: string, c: boolean, d: number, e: Point) => string): string;
  function withReceiver(f: (this: Point, a: number, b: number) => number): number;
  function sum(f: () => number[]): number;
  function describe(f: () => Point | string | undefined): string;
  function curried(f: (a: number) => (b: number) => number): number;
  function transform<T, U>(value: T, f: (value: T) => U): U;
  function arity(f: Function): number;
  function same(a: Function, b: Function): boolean;

  function keep(f: (value: number) => number | void): void;
  function callKept(value: number): number | undefined;
  /** How many errors were written to the console while `f` ran. */
  function reportsDuring(f: () => void): number;
  function later(f: () => void): void;
  /** Forces collections until `done` holds, or gives up, and then calls `then`. */
  function collectUntil(done: () => boolean, then: () => void): void;
}
