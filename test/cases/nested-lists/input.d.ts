declare function anything(values: any[]): string;
declare function objects(values: readonly object[]): string;
declare function ranges(values: [start?: number, end?: number][]): string;
declare function options(value: { size: number; label?: string } | { quiet?: boolean }): string;
