declare namespace Dynamic {
  class Animal {
    name: string;
  }
  class Dog extends Animal {
    bark(): string;
  }
  interface Circle {
    kind: "circle";
    radius: number;
  }
  interface Box {
    kind: "box" | "square";
    side: number;
  }
  interface Cube extends Box {
    depth: number;
  }
  interface Label {
    value: string;
  }
  interface Amount {
    value: number;
  }
  interface Options {
    quiet?: boolean;
  }
  enum Tone {
    Low = "low",
    High = "high",
  }
  type Side = "left" | "right";
  type Shape = Circle | Box | Cube;
  type Field = Label | Amount;
  type Mixed = number | boolean | Side | number[] | string[] | Options | Animal | Dog | (() => void) | null;
  type Tree = number | Tree[];
}

declare class NotInThisEnvironment {
  size: number;
}
declare function missingFunction(): void;
declare module "missing-module" {
  export function run(): void;
}
