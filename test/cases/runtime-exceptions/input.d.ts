declare namespace Throwing {
  function fail(reason: any): void;
  function call(f: () => void): void;
  /** The message of the `Error` that `f` throws. */
  function messageOf(f: () => void): string | undefined;
  function pause(): Promise<void>;
}
