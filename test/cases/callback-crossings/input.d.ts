interface Box {
  readonly size: number;
}
/** Whether the callback threw. */
declare function throws(callback: () => void): boolean;
declare function fail(): void;
declare function call(callback: () => void): void;
declare function apply(callback: (x: number) => number, x: number): number;
/** Whether passing a symbol for the number threw. */
declare function refusesSymbol(callback: (box: Box, x: number) => void): boolean;
/** Calls the callback with a new box, and gives what it returned. */
declare function offer(callback: (box: Box) => void, size: number): any;
declare function offerNull(callback: (box: Box | null) => void): any;
