// The keys of a `TC_JS_STRUCT`, as JavaScript needs them.
#pragma once

#include "../wire/object_builder.h"
#include "containers.h"

namespace tc::jst::detail {

// The keys are C++ identifiers, which JSON takes as they are.
template <class... Field>
constexpr auto write_key_array(list<Field...>) {
  text_builder<total_size<typename Field::key...> + 3 * sizeof...(Field) + 2> json;
  json.add('[');
  for (key_place key : std::initializer_list<key_place>{text_of<typename Field::key>...}) {
    json.add(json.size > 1 ? ",\"" : "\"");
    json.add(key.start);
    json.add('"');
  }
  json.add(']');
  return json;
}

// The borrowed handle of an array of the keys.
template <class T>
wire::id struct_keys() {
  static constexpr auto json = detail::write_key_array(struct_fields<T>());
  return wire::json_id(json.chars);
}

}  // namespace tc::jst::detail
