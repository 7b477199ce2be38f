declare namespace Async {
  interface Job {
    then(done: (value: string) => void, failed?: (reason: any) => void): void;
  }

  function after<T>(value: T): Promise<T>;
  function pause(): Promise<void>;
  function failing(reason: any): Promise<number>;
  function like(value: number): PromiseLike<number>;
  function job(value: string): Job;
  function maybe(present: boolean): Promise<number> | undefined;
  function fail(reason: any): number;
  function call(f: () => void): void;
  /** Calls `f` and forgets it, and forces collections until its promise settles. */
  function runWhileCollecting(f: () => Promise<string>): Promise<string>;
  /** Yields 1, 2, … up to `last`, and then throws if it is given a reason. */
  function count(last: number, reason?: string): AsyncGenerator<number>;
  function words(): AsyncIterable<string | undefined>;
  const closedGenerators: number;
  /** The reason of the next rejection that nothing handles. */
  function nextUnhandled(): Promise<any>;
}
