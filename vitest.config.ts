import { defineConfig } from "vitest/config";

const minutes = 60_000;
const installTests = "test/install/**/*.test.ts";
const corpusTests = "test/corpus/{corpus,getting-started}.test.ts";
const exampleTests = "test/examples/*.test.ts";
const integerTests = "test/integers/whole-header.test.ts";
const manualTests = "test/docs/{tutorial,recipes}.test.ts";
const toolchainTests = "test/toolchains/**/*.test.ts";

export default defineConfig({
  test: {
    maxWorkers: 2,
    maxConcurrency: 2,
    // Loading TypeScript once a worker saves a second a file.
    isolate: false,
    // Tests of the cache choose a folder of their own.
    env: { TYPESCRIPTEN_CACHE: "off" },
    testTimeout: 10 * minutes,
    hookTimeout: 10 * minutes,
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ["test/**/*.test.ts"],
          exclude: [
            installTests,
            corpusTests,
            exampleTests,
            integerTests,
            manualTests,
            toolchainTests,
            "**/node_modules/**",
          ],
        },
      },
      {
        extends: true,
        test: { name: "corpus", include: [corpusTests], testTimeout: 30 * minutes },
      },
      {
        extends: true,
        test: { name: "examples", include: [exampleTests], expect: { poll: { timeout: 20_000 } } },
      },
      { extends: true, test: { name: "integers", include: [integerTests] } },
      { extends: true, test: { name: "manual", include: [manualTests] } },
      { extends: true, test: { name: "install", include: [installTests] } },
      {
        extends: true,
        test: { name: "toolchains", include: [toolchainTests], testTimeout: 30 * minutes },
      },
    ],
  },
});
