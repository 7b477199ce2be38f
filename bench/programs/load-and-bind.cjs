// The least that any generator built on TypeScript does: load it, then parse and bind lib.dom.
const ts = require("typescript");

const options = { types: [] };
const library = ts.getDefaultLibFilePath(options);
ts.createProgram([library], options).getTypeChecker();
