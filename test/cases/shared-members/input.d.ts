interface Common<T> {
  width: number;
  title?: string;
  readonly datum: T;
  pick(index: number): T;
  "a-b": string;
  size: string;
}
interface Stroke<T> {
  strokeWidth: number;
  strokeColor: string;
  dashed: boolean;
  strokeOf(datum: T): T;
}
interface Fill<T> {
  opacity: number;
  fillColor: string;
  hatched: boolean;
  fillOf(datum: T): T;
}
type Theme<T, Own> = {
  [K in keyof (Omit<Common<T>, "size"> & Own)]: (Omit<Common<T>, "size"> & Own)[K];
};

export interface Themes<T> {
  bar: Theme<T, { size: number } & Stroke<T> & Fill<T>>;
  line: Theme<T, { size: boolean } & Stroke<T>>;
  pie: Theme<T, { size: string } & Fill<T>>;
  area: Theme<T, { a_b: number } & Stroke<T> & Fill<T>>;
  /** All of its members are shared. */
  plain: Theme<T, {}>;
}

export declare class Left {
  x: number;
  y: number;
  z: number;
  u: number;
  v: number;
  w: number;
  name(): string;
  kind(): "side";
  same(): this;
  onlyLeft: number;
}
export declare class Right {
  x: number;
  y: number;
  z: number;
  u: number;
  v: number;
  w: number;
  name(): string;
  kind(): "side";
  same(): this;
  readonly onlyRight: string;
}
export declare class FarRight extends Right {
  far: boolean;
}

export declare function themes<T>(datum: T): Themes<T>;
