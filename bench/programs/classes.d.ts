declare class Body {
  step(time: number): number;
  hit(other: object): void;
}
declare function stepBody(body: Body, times: number): number;
declare function stepFunction(step: (time: number) => number, times: number): number;
declare function hitBody(body: Body, times: number): number;
declare function hitFunction(hit: (other: object) => void, times: number): number;
