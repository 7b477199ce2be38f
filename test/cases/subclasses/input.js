import v8 from "node:v8";
import vm from "node:vm";

v8.setFlagsFromString("--expose-gc");
const gc = vm.runInNewContext("gc");

export class Shape {
  static tags = [];
  static sides() {
    return 0;
  }
  #title = "untitled";
  constructor(name, style) {
    this.name = name;
    this.colour = style?.colour ?? "none";
    this.size = 1;
    this.first = this.describe(0);
  }
  get title() {
    return this.#title;
  }
  set title(value) {
    this.#title = value;
  }
  secret(times) {
    return "s".repeat(times);
  }
  reveal() {
    return this.secret(2);
  }
  describe(indent, suffix = "") {
    return " ".repeat(indent) + this.name + suffix;
  }
}

export class Polygon extends Shape {
  constructor(corners) {
    super(`${corners}-gon`);
  }
  outline() {
    return this.corner(0) + this.corner(1);
  }
}

export class Box {
  constructor(value) {
    this.value = value;
  }
  accept() {
    return true;
  }
  put(value) {
    if (this.accept(value)) this.value = value;
    return this.value;
  }
}

export class Eager {
  constructor(mode) {
    if (mode === "call") this.start();
    if (mode === "throw") throw new Error("refused");
    if (mode === "freeze") Object.freeze(this);
  }
}

export class Sealed {}

export const drain = (sink) => `${sink.limit} ${sink.write("abc")} ${"close" in sink}`;
export const build = (Kind) => new Kind(3);
export const buildByName = (Kind) => new Kind("three");
export const pause = () => new Promise((resolve) => setTimeout(resolve));

export function run(body, x) {
  try {
    return String(new Function("x", "Shape", `"use strict"; ${body}`)(x, Shape));
  } catch (error) {
    return error.message;
  }
}

export async function collect() {
  for (let i = 0; i < 4; ++i) {
    await pause();
    gc();
  }
  await pause();
}
