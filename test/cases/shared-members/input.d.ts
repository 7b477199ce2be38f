interface Common<T> {
  width: number;
  title?: string;
  readonly datum: T;
  pick(index: number): T;
  "a-b": string;
  size: string;
}
type Theme<T, Own> = {
  [K in keyof (Omit<Common<T>, "size"> & Own)]: (Omit<Common<T>, "size"> & Own)[K];
};

export interface Themes<T> {
  bar: Theme<T, { size: number }>;
  line: Theme<T, { size: boolean }>;
  pie: Theme<T, { size: string }>;
  area: Theme<T, { a_b: number }>;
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
