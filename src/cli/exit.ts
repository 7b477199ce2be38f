import { InputError } from "../model/diagnostics.js";

export class UsageError extends Error {}

export class OutputError extends Error {}

const exitCodes = { failed: 1, badUsage: 2, internalError: 70 } as const;

/** Turns what `command` throws into a message and an exit code. Only a bug gets a stack trace. */
export async function runCommand(command: () => void | Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    const { message, exitCode } = explain(error);
    console.error(message);
    process.exitCode = exitCode;
  }
}

function explain(error: unknown): { message: string; exitCode: number } {
  if (error instanceof UsageError) {
    return {
      message: `error: ${error.message}\nSee typescriptenc --help.`,
      exitCode: exitCodes.badUsage,
    };
  }
  if (error instanceof InputError) return { message: error.message, exitCode: exitCodes.failed };
  if (error instanceof OutputError)
    return { message: `error: ${error.message}`, exitCode: exitCodes.failed };
  const details = error instanceof Error ? error.stack : String(error);
  return {
    message: `internal error, a bug in typescripten: ${details}`,
    exitCode: exitCodes.internalError,
  };
}
