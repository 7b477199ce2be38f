// The first argument of a template tag: the `{"<b>", "</b>"}` of `html({"<b>", "</b>"}, name)`.
#pragma once

#include "native.h"

namespace tc::decl {
struct TemplateStringsArray;
}

namespace tc::thunk {

// clang-format off
// Libraries cache by the identity of the array, so equal parts give the same one. The cache is a
// tree of maps, with one level for each part.
TC_JS_FUNCTION(int, template_strings, (double address, double size), , {
  var node = tc_js_template_strings.known = tc_js_template_strings.known || new Map();
  var partAt = function(i) { return Emval.toValue(HEAP32[address / 4 + i]); };
  for (var i = 0; i < size; ++i) {
    if (!node.has(partAt(i))) node.set(partAt(i), new Map());
    node = node.get(partAt(i));
  }
  if (!node.handle) {
    for (var parts = []; parts.length < size;) parts.push(partAt(parts.length));
    Object.defineProperty(parts, "raw", {"value": Object.freeze(parts.slice())});
    node.handle = Emval.toHandle(Object.freeze(parts));
  }
  return node.handle;
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {

// One part. A tag trusts its parts and escapes its values, so a part must be a literal.
struct template_part {
  template <std::size_t N>
  TC_JS_INLINE template_part(const char (&text)[N])
      __attribute__((enable_if(__builtin_constant_p(&text[0]), "a part must be a string literal")))
      : jst_text(wire::literal_id(text, N - 1)) {}

  template <fixed_text Text>
  TC_JS_INLINE template_part(literal<Text>) : jst_text(wire::literal_id(Text.chars, Text.size)) {}

  wire::id jst_text;
};

namespace detail {

using template_strings = ref<decl::TemplateStringsArray>;

template <class Part>
wire::slot template_strings_slot(std::initializer_list<Part> parts) {
  const auto size = static_cast<double>(parts.size());
  return wire::borrowed_slot(thunk::template_strings()(wire::address(parts.begin()), size));
}

}  // namespace detail
}  // namespace tc::jst
