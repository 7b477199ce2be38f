import type { Diagnostic } from "./diagnostics.js";
import type { LoadableModule } from "./loadable-module.js";
import type { Answers } from "./observations.js";
import type { Report } from "./report.js";
import type { OutputFile } from "./result.js";

/** All of a run that needs TypeScript. It is plain data, and the cache keeps it. */
export interface Translation {
  /** Absolute, with symbolic links resolved. */
  readonly cwd: string;
  readonly headers: readonly OutputFile<Buffer>[];
  readonly report: Report;
  readonly warnings: readonly Diagnostic[];
  readonly modules: readonly LoadableModule[];
  readonly filesRead: readonly string[];
  /** What it depends on besides the options. Absent if that is not fully known. */
  readonly answers?: Answers;
  /** It is of TypeScript's own libraries alone, and so is the same in every folder. */
  readonly isOfLibraries: boolean;
}
