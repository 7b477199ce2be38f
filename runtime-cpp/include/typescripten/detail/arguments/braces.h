// What braces can stand for: an object literal, an array or a tuple.
#pragma once

#include "storage.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, new_array, (), , { return Emval.toHandle([]); })

TC_JS_FUNCTION(int, from_pairs, (int values), value(), {
  for (var flat = tc_js_value(values), pairs = [], i = 0; i < flat.length; i += 2) pairs.push([flat[i], flat[i + 1]]);
  return Emval.toHandle(Object.fromEntries(pairs));
})

TC_JS_FUNCTION(void, push, (int array, int element), value(), {
  Emval.toValue(array).push(tc_js_value(element));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
template <class Declared, class Mode>
struct in;

/// As the base of an aggregate of fields, it takes no value, so each field needs its name.
struct names_only {
  constexpr names_only() {}
};

/// As the base of an aggregate of fields, it makes every field optional.
struct none_required : names_only {};

/// The mode of a field in an aggregate with these bases.
template <class... Base>
using required_field = detail::if_else<detail::contains<none_required, list<Base...>>,
                                       detail::optional_mode, detail::required_mode>;
/// The same for a field that is declared optional.
template <class... Base>
using optional_field = detail::nth<0, list<detail::optional_mode, Base...>>;

}  // namespace tc::jst

// These enclose the fields of an aggregate, so that designators can come in any order. To rank
// overloads, clang converts the arguments, and takes its own warning about the order for a misfit.
// It does not check the order within an anonymous struct, but older versions mishandle one.
#if __clang_major__ >= 21
#define TC_JS_ANY_ORDER __extension__ struct {
#define TC_JS_END_ANY_ORDER \
  }                         \
  ;
#else
#define TC_JS_ANY_ORDER
#define TC_JS_END_ANY_ORDER
#endif

namespace tc::jst::detail {

template <class T>
struct fields_for : is<none> {};
template <class D>
struct fields_for<ref<D>> : is<typename D::jst_fields> {};

// A literal can spell only one side of an intersection, so the other must need nothing.
template <class A, class B>
struct fields_for<ref<intersection<A, B>>>
    : is<first_found<
          if_else<detail::requires_no_member(lineage<A>()), typename fields_for<B>::type, none>,
          if_else<detail::requires_no_member(lineage<B>()), typename fields_for<A>::type, none>>> {
};

template <class... T>
auto all_fields(list<T...>)
    -> filtered<list<typename fields_for<T>::type...>, found<typename fields_for<T>::type>...>;

// The aggregates behind the members of `T` that can be written as an object literal.
template <class T>
using literals = typename decltype(detail::all_fields(alternatives<T>()))::type;

// The first of them, or `none`.
template <class T>
using fields = nth<0, literals<T>>;

template <class T, class = void>
inline constexpr bool has_field_keys = false;
template <class T>
inline constexpr bool has_field_keys<T, std::void_t<decltype(T::jst_keys)>> = true;

// An aggregate's last template arguments are its bases, each of which changes how it is written.
template <class Fields, class Base>
struct with_base : is<none> {};
template <template <class...> class Fields, class... A, class Base>
struct with_base<Fields<A...>, Base> : is<Fields<A..., Base>> {};

// For a place that also takes a list, where `{7}` and `{{.a = 1}}` must not be the object.
template <class T>
using named_fields = typename with_base<fields<T>, names_only>::type;

// The base that marks a `jst::fields<T>`.
template <class T>
struct literal_of : names_only {};

// The `T` of a `jst::fields<T>`, or `none`.
template <class Fields, class Last = nth<arguments<Fields>::size - 1, arguments<Fields>>>
struct written_type : is<none> {};
template <class Fields, class T>
struct written_type<Fields, literal_of<T>> : is<T> {};

// No `requires` expression tests a JavaScript type: when one fails, clang prints the whole type.
template <class T>
concept is_fields = has_field_keys<T> && !found<typename written_type<T>::type>;

// Unlike a constraint, this fails before attributes are instantiated, and costs an error one note.
template <class T>
using if_fields = std::enable_if_t<is_fields<T>>;

// An aggregate of fields is laid out as an array of slots, or of bytes if it is wide.
template <class Fields>
TC_JS_INLINE wire::slot fields_slot(const Fields& values) {
  const wire::id keys = wire::json_id(Fields::jst_keys);
  if constexpr (alignof(Fields) == 1 && !std::is_empty_v<Fields>) {
    return given_fields::take(&values, sizeof(Fields), keys);
  } else {
    return wire::record_slot(&values, keys);
  }
}

template <class Fields>
wire::slot array_of_fields(std::initializer_list<Fields> elements) {
  const wire::id array = thunk::new_array()();
  for (const Fields& element : elements) thunk::push()(array, fields_slot(element).passed());
  return wire::owned_slot(array);
}

template <class T>
struct array_element : is<none> {};
template <class T>
struct array_element<ref<decl::Array<T>>> : is<T> {};
template <class T>
struct array_element<ref<decl::ReadonlyArray<T>>> : is<T> {};
template <class T>
struct array_element<ref<decl::ArrayLike<T>>> : is<T> {};
template <class T, class Return, class Next>
struct array_element<ref<decl::Iterable<T, Return, Next>>> : is<T> {};

template <class... T>
auto all_elements(list<T...>) -> filtered<list<typename array_element<T>::type...>,
                                          found<typename array_element<T>::type>...>;

// The element types with which an array would fit `T`.
template <class T>
using elements_for = typename decltype(detail::all_elements(alternatives<T>()))::type;

// The first of them, or `none`.
template <class T>
using element_for = nth<0, elements_for<T>>;

// One `{"key", value}` of a record.
template <class Value, class Key = string>
struct record_entry {
  TC_JS_INLINE record_entry(in<Key, parameter_mode>&& key, in<Value, parameter_mode>&& value)
      : slots{key, value} {}

