#!/usr/bin/env node
// Source maps apply only to modules that are loaded after this call.
process.setSourceMapsEnabled(true);
await import("../dist/cli/main.js");
