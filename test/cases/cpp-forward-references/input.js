export const Aspect = { Halt: 0, Proceed: 1 };
export class Vehicle {}
class Train extends Vehicle {}
class Station {
  platforms = [];
  signal = Aspect.Proceed;
}
export const rail = { stock: { Train }, Station };
export class Express extends Train {
  home = new Station();
  crew = { assigned: this };
  constructor() {
    super();
    this.home.platforms.push({ waiting: this });
  }
}
