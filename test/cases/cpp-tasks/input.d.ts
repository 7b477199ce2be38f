declare namespace Later {
  function value<T>(value: T, milliseconds?: number): Promise<T>;
  function rejection(reason: string): Promise<void>;
  function fail(reason: string): void;
  function twice(promise: Promise<number>): Promise<number>;
  function json(f: () => Promise<{ name: string }>): Promise<string>;
  function notify(f: () => void): void;
  /** The next rejection that nothing handles. */
  function unhandled(): Promise<string>;
}
