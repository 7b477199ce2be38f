// What literals.d.ts declares. Each function reads its argument, so that the object must exist.
Object.assign(globalThis, {
  move: ({ x, y = 0 }) => x + y,
  animate: ({ duration, delay = 0, name = "", from = { x: 0 }, stops = [] }) =>
    duration + delay + name.length + from.x + stops.length,
});
