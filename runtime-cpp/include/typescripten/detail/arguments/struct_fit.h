// Which JavaScript types a `TC_JS_STRUCT` fits, and the type that it has in inference.
//
// A struct may contain itself, so these do not recur through `accepts`. They carry `Seen`, the
// comparisons under way, and take each of those to succeed.
#pragma once

#include "containers.h"
#include "literal_fit.h"

namespace tc::jst::detail {

template <class T>
concept is_optional_data = instance_of<T, std::optional>;

// A field's own rule: a number unless only a `bigint` will do, since JSON has no `bigint`.
template <class T>
concept is_number_data = is_cpp_enum<T> || is_wide_integer<T>;

template <class T>
using data_element = plain<range_element<const T>>;

template <class Target, class T, class Seen>
constexpr bool data_fits();

// A struct is no fresh literal, so it may have fields that the type does not mention.
template <class Object, class Field>
using field_target = first_found<typename key_type<Object, typename Field::key>::type, any>;

template <class Object, class Seen, class... Field>
constexpr bool fields_fit(list<Field...>) {
  using missing = typename decltype(detail::find_missing<typename Field::key...>(
      lineage<Object>(), indexes<Object>()))::type;
  // As in TypeScript, sharing no key with a type is a mistake.
  constexpr bool shares_a_key =
      sizeof...(Field) == 0 ||
      any_true<found<typename key_type<Object, typename Field::key>::type>...>;
  if constexpr (found<missing> || !shares_a_key) {
    return false;
  } else {
    return all_true<data_fits<field_target<Object, Field>, typename Field::type, Seen>()...>;
  }
}

// The type of the values with which the map `T` would be the object `Member`, or `none`.
template <class Member, class T>
auto find_mapped_target() {
  if constexpr (!is_record_map<T>) {
    return is<none>();
  } else if constexpr (same<Member, any> || same<Member, object>) {
    return is<any>();
  } else {
    return is<record_value_for<Member, T>>();
  }
}

template <class Member, class T>
using mapped_target = typename decltype(find_mapped_target<Member, T>())::type;

// `Member` is no union.
template <class Member, class T, class Seen>
constexpr bool member_takes_data() {
  if constexpr (!is_struct<T>) {
    if constexpr (found<mapped_target<Member, T>>) {
      return data_fits<mapped_target<Member, T>, typename T::mapped_type, Seen>();
    } else if constexpr (found<wanted_element<Member>>) {
      return data_fits<wanted_element<Member>, data_element<T>, Seen>();
    } else {
      return false;
    }
  } else if constexpr (takes_any_keys<Member> || contains<list<Member, T>, Seen>) {
    return true;
  } else if constexpr (takes_object_literal<Member>()) {
    return detail::fields_fit<Member, join<Seen, list<list<Member, T>>>>(struct_fields<T>());
  } else {
    return false;
  }
}

template <class T, class Seen, class... Member>
auto first_taking_data(list<Member...>)
    -> is<nth<first_true({member_takes_data<Member, T, Seen>()...}), list<Member...>>>;

// The member of `Target` that a struct, a map or another range becomes, or `none`.
template <class Target, class T, class Seen = list<>>
using data_target =
    typename decltype(detail::first_taking_data<T, Seen>(alternatives<Target>()))::type;

template <class Target, class T, class Seen>
constexpr bool data_fits() {
  if constexpr (is_optional_data<T>) {
    return accepts<Target, std::nullopt_t> && data_fits<Target, typename T::value_type, Seen>();
  } else if constexpr (is_struct<T>) {
    return found<data_target<Target, T, Seen>>;
  } else if constexpr (is_cpp_range<const T>) {
    return found<data_target<Target, T, Seen>> || takes_typed_array<Target, const T&>();
  } else if constexpr (is_cpp_enum<T>) {
    return assignable<double, Target, rules::argument>;
  } else {
    return accepts<Target, const T&>;
  }
}

template <class T, class Seen>
auto find_data_type();

// The JavaScript type of a field of type `T`. A struct inside itself is `any`.
template <class T, class Seen>
using data_type = typename decltype(find_data_type<T, Seen>())::type;

template <class Seen, class... Field>
auto object_type_of(list<Field...>) -> is<ref<inferred_object<
    sizeof...(Field),
    if_else<is_optional_data<typename Field::type>,
            optional_member<typename Field::key, data_type<typename Field::type, Seen>>,
            required_member<typename Field::key, data_type<typename Field::type, Seen>>>...>>>;

template <class T, class Seen>
auto find_data_type() {
  if constexpr (contains<T, Seen>) {
    return is<any>();
  } else if constexpr (is_struct<T>) {
    return decltype(detail::object_type_of<join<Seen, list<T>>>(struct_fields<T>()))();
  } else if constexpr (is_optional_data<T>) {
    return is<optional<data_type<typename T::value_type, Seen>>>();
  } else if constexpr (is_record_map<T>) {
    return is<ref<decl::Record<string, data_type<typename T::mapped_type, Seen>>>>();
  } else if constexpr (is_cpp_range<const T>) {
    return is<ref<decl::Array<data_type<data_element<T>, Seen>>>>();
  } else {
    return is<if_else<is_number_data<T>, double, natural_or_any<T>>>();
  }
}

template <is_struct T>
struct natural_type<T> : is<data_type<T, list<>>> {};

}  // namespace tc::jst::detail
