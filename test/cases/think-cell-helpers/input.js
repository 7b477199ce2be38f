export const join = (separator, ...parts) => parts.join(separator);
export const count = (...values) => values.length;
export const last = (...values) => values.at(-1);
export const pair = () => {};
export const show = JSON.stringify;
export class Path {
  constructor(...steps) {
    this.text = steps.join("/");
  }
}
export const pick = (kind) => ({ circle: { radius: 2 }, partial: {}, number: 4, text: "t" })[kind];
