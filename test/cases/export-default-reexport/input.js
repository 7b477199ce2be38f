import Dial from "./tuner.js";
export { default as Tuner, sweep as search } from "./tuner.js";
export * as radio from "./tuner.js";
export default class {
  constructor(station) {
    this.extra = station;
  }
  current() {
    return new Dial(100);
  }
}
