const show = (...values) => values.map((value) => JSON.stringify(value)).join(" ");
export {
  show as keep,
  show as both,
  show as place,
  show as plot,
  show as send,
  show as load,
  show as framed,
  show as pair,
  show as scores,
  show as rows,
  show as store,
  show as either,
};
export const draw = (shape) => shape.draw(shape.text ?? 4);
export const run = ({ onDone }) => (onDone(7), onDone);
export const ask = (question) => show(question());
export const order = () => ({
  item: "tea",
  count: 3,
  extra: true,
  total() {
    return this.count * 2;
  },
});
export class Widget {
  constructor({ label = "none" } = {}) {
    this.label = label;
  }
}
export const someShape = () => ({ kind: "dot" });
