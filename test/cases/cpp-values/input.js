function show(value) {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (value === null || value === undefined) return kind;
  if (value.length > 100) return `${kind} of ${value.length}`;
  if (kind === "ArrayBuffer") return `${kind} ${new Uint8Array(value)}`;
  return `${kind} ${kind === "Object" || kind === "Date" ? JSON.stringify(value) : value}`;
}

globalThis.Values = {
  show,
  evaluate: (code) => (0, eval)(`(${code})`),
  number: show,
  either: show,
  date: show,
  produce: (f) => show(f()),
  give: (f, value) => f(value, value, value, value),
  item: (name) => ({ name }),
  find: (name) => (name ? { name } : null),
  label: (name) => name || null,
  count: (name) => name.length || null,
  orNull: show,
  orNothing: show,
  produceOrNull: (f) => show(f()),
  state: (text) => text,
  stateOrCount: (value) => value,
  array: show,
  arrayLike: show,
  source: show,
  fill: show,
  buffer: show,
  wide: show,
  absent: show,
  block: show,
  shape: show,
  scores: show,
};
