// Whether a JavaScript value has a type, as far as that can be seen at run time.
#pragma once

#include "indexing.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(bool, has_typeof, (int handle, int name), , { return typeof Emval.toValue(handle) == Emval.toValue(name); })

TC_JS_FUNCTION(bool, is_object, (int handle), , {
  var value = Emval.toValue(handle);
  return Object(value) === value;
})

TC_JS_FUNCTION(bool, is_iterable, (int handle, bool isAsync), , {
  return typeof Emval.toValue(handle)[isAsync ? Symbol.asyncIterator : Symbol.iterator] == "function";
})

// -1 for anything but an array.
TC_JS_FUNCTION(double, array_length, (int handle), , {
  var value = Emval.toValue(handle);
  return Array.isArray(value) ? value.length : -1;
})

// Another frame has its own copy of each global class. The copy has the same name and source text.
TC_JS_FUNCTION(void, is_foreign_instance, (int value, int type), , {
  if (Object(value) !== value || value instanceof Object) return false;
  for (var prototype = value; (prototype = Object.getPrototypeOf(prototype));) {
    var own = (Object.getOwnPropertyDescriptor(prototype, "constructor") || {}).value;
    if (typeof own == "function" && own.name === type.name && Function.prototype.toString.call(own) == Function.prototype.toString.call(type)) return true;
  }
  return false;
})

// Nothing is an instance of a class that this environment lacks.
TC_JS_FUNCTION(bool, is_instance, (int handle, int where), follow(); is_foreign_instance(), {
  var value = Emval.toValue(handle), path = Emval.toValue(where);
  var type = path[0] || path[2] in tc_js_holder(path[2]) ? tc_js_follow(path) : undefined;
  if (typeof type != "function") return type !== undefined && value === type;
  return value instanceof type || (!path[0] && tc_js_is_foreign_instance(value, type));
})

TC_JS_FUNCTION(bool, has_shape, (int handle, int shape), , {
  var value = Emval.toValue(handle);
  return Emval.toValue(shape).every(function(member) {
    return member[0] in value && (member.length == 1 || member.includes(value[member[0]], 1));
  });
})

