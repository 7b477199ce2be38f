/** Ends the comment early: *&#47; */
export interface Keys {
  /** @deprecated since "2.0" \ use ??/ é */
  old: number;
  "a'b": number;
  'c"d': number;
  "e\\f": number;
  "g\nh": number;
  "i\0j": number;
  "k<::>l": number;
  "m*/n//o": number;
  "p??/q": number;
  "r${s}`": number;
  "t</script>": number;
  "u\u2028v": number;
  "w\ud800x": number;
  "y{{{z}}}": number;
  "a // b": number;
  __proto__: number;
  "call');throw 1;('"(value: number): number;
}
export type Text = "quote\"" | "back\\slash" | "line\nbreak" | "nul\0after" | "<::>" | "??/" | "é";
export declare enum Mark { "a\"b" = "c\"d\\", "e\0f" = "\0<::>\n" }
export declare function codes(text: Text | Mark): string;
export declare function keysOf(keys: Keys): string;
export declare function expectedKeys(): string;
export declare function bare(): Keys;
declare function odd(): number;
export { odd as "x'\\\n<::>y" };
