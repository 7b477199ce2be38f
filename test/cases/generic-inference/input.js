export const Kind = { Comma: 1, Name: 2, Number: 3 };
export const comma = () => ({ kind: 1, text: "," });
export const skip = ({ text }) => text;
export const textOf = skip;
export const box = (value) => ({ value, extra: { note: value } });
export const pair = (a, b) => [a, b];
export const compose = (f, g) => (a) => g(f(a));
export const longest = (a, b) => (a.length >= b.length ? a : b);
export const pluck = (from, key) => from[key];
export const first = (all) => all[0];
export const orElse = (value, fallback) => value ?? fallback;
export const make = (kind) => new kind();
export const fresh = () => [];
export const merge = (a, b) => ({ ...a, ...b });
export const unwrap = ({ value }) => value;
export class Point {
  x = 1;
  y = 2;
}
export class Emitter {
  #listeners = {};
  on(name, listener) {
    this.#listeners[name] = listener;
    return this;
  }
  emit(name, payload) {
    this.#listeners[name](payload);
  }
}
export class Clock extends Emitter {}
export class Stack {
  constructor(...items) {
    this.items = items;
  }
  static of = (item) => new Stack(item);
  top() {
    return this.items.at(-1);
  }
  map(change) {
    return new Stack(...this.items.map(change));
  }
}
