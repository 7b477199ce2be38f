export function say(text: string): void;
/** Calls `action` from the event loop, and says what it throws or its promise rejects with. */
export function later(action: () => void, ms?: number): void;
export interface Job {
  work(): void;
}
export function workLater(job: Job): void;
export function askLater(question: () => number): void;
export function awaitLater(question: () => Promise<number>): void;
export function repeat(times: number, action: () => void): void;
export function ask(question: () => number): number;
export function run(action: () => void): void;
export function ignore(action: () => void): void;
export function wait(ms: number): Promise<number>;
export function reject(message: string): Promise<void>;
export function fail(message: string): void;
export function echo(text: string): string;
/** Calls `action` now, and keeps it. */
export function keep(action: () => void): void;
/** Ends the process. */
export function end(): void;
