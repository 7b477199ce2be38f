/** JavaScript that has to be loaded before the C++ program starts. */
export interface LoadableModule {
  /** Its key in `Module["typescriptenModules"]`, and what is imported unless there is a `file`. */
  readonly specifier: string;
  /** For a file input, the JavaScript beside it. Absolute. */
  readonly file?: string;
  /** It declares only globals, so it is run and its exports are not kept. */
  readonly sideEffectOnly?: boolean;
}
