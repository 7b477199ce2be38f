export class Animal {}
export class Dog extends Animal {}
export class Cat extends Animal {}
const area = () => 1;
export const shape = (round) =>
  round ? { kind: "circle", radius: 1, area } : { kind: "square", side: 2, radius: 0, area };
export const identified = (named) => ({ id: named ? "a" : 1 });
export const owner = (ofDog) => ({ pet: ofDog ? new Dog() : new Cat() });
export const tool = (saws) => Object.assign(() => {}, saws ? { teeth: 40 } : { bits: 3 });
