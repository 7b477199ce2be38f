// Makes the imports of a side module work. Emscripten evaluates each one's JavaScript on its own as
// it loads the module, so they cannot call one another as they do in a main module.
#pragma once

#ifdef __PIC__

#include <emscripten/val.h>

#include "../../import.h"

#define TC_JS_TEXT(...) #__VA_ARGS__

namespace tc::thunk {

// The statement after this import's empty body runs when the text is evaluated, and so in the scope
// of Emscripten's loader. It evaluates all of the module's imports again, in one scope. An import
// that the main module or an earlier side module has is taken from there, because some keep state.
// The text must not spell the separator `<::>` a second time.
// clang-format off
__attribute__((used, section("em_js"), aligned(1))) inline char side_module_linker[] __asm__("__em_js__link_typescripten") = "()<::>" TC_JS_TEXT({};
  (function() {
    if (typeof moduleExports != "object") return function() {};
    var shared = Module["typescriptenImports"] = Module["typescriptenImports"] || {}, code = "";
    for (var key of Object.keys(instance.exports)) {
      if (!/^__em_js__(__asyncjs__)?tc_js_/.test(key)) continue;
      var name = key.slice(9), source = String(moduleExports[name]);
      if (key in moduleExports) {
        var parts = UTF8ToString(Number(moduleExports[key])).split(/<[:]:>/);
        source = "function(" + parts[0].slice(1, -1).split(",").map(function(each) { return each.split(" ").pop(); }) + ")" + parts[1];
        delete moduleExports[key];
      }
      shared[name] = shared[name] || eval("typeof " + name + " == 'function' && " + name);
      code += "var " + name + " = moduleExports." + name + " = shared." + name + " = shared." + name + " || (" + source + ");";
    }
    return (function(_tc_js_call, _tc_js_invoke, _tc_js_stack, tc_js_side_invoke) { return eval(code), function() {}; })(
      moduleExports["tc_js_call"], moduleExports["tc_js_invoke"], moduleExports["tc_js_stack"], instance.exports["tc_js_invoke"]);
  })());
// clang-format on

// The main module keeps the JavaScript behind handles only if some module imports a part of it.
__attribute__((used)) inline void require_handles() { emscripten::val::object(); }

}  // namespace tc::thunk

#undef TC_JS_TEXT

#endif
