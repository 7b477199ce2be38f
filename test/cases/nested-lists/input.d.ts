declare function anything(values: any[]): string;
declare function objects(values: readonly object[]): string;
declare function ranges(values: [start?: number, end?: number][]): string;
declare function options(value: { size: number; label?: string } | { quiet?: boolean }): string;
declare function rowOrFlags(value: [row: number[]] | boolean[]): string;
declare function cornerOrRow(value: [corner: [number, number]] | number[]): string;
declare function rowsOrOne(value: number[][] | [string]): string;
