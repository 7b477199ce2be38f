/** JavaScript that has to be loaded before the C++ program starts. */
export interface LoadableModule {
  /**
   * Its key in `Module["typescriptenModules"]`: its specifier, unless another module has the same
   * one.
   */
  readonly key: string;
  /** Its name, and what is imported unless there is a `file`. */
  readonly specifier: string;
  /** For a file input or an alias of one, the JavaScript beside it. Absolute. */
  readonly file?: string;
  /** It declares only globals, so it is run and its exports are not kept. */
  readonly sideEffectOnly?: boolean;
}
