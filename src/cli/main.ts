import { cmakeFolder, includeFolder } from "../installation.js";
import { parseArguments } from "./arguments.js";
import { tuneEngineForOneRun } from "./engine.js";
import { runCommand } from "./exit.js";
import { writeStandardOutput } from "./write-files.js";

tuneEngineForOneRun();
await runCommand(async () => {
  const command = parseArguments(process.argv.slice(2));
  // The other modules load TypeScript, which `--include-dir` in a Makefile should not wait for.
  switch (command.name) {
    case "print":
      return writeStandardOutput(`${command.text}\n`);
    case "include-dir":
      return writeStandardOutput(`${includeFolder}\n`);
    case "cmake-dir":
      return writeStandardOutput(`${cmakeFolder}\n`);
    case "init":
      return writeStandardOutput((await import("./init.js")).init(command.folder, command.inputs));
    case "explain":
      return (await import("./explain-command.js")).explainCommand(
        command.subject,
        command.options,
      );
    case "generate":
      return (await import("./generate-command.js")).generateCommand(command.options);
  }
});
