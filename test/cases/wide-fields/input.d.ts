type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type Filler = { [Key in `p${"0" | "1" | "2" | "3"}${Digit}`]?: number };

export declare enum Level { Low, High }

export interface Props<T> extends Filler {
  size?: number;
  title?: string;
  align?: "left" | "right";
  width?: "auto" | number;
  hidden?: boolean | null;
  level?: Level;
  serial?: bigint;
  onPick?: (item: T) => T;
  tags?: string[];
  extra?: any;
}

/** Gives the fields as JSON, with the result of `onPick(20)` in the place of that function. */
export declare function show(props: Props<number>): string;
