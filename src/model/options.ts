/** What `generate` is asked to do. Relative paths are resolved from `cwd`. */
export interface GenerateOptions {
  /**
   * Declaration files, package specifiers, or TypeScript's own libraries (`lib.dom`). With
   * none, the files of `tsconfigFile`.
   */
  readonly inputs: readonly string[];
  /** Default: the process's current folder. */
  readonly cwd?: string;
  /** One self-contained header. With neither this nor `outDir`, the header has no path. */
  readonly outputFile?: string;
  /** One header per unit, and one per input. */
  readonly outDir?: string;
  readonly tsconfigFile?: string;
  /** Libraries, as `es2015` or `lib.es2015.d.ts`. Default: those of `tsc`. */
  readonly lib?: readonly string[];
  /** Keep these declarations and their bases whole; what they mention becomes opaque. */
  readonly only?: readonly string[];
  /** Where the JavaScript that loads the input modules goes. */
  readonly importsFile?: string;
  /** Where the input modules go, bundled for browsers. */
  readonly bundleFile?: string;
  /**
   * Other keys in the program's table of modules, by module name. Two libraries of one program need
   * them for different modules of the same name.
   */
  readonly moduleKeys?: Readonly<Record<string, string>>;
  readonly depfile?: string;
  /** The target of the depfile's rule. Default: the files written. */
  readonly depfileTarget?: string;
  readonly reportFile?: string;
  /** Give WebIDL's integers their C++ types, and make constants with literal types `constexpr`. */
  readonly integers?: boolean;
  /** Fail when a declaration is widened or dropped. */
  readonly strict?: boolean;
  /** Called at the start of each stage, with a few words for a person. */
  readonly onProgress?: (stage: string) => void;
}
