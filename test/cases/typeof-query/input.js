export const factoryPresets = { heat: 180, fan: true };
export const Mode = { Bake: 10, Grill: 20 };
export class Oven {
  constructor(litres) {
    this.litres = litres;
  }
}
export const bake = (minutes) => ({ count: minutes * 2 });
export const wrap = (item) => item;
