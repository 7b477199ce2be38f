// Finding globals and modules.
#pragma once

#include "interned.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, missing, (int name), , {
  throw new ReferenceError("typescripten: the global '" + name + "' is not defined");
})

// `names` is the specifier, then the globals that may hold the module. A module declared with
// `export =` may arrive wrapped in a namespace object, or in a bundler's unmarked copy of one. An ES
// build may export by name what the declarations put on the default, so that gets those names too.
TC_JS_FUNCTION(void, module, (int names, int assigned), , {
  var known = tc_js_module.known = tc_js_module.known || new Map(), specifier = names[0];
  if (known.has(specifier)) return known.get(specifier);
  var load = (Module["typescriptenLoaders"] || {})[specifier];
  if (load) load();
  var table = Module["typescriptenModules"] || {};
  var value = Object.prototype.hasOwnProperty.call(table, specifier) ? table[specifier] : undefined;
  for (var name of names.slice(1)) if (value === undefined) value = globalThis[name];
  if (value === undefined) {
    throw new ReferenceError("typescripten: the module '" + specifier + "' is not loaded. Link with --pre-js and the file that typescriptenc --imports writes, set Module.typescriptenModules['" + specifier + "'], or define the global '" + names[1] + "'");
  }
  var inner = assigned && value ? value["default"] : undefined;
  var isCopied = function(key) { return key == "default" || Object.is(value[key], Object(inner)[key]) || !!Object.getOwnPropertyDescriptor(value, key).get; };
  if (inner !== undefined && (value[Symbol.toStringTag] == "Module" || value["__esModule"] || (typeof value == "object" && Object.keys(Object(value)).every(isCopied)))) {
    for (var key of Object.isExtensible(inner) ? Object.keys(value) : []) {
      if (!(key in inner) && value[key] !== undefined && key != "default" && key != "module.exports") Object.defineProperty(inner, key, {"value": value[key], "configurable": true, "writable": true});
    }
    value = inner;
  }
  known.set(specifier, value);
  return value;
})

// CommonJS often exports as a whole what its declarations call the default.
TC_JS_FUNCTION(void, default_export, (int exports), , {
  var value = exports["default"];
  if (value === undefined) return exports;
  return value && value["__esModule"] && value["default"] !== undefined ? value["default"] : value;
})

// A path is [module, assigned, ...keys], where `module` is null for the global object.
TC_JS_FUNCTION(void, follow, (int path), missing(); module(); default_export(), {
  var value = path[0] ? tc_js_module(path[0], path[1]) : globalThis;
  if (!path[0] && !(path[2] in value)) tc_js_missing(path[2]);
  path.slice(2).forEach(function(key, position) {
    value = path[0] && !path[1] && !position && key == "default" ? tc_js_default_export(value) : value[key];
  });
  return value;
})

TC_JS_FUNCTION(int, value_at, (int path), follow(), {
  return Emval.toHandle(tc_js_follow(Emval.toValue(path)));
})
// clang-format on

}  // namespace tc::thunk
