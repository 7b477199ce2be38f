export const poolKey = Symbol("pool");
export class Sprite {
  static marker = Symbol("marker");
  [poolKey] = "coins";
  constructor(layer) {
    this.layer = layer;
  }
  *[Symbol.iterator]() {
    yield this.layer;
  }
}
export class Coin extends Sprite {}
export const enrol = (kind) => void (globalThis.enrolled = kind.name);
export const spawn = (kind) => new kind(7);
