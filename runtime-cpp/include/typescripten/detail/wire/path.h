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

// The object that has the global `name` as its property.
TC_JS_FUNCTION(void, holder, (int name), , {
  return (tc_js_holder.found && tc_js_holder.found.get(name)) || globalThis;
})

// Finds the holder of a global that may be a script's `class`, `const` or `let`, or gives undefined.
// `get` and `set` spell its name. If the name is `contested`, and Emscripten's variables are local to
// a function or module, they may see one of those; then only code made at run time sees past it.
// `module` holds the names of a module that is the same value, if there is one.
TC_JS_FUNCTION(void, find_global, (int name, int contested, int get, int set, int module), holder(); module(), {
  var own = Object.getOwnPropertyDescriptor(globalThis, name);
  // A script's `const` can hide one of the host's globals, but not what a script has put there.
  var isHosts = own && (!own.enumerable || own.get || (typeof own.value == "function" && String(own.value).includes("[native code]")));
  if (own && !isHosts) return globalThis;
  if (contested && globalThis["tc_js_holder"] !== tc_js_holder) {
    if (own && (own.set || !own.get)) return globalThis;
    try {
      get = globalThis["Function"]("return " + name);
      set = globalThis["Function"](name + "=arguments[0]");
    } catch (error) {
      if (own && own.enumerable) return globalThis;
      get = undefined;
    }
  }
  var accessors = {"get": get, "set": set};
  try {
    get();
  } catch (error) {
    try {
      accessors = module && {"value": tc_js_module(module, 1)};
    } catch (failure) {
      if (!(failure instanceof ReferenceError)) throw failure;
      accessors = undefined;
    }
  }
  if (!accessors && !get) {
    throw new ReferenceError("typescripten: the global '" + name + "' is not defined, or Emscripten's variable of that name hides it. Assign it to globalThis." + name);
  }
  if (!accessors) return undefined;
  var holder = Object.defineProperty(Object.create(null), name, accessors);
  (tc_js_holder.found = tc_js_holder.found || new Map()).set(name, holder);
  return holder;
})

// A path is [module, assigned, ...keys], where `module` is null for the global object.
TC_JS_FUNCTION(void, follow, (int path), missing(); holder(); module(); default_export(), {
  var value = path[0] ? tc_js_module(path[0], path[1]) : tc_js_holder(path[2]);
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

namespace tc::jst {

/// The text of a path that starts at a script's global. Reading the text first runs the thunk that
/// `Holder` returns, which finds that global for `follow`.
template <auto Holder>
struct script_path {
  const char* json;

  constexpr operator const char*() const {
    if (!__builtin_is_constant_evaluated()) Holder()();
    return json;
  }
};

}  // namespace tc::jst
