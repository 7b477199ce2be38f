export declare enum Tone { Low = 1, High = 4 }
export declare enum Mood { Calm = 3, Wild = 7 }
export declare enum Ratio { Half = 0.5 }
export declare enum Side { Left = "left" }
/** Evaluates the text in another realm, as an iframe is. */
export declare function foreign(source: string): any;
