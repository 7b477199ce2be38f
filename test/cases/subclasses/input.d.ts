export interface Style {
  colour: string;
  width?: number;
}

export declare abstract class Shape {
  constructor(name: string, style?: Style);
  static sides(): number;
  static readonly tags: string[];
  protected readonly name: string;
  protected secret(times: number): string;
  private hidden;
  readonly colour: string;
  size: number;
  get title(): string;
  set title(value: string);
  /** What `describe` gave while the constructor ran. */
  readonly first: string;
  describe(indent: number, suffix?: string): string;
  delete(): boolean;
  pick<T>(value: T, count: number): number;
  load(path: string): Promise<number>;
  reveal(): string;
  abstract area(): number;
}

export declare abstract class Polygon extends Shape {
  protected constructor(corners: number);
  protected abstract corner(index: number): string;
  outline(): string;
}

export declare class Box<T> {
  constructor(value: T);
  protected value: T;
  protected accept(value: T): boolean;
  put(value: T): T;
}

export declare abstract class Eager {
  constructor(mode: "call" | "throw" | "freeze");
  abstract start(): number;
}

export declare class Sealed {
  private constructor();
}

export interface Sink {
  readonly limit: number;
  write(text: string): number;
  close?(): void;
}

export declare function drain(sink: Sink): string;
export declare function build(kind: new (side: number) => Shape): Shape;
export declare function buildByName(kind: new (name: string) => Shape): Shape;
/** Runs the body of a function of `x`. An error gives its message. */
export declare function run(body: string, x: any): string;
export declare function pause(): Promise<void>;
export declare function collect(): Promise<void>;
