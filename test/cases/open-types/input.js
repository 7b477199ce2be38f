export class Store {
  constructor(initial) {
    this.initial = this.state = initial;
  }
  update(change) {
    this.state = changed(this.state, typeof change === "function" ? change(this.state) : change);
  }
  reset(except) {
    this.state = changed(this.initial, except);
  }
  patch = (change) => this.update(change);
}
export const changed = (whole, change) => ({ ...whole, ...change });
export const cell = (value) => (value.value === undefined ? { value } : value);
export const innermost = (of) => (Array.isArray(of) ? innermost(of[0]) : of);
export const parameter = (of) => (of.startsWith(":") ? { value: of } : undefined);
export const mark = (value) => value;
export const units = { inches: (centimetres) => centimetres / 2.54 };
export const converter = { ...units, precision: 2 };

export const select = () => [{ marked: true }];
export const format = (text, ...values) => text.replace(/%d/g, () => values.shift());
export const Money = {
  of: function (cents) {
    return { cents };
  },
};

export const selection = Object.assign([{ cents: 3 }], {
  name: "coins",
  sorted: Array.prototype.sort,
  each: Array.prototype.forEach,
});

export const find = (what) => [what, what];
