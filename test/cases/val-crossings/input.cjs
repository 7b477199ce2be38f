const vm = require("node:vm");

exports.foreign = (source) => vm.runInNewContext(source);
