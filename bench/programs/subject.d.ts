interface Item {
  readonly weight: number;
}

interface Options {
  width: number;
  height: number;
  visible?: boolean;
}

interface Subject {
  x: number;
  label: string;
  readonly item: Item;
  readonly maybeItem: Item | null;
  readonly numberOrText: number | string;
  readonly items: Item[];
  readonly numberSet: Set<number>;
  readonly samples: Float32Array;
  add(a: number, b: number): number;
  weigh(item: Item): number;
  take(value: number | string): void;
  configure(options: Options): void;
  repeat(times: number, callback: (index: number) => void): void;
  upload(samples: Float32Array): void;
}

declare const subject: Subject;