  // An object literal needs no braces around its own. Of a union, the first member's is meant.
  template <class V = Value, class Fields = named_fields<V>, class = if_fields<Fields>>
  record_entry(in<Key, parameter_mode>&& key, std::type_identity_t<Fields>&& value)
      : slots{key, fields_slot(value)} {}

  wire::slot slots[2];
};

template <class T>
auto record_value() {
  if constexpr (!is_ref<T>) {
    return is<none>();
  } else if constexpr (declaration_of<T>::indexes::size == 0) {
    return is<none>();
  } else {
    return is<if_else<detail::requires_no_member(lineage<T>()), indexed<T, string>, none>>();
  }
}

template <class... T>
auto first_record(list<T...>) -> is<first_found<typename decltype(record_value<T>())::type...>>;

// The value type with which `{{"key", value}}` would fit `T`, or `none`. Pairs in an array come
// first.
template <class T>
using record_for = if_else<found<element_for<T>>, none,
                           typename decltype(detail::first_record(alternatives<T>()))::type>;

template <class... T>
constexpr bool lists_a_tuple(list<T...>) {
  return any_true<instance_of<T, tuple>...>;
}

// The aggregate for braces that are a whole argument of type `T`, or `none`.
template <class T>
using argument_fields = if_else<found<element_for<T>> || found<record_for<T>> ||
                                    detail::lists_a_tuple(alternatives<T>()),
                                named_fields<T>, fields<T>>;

// `entries` points to a slot for each key and each value.
inline wire::slot pairs_slot(const void* entries, std::size_t count) {
  return wire::owned_slot(thunk::from_pairs()(wire::array_slot(entries, 2 * count).passed()));
}

template <class T, class... A>
constexpr bool is_tuple_of() {
  if constexpr (instance_of<T, tuple>) return accepts_all<arguments<T>, A...>;
  return false;
}

template <class... A, class... T>
auto first_tuple(list<A...>, list<T...>)
    -> is<nth<first_true({is_tuple_of<T, A...>()...}), list<T...>>>;

// The member of `T` that is a tuple of such values, or `none`.
template <class T, class... A>
using tuple_for = typename decltype(detail::first_tuple(list<A...>(), alternatives<T>()))::type;

template <class Tuple, class... A>
wire::slot tuple_slot(A&&... values) {
  return wire::owned_slot(
      wire::keep(encode_all<arguments<Tuple>>(static_cast<A&&>(values)...)).handle);
}

}  // namespace tc::jst::detail
