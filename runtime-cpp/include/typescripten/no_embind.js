// An Emscripten JavaScript library to link in place of -lembind. It has only the table of handles,
// which is all that the runtime needs of embind. See docs/linking.md.
/* global DEFAULT_LIBRARY_FUNCS_TO_INCLUDE, EMBIND, LibraryManager, mergeInto, read */
/* global Emval, tc_js_counts, tc_js_free_ids, tc_js_step, tc_js_values */

if (!EMBIND) {
  // The handles of `undefined`, `null`, `true` and `false` are the first four multiples of this.
  // It depends on Emscripten's version, and the C++ takes it from the same header.
  const step = Number(
    /_EMVAL_UNDEFINED = (\d)/.exec(read("../system/include/emscripten/val.h"))[1],
  );
  // Recent versions define only the views of memory that a library asks for.
  const views = ["$HEAPU8", "$HEAPU16", "$HEAP32", "$HEAPF64"].filter(
    (name) => name in LibraryManager.library,
  );

  mergeInto(LibraryManager.library, {
    $tc_js_step: step,
    $tc_js_values: `[, ${["undefined", "null", "true", "false"].map((value) => ",".repeat(step - 1) + value)}]`,
    // The constants have no count.
    $tc_js_counts: [],
    $tc_js_free_ids: [],

    $Emval__deps: ["$tc_js_step", "$tc_js_values", "$tc_js_counts", "$tc_js_free_ids", ...views],
    $Emval: {
      toValue: function (id) {
        return tc_js_values[id];
      },
      toHandle: function (value) {
        if (value === undefined) return tc_js_step;
        if (value === null) return 2 * tc_js_step;
        if (typeof value === "boolean") return (value ? 3 : 4) * tc_js_step;
        var id = tc_js_free_ids.length ? tc_js_free_ids.pop() : tc_js_values.length;
        tc_js_values[id] = value;
        tc_js_counts[id] = 1;
        return id;
      },
    },

    _emval_incref__deps: ["$Emval"],
    _emval_incref: function (id) {
      if (id > 4 * tc_js_step) ++tc_js_counts[id];
    },

    _emval_decref__deps: ["$Emval"],
    _emval_decref: function (id) {
      if (id <= 4 * tc_js_step || --tc_js_counts[id]) return;
      tc_js_values[id] = undefined;
      tc_js_free_ids.push(id);
    },

    // Position-independent code imports this; see `side_module.h`.
    _emval_new_object__deps: ["$Emval"],
    _emval_new_object: function () {
      return Emval.toHandle({});
    },
  });

  // The runtime's imports use this even if the C++ does not.
  DEFAULT_LIBRARY_FUNCS_TO_INCLUDE.push("_emval_decref");
}
