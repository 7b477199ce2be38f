// What `#typescript` is. Imported directly, TypeScript's 9 MB would be scanned for export names
// first, which doubles the time to load it. Through a variable, Node does not follow it.
const typescript = require("typescript");
module.exports = typescript;
