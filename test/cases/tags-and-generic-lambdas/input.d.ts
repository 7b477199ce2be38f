export declare function shout(parts: TemplateStringsArray, ...values: unknown[]): string;
export declare function partsOf(parts: TemplateStringsArray): TemplateStringsArray;
export declare function either(text: string): string;
export declare function either(parts: TemplateStringsArray, ...values: number[]): number;
export declare function makeTag(): (parts: TemplateStringsArray, ...values: string[]) => string;

export interface Events {
  tap: (event: { where: string }) => void;
}
export interface Emitter {
  on<N extends keyof Events>(name: N, handler: Events[N]): void;
  on(name: string, handler: (...values: unknown[]) => boolean | void): void;
  ask(name: "size", answer: (size: number) => number): number;
  ask<R>(name: "word", answer: (word: string) => R): R;
  ask<R>(name: string, answer: (other: boolean[]) => R): R[];
  rate(name: "word", judge: (word: string) => boolean): boolean;
  rate(name: "word", judge: (word: string) => number): number;
  rate(name: "size", judge: (size: number) => number): number;
}
export declare function emitter(): Emitter;
