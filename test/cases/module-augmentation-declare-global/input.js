export class Basket {
  total = 5;
  redeem(code) {
    this.coupon = code;
    return code === "FREE";
  }
}
export const clearBasket = (basket) => void (basket.total = 0);
globalThis.shopLocale = () => "de";
