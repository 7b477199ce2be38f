const grow = (seed, depth) =>
  depth === 0 ? seed : { first: grow(seed, depth - 1), second: grow(seed, depth - 1) };

export const plant = (seed) => grow(seed, 6);
export const leaf = (tree) => tree.first.first.first.first.first.first;
export class Garden {
  constructor(seed) {
    this.tree = plant(seed);
  }
  maybe() {
    return this.tree;
  }
  copies() {
    return plant(this);
  }
  graft(other) {
    return plant(other);
  }
}