TC_JS_FUNCTION(bool, is_enum_member, (int handle, int table, int path), enum_table(), {
  return tc_js_enum_table(table, path)[1].has(Emval.toValue(handle));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

// `Depth` is how many levels of elements are looked at. Members are looked at one level deep.
inline constexpr int deepest_test = 3;

template <class T, int Depth>
bool has_type(wire::id value);

template <fixed_text Name>
bool has_typeof(wire::id value) {
  return thunk::has_typeof()(value, wire::literal_id(Name.chars, Name.size));
}

// The key at a position among the keys of a declaration.
template <class D>
wire::id key_at(int position) {
  const char* start = D::keys;
  for (const char* end = start;; ++end) {
    if (*end != key_end) continue;
    if (position-- == 0) return wire::literal_id(start, end - start);
    start = end + 1;
  }
}

template <class T, int Depth>
bool owned_has_type(wire::id value) {
  return has_type<T, Depth>(handle(wire::adopted{value}).jst_id());
}

// An optional member that is `null` passes, since libraries often say one and mean both.
template <class T, class D, int I>
bool member_has_type(wire::id object) {
  using Member = property<T, keys_of<D>.hashes[I]>;
  if constexpr (same<Member, method> || same<Member, any>) {
    return true;
  } else {
    const handle member(wire::adopted{thunk::get()(object, key_at<D>(I))});
    return has_type<Member, 0>(member.jst_id()) ||
           (assignable<undefined, Member> && member.jst_id() == wire::null_id);
  }
}

template <class T, class D, int... I>
bool members_have_types([[maybe_unused]] wire::id object, std::integer_sequence<int, I...>) {
  for (auto test : std::initializer_list<bool (*)(wire::id)>{&member_has_type<T, D, I>...}) {
    if (!test(object)) return false;
  }
  return true;
}

template <class D>
inline constexpr bool has_constructor = D::is_class && D::path != nullptr;

// What `D` alone asks of an object of type `T`, which inherits from it.
template <class T, class D, int Depth>
bool fits_declaration(wire::id object) {
  if constexpr (has_constructor<D>) {
    return thunk::is_instance()(object, wire::json_id(D::path));
  } else {
    if constexpr (D::shape != nullptr) {
      if (!thunk::has_shape()(object, wire::json_id(D::shape))) return false;
    }
    if constexpr (Depth > 0 && !D::is_class) return members_have_types<T, D>(object, each_key<D>());
    return true;
  }
}

template <class T, int Depth, class... D>
bool fits_lineage(wire::id object, list<ref<D>...>) {
  if constexpr (found<supertype<T, decl::Iterable>>) {
    if (!thunk::is_iterable()(object, false)) return false;
  }
  if constexpr (found<supertype<T, decl::AsyncIterable>>) {
    if (!thunk::is_iterable()(object, true)) return false;
  }
  if constexpr (found<call_signature<T>> || found<construct_signature<T>>) {
    if (!has_typeof<"function">(object)) return false;
  }
  return (fits_declaration<T, D, Depth>(object) && ...);
}

// Whether the elements from `first` up to `end` are all of type `T`.
template <class T, int Depth>
bool elements_have_type(wire::id array, double first, double end) {
  if constexpr (Depth > 0 && !same<T, any>) {
    for (double position = first; position < end; ++position) {
      if (!owned_has_type<T, Depth - 1>(thunk::element()(array, position))) return false;
    }
  }
  return true;
}

template <int Depth, class... E, int... I>
bool is_tuple(wire::id value, list<E...>, std::integer_sequence<int, I...>) {
  constexpr int count = sizeof...(E), rest_at = first_true({instance_of<E, rest>...});
  const double size = thunk::array_length()(value);
  if (size < 0 || (rest_at < 0 && size > count)) return false;
  // The elements after a rest element are counted from the end.
  [[maybe_unused]] const double extra = size < count - 1 ? -1 : size - count;
  return (elements_have_type<typename rest_element<E>::type, Depth>(
              value, I + (rest_at >= 0 && I > rest_at ? extra : 0),
              I + 1 + (rest_at >= 0 && I >= rest_at ? extra : 0)) &&
          ...);
}

template <int Depth, class... T>
bool has_some_type([[maybe_unused]] wire::id value, list<T...>) {
  for (auto test : std::initializer_list<bool (*)(wire::id)>{&has_type<T, Depth>...}) {
    if (test(value)) return true;
  }
  return false;
}

template <class T, int Depth>
bool is_object_of_type(wire::id value) {
  using D = declaration_of<T>;
  if constexpr (is_array_type<T>) {
    const double size = thunk::array_length()(value);
    return size >= 0 && elements_have_type<nth<0, arguments<D>>, Depth>(value, 0, size);
  } else if constexpr (same<D, decl::Object>) {
    return value != wire::undefined_id && value != wire::null_id;
  } else if constexpr (has_constructor<D>) {
    return fits_declaration<T, D, Depth>(value);
  } else {
    return thunk::is_object()(value) && detail::fits_lineage<T, Depth>(value, lineage<T>());
  }
}

template <class Enum, long long Value>
bool is_enumerator(wire::id value, is<constant<Enum, Value>>) {
  return thunk::identical()(value, enum_slot(static_cast<Enum>(Value)).passed());
}

template <class T, int Depth>
bool has_type([[maybe_unused]] wire::id value) {
  if constexpr (same<T, any>) {
    return true;
  } else if constexpr (!same<alternatives<T>, list<T>>) {
    return detail::has_some_type<Depth>(value, alternatives<T>());
  } else if constexpr (is_nullish<T>) {
    return value == native<T>::encode({}).tag;
  } else if constexpr (same<T, bool>) {
    return value == wire::true_id || value == wire::false_id;
  } else if constexpr (same<T, double> || is_integer_enum<T>) {
    return has_typeof<"number">(value);
  } else if constexpr (same<T, string>) {
    return has_typeof<"string">(value);
  } else if constexpr (same<T, bigint>) {
    return has_typeof<"bigint">(value);
  } else if constexpr (same<T, symbol>) {
    return has_typeof<"symbol">(value);
  } else if constexpr (same<T, object>) {
    return thunk::is_object()(value);
  } else if constexpr (instance_of<T, function> || instance_of<T, constructor>) {
    return has_typeof<"function">(value);
  } else if constexpr (is_literal<T>) {
    return thunk::identical()(value, native<T>::encode({}).passed());
  } else if constexpr (instance_of<T, one_of>) {
    for (int i = 0; i < texts_of<T>.size; ++i) {
      if (thunk::identical()(value, key_at<declaration_of<T>>(i))) return true;
    }
    return false;
  } else if constexpr (is_declared_enum<T>) {
    return thunk::is_enum_member()(value, wire::json_id(enum_traits<T>::table), enum_path<T>());
  } else if constexpr (is_enum_type<T>) {
    return detail::is_enumerator(value, is<T>());
  } else if constexpr (instance_of<T, tuple>) {
    return detail::is_tuple<Depth>(value, arguments<T>(),
                                   std::make_integer_sequence<int, arguments<T>::size>());
  } else {
    static_assert(is_ref<T>,
                  "this is no JavaScript type: a number is `double`, text is `js::string`");
    return is_object_of_type<T, Depth>(value);
  }
}

}  // namespace tc::jst::detail
