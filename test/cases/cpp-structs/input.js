const show = (value) =>
  JSON.stringify(value, (_, each) => {
    if (each === undefined) return "undefined";
    if (typeof each === "bigint") return `${each}n`;
    return ArrayBuffer.isView(each) ? `${each.constructor.name} ${each}` : each;
  }).replaceAll('"', "");

globalThis.Shapes = {
  Colour: { Red: "red", Blue: "blue" },
  evaluate: (code) => (0, eval)(`(${code})`),
  show,
  spot: show,
  branch: show,
  account: show,
  numbers: show,
  options: show,
  echo: (value) => value,
  withSpot: (f) => show(f({ x: 1, y: 2 })),
};
