export declare function add(...terms: number[]): number;
export declare function add(first: any): string;
export declare function add(first: any, second: any, third?: any): string;

export declare function all(...flags: boolean[]): boolean;
export declare function all(first: any, ...others: any[]): string;

export declare function pad(width: number, fill?: string, ...more: string[]): number;
export declare function pad(width: any, fill?: any, last?: any): string;

// Only the first of these says what a handler with `auto` parameters gets.
export interface Request { path: string }
export type Handler = (request: Request) => unknown;
export type ErrorHandler = (error: any, request: Request) => unknown;
export declare function route(path: string, ...handlers: Handler[]): number;
export declare function route(path: string, ...handlers: (Handler | ErrorHandler | Handler[])[]): string;

// C++ cannot check what follows a rest element, so this overload is tried last.
export declare function of<A extends unknown[]>(...all: [...A, Request]): string;
export declare function of<T>(value: T): T;
