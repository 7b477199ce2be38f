export declare class Animal { name: string }
export declare class Dog extends Animal { bark(): void }

export interface Writer<T> { write(chunk: T): Promise<void> }
export interface Poster<T> { post(message: T): PromiseLike<number> | undefined }
export interface Stream<T> { getWriter(): Writer<T> }
export interface Reader<T> { read(): Promise<T[]>; pipeTo(target: Stream<T>): Promise<void> }
export interface Store<T> extends Writer<T> { latest(): T }
export interface Transform<In, Out> { readonly writable: Stream<In>; readonly readable: Reader<Out> }
export interface Pair<In, Out> { writable: Stream<In>; readable: Reader<Out> }
export interface Echo<T> { echo(value: T): Promise<T> }
export interface Test<T> { has(value: T): boolean }
export interface Filter<T> { readonly accepts: (value: T) => boolean }
export interface Mapper<T> { (value: T): T }
export interface Listener<T> { (event: T): void }
export interface Events<T> { listen(listener: Listener<T>): void }
export interface Ping<T> { pong(): Pong<T> }
export interface Pong<T> { ping(): Ping<T>; send(value: T): void }
/** The header has `any` here, so only the checker sees what happens to `T`. */
export interface Patcher<T> { readonly patch: (change: { [K in keyof T]?: T[K][] }) => void; get(): T }
export type Handler<T> = { readonly handle: (value: T) => string };

export declare function pair(): Pair<Animal, Dog>;
export declare function connect(pair: Pair<Dog, Animal>): string;
export declare function connectBackwards(pair: Pair<Animal, Dog>): string;
export declare function narrowPair(): Pair<Dog, Animal>;
