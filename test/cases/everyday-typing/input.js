export const toText = (...values) => JSON.stringify(values).slice(1, -1).replaceAll('"', "");
export { toText as request, toText as level, toText as maybe, toText as allow, toText as perform };
export const client = { send: toText };
export const sort = (items, by) => items.toSorted((a, b) => (a[by] < b[by] ? -1 : 1));
export const update = (target, change) => ({ ...target, ...change });
export const create = (options) => options;
export const keysOf = Object.keys;
export const groupBy = (items, key) => Object.fromEntries(items.map((item) => [key(item), [item]]));
export const useState = (initial) => [
  typeof initial === "function" ? initial() : initial,
  () => {},
];
export const total = (values) => [...values].reduce((a, b) => a + b);
export const sizeOf = ({ length }) => length;
export const isItem = (value) => typeof value?.id === "number";
export class Base {
  static version = "1";
  static create = () => new Leaf("made");
  size = 1;
  chain() {
    return this;
  }
}
export class Leaf extends Base {
  constructor(text = "leaf") {
    super();
    this.read = () => text;
  }
}
export const consume = (reader) => reader.read();
export const sum = ({ value, children = [] }) =>
  children.reduce((all, each) => all + sum(each), value);
export const withFlags = (flags) => flags;
export const dispatch = (handler) => handler({ id: 1 }, 2, 3) === true;
export const Step = { Move: 0, Say: 1 };
