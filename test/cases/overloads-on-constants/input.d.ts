export declare enum Kind {
  Count = 1,
  Name = 2,
}
export declare function fetch_value(asText: true): string;
export declare function fetch_value(asText: false): number;
export declare function pick(size: 1 | 2): string;
export declare function pick(size: 3): boolean;
export declare function pick(size: number): number | string | boolean;
export declare function field(kind: Kind.Count): number;
export declare function field(kind: Kind.Name): string;
export declare function render(options: { async: true }): Promise<string>;
export declare function render(options: { async: false }): string;
export interface Parsed<IsValid extends boolean, T> {
  value(): IsValid extends true ? T : null;
}
export declare function parse(text: string): Parsed<boolean, number>;
