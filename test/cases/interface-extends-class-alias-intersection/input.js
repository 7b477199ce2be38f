export class Plant {
  constructor(height) {
    this.height = height;
  }
  water(litres) {
    this.height += litres;
  }
}
export const repot = (plant) => void (plant.height *= 2);
