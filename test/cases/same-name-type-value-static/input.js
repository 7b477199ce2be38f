export class Unit {
  static metre = new Unit("m");
  constructor(symbol) {
    this.symbol = symbol;
  }
}
export class Ruler {
  static length = 30;
  static parse = (text) => Object.assign(new Ruler(), { length: Number(text) });
  Unit = Unit.metre;
  parse(text) {
    return Number(text) === this.length;
  }
  Ruler() {
    return this;
  }
}
