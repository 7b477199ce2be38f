interface Shape {
  readonly area: number;
}
interface Circle extends Shape {
  readonly radius: number;
}
declare function circle(): Circle;
declare function measure(shape: Shape | null): number;
/** How many calls the program has made into JavaScript, this one included. */
declare function crossings(): number;
