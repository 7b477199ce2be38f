export default class Receiver {
  constructor(megahertz) {
    this.megahertz = megahertz;
  }
  lock() {
    return this.megahertz > 88;
  }
}
export const sweep = (from) => new Receiver(from + 1);
