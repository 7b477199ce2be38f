export function join(separator: string, ...parts: (string | number)[]): string;
export function count(...values: any[]): number;
export function last<T>(...values: T[]): T;
export function pair(first: any, second: any): void;
export function show(value: unknown): string;
export class Path {
  constructor(...steps: string[]);
  text: string;
}
export interface Circle { radius: number }
export interface Box { side: number }
export function pick(kind: string): Circle | Box | number | string | undefined;
