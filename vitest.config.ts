import { defineConfig } from "vitest/config";

const minutes = 60_000;
const installTests = "test/install/**/*.test.ts";
const toolchainTests = "test/toolchains/**/*.test.ts";

export default defineConfig({
  test: {
    maxWorkers: 2,
    maxConcurrency: 2,
    // Loading TypeScript once a worker saves a second a file.
    isolate: false,
    testTimeout: 10 * minutes,
    hookTimeout: 10 * minutes,
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ["test/**/*.test.ts"],
          exclude: [installTests, toolchainTests, "**/node_modules/**"],
        },
      },
      { extends: true, test: { name: "install", include: [installTests] } },
      {
        extends: true,
        test: { name: "toolchains", include: [toolchainTests], testTimeout: 30 * minutes },
      },
    ],
  },
});
