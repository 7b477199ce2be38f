export class Ledger {
  #balance = 2n ** 53n + 1n;
  #digits = "";
  memo = "";
  get balance() {
    return this.#balance;
  }
  set balance(amount) {
    this.#balance = BigInt(amount);
  }
  get entries() {
    return this.#digits.length;
  }
  set pin(digits) {
    this.#digits = digits;
  }
  static get ceiling() {
    return 9007199254740993n;
  }
}
