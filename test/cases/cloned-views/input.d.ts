export declare function structuredClone<T>(value: T): T;
export interface Port { postMessage(message: any, transfer?: object[]): void }
export interface IDBObjectStore { put(value: any): void }
export interface Cache { put(value: any): void }
export declare const port: Port, store: IDBObjectStore, cache: Cache;
/** What one of those was given last. `clone` is a structured clone of it. */
export declare const last: { readonly given: any; readonly clone: any };
