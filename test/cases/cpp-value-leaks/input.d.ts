declare namespace Leaks {
  function echo(value: any): any;
  function label(present: boolean): string | null;
  function take(value: string | undefined, count: number, when: Date): void;
  function bytes(source: ArrayBuffer | ArrayBufferView): ArrayBuffer;
  function scores(scores: Record<string, number>): void;
  function call(f: (a: any, b: number, c: number, d: number) => number, value: any): void;
  function state(): "open" | "closed";
  function rejected(): Promise<void>;
  function wait(promise: Promise<any>): Promise<any>;
}
