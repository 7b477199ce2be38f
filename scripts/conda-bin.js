// Usage: node scripts/conda-bin.js PACKAGE...
// Installs conda-forge's packages if need be, and prints the folder that holds their programs.
import { fail } from "./lib/commands.js";
import { provideFromConda } from "./lib/conda.js";

const packages = process.argv.slice(2);
if (packages.length === 0) fail("usage: node scripts/conda-bin.js PACKAGE...");
try {
  console.log(provideFromConda(packages));
} catch (error) {
  fail(/** @type {Error} */ (error).message);
}
