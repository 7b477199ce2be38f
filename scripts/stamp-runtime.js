// Writes the runtime's version into version.h.
import fs from "node:fs";
import { currentRuntimeVersion, versionFile } from "./lib/runtime-version.js";

const text = fs.readFileSync(versionFile, "utf8");
const stamped = text.replace(/(?<=#define TC_JS_RUNTIME_VERSION )\w+/, currentRuntimeVersion());
if (stamped !== text) fs.writeFileSync(versionFile, stamped);
