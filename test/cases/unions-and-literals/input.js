export const Side = { Left: "l", Right: "r" };
export const shapes = () => [
  { kind: "circle", radius: 1, label: "dot", area: () => 3 },
  { kind: "square", side: 2, area: () => 4 },
];
export const parse = (text) =>
  isNaN(text) ? { ok: false, error: text } : { ok: true, value: +text };
export const size = () => ({ width: 4, height: 3 });
export const show = (...values) => JSON.stringify(values).slice(1, -1).replaceAll('"', "");
export { show as draw, show as apply, show as run, show as configure, show as count };
export { show as plot, show as row, show as span, show as spread };
export function counter(step) {
  if (new.target) return Object.assign(() => 0, { total: step });
  return step + step;
}
