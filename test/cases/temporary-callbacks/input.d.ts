/** The same type as `keep`, so nothing but their behaviour tells them apart. */
export declare function callNow(f: (x: number) => number): void;
export declare function keep(f: (x: number) => number): void;
export declare function keepOptions(options: { f: (x: number) => number }): void;
export declare function callKept(x: number): number | undefined;
/** Forgets the kept function, and collects garbage until `isDone`. */
export declare function collectUntil(isDone: () => boolean): Promise<void>;
