export class Left {
  x = 1;
  onlyLeft = 2;
  name() {
    return this.constructor.name;
  }
  same() {
    return this;
  }
}
export class Right extends Left {
  onlyRight = "right";
}
export class FarRight extends Right {
  far = true;
}

export function themes(datum) {
  const paint = { strokeOf: (each) => each + 1, fillOf: (each) => each * 2 };
  const theme = (own) => ({ width: 10, datum, pick: () => datum, "a-b": "dash", ...paint, ...own });
  return {
    bar: theme({ size: 3 }),
    line: theme({ size: true }),
    pie: theme({ size: "large" }),
    area: theme({ a_b: 4 }),
    plain: theme({}),
  };
}
