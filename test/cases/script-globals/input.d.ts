declare const settings: { size: number };
declare let score: number;
declare class Meter {
  static readonly UNIT: string;
  read(): number;
}
declare class NeverDefined {
  read(): number;
}
declare function someMeter(): unknown;
declare function readScore(): number;
/** Each of these is a `const` in the script. */
declare function triple(x: number): number;
declare namespace Tools {
  function half(x: number): number;
}
declare enum Mood {
  Calm,
}
declare function moodName(mood: Mood): string;
/** The script hides a global of the host. */
declare const atob: number;
/** A thunk has locals of these names. */
declare const o: number, a0: number;
/** Emscripten has variables of these names. */
declare const out: string;
declare let err: number;
declare function run(): string;
declare const ABORT: string | undefined;
declare const absent: number;
