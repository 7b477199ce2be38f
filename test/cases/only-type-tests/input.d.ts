export interface Shape { area(): number }
export interface Circle extends Shape { kind: "circle"; radius: number }
export interface Square extends Shape { kind: "square"; side: number }
export declare function shape(round: boolean): Circle | Square;

export interface ByName { id: string }
export interface ByNumber { id: number }
export declare function identified(named: boolean): ByName | ByNumber;

export declare class Animal { legs: number }
export declare class Dog extends Animal { bark(): void }
export declare class Cat extends Animal { purr(): void }
export interface DogOwner { pet: Dog }
export interface CatOwner { pet: Cat }
export declare function owner(ofDog: boolean): DogOwner | CatOwner;

export interface Saw { (plank: number): void; teeth: number }
export interface Drill { (wall: string): void; bits: number }
export declare function tool(saws: boolean): Saw | Drill;

export interface Writer<T> { write(chunk: T): void }
export declare function writer(): Writer<Dog>;
