// The kinds of C++ values. They are told by their members, so no costly header is needed.
#pragma once

#include "enum_traits.h"

// As a template argument, it makes argument-dependent lookup search the global namespace too.
struct tc_js_global_scope;

namespace tc::jst::detail {

template <class T>
concept is_64_bit_integer = std::is_integral_v<T> && sizeof(T) == 8;

// An enum that no generated header declares.
template <class T>
concept is_cpp_enum = std::is_enum_v<T> && !is_declared_enum<T>;

template <class T>
concept is_plain_enum = is_cpp_enum<T> && std::is_convertible_v<T, long long>;

template <class T>
concept is_duration = requires(const T& span) {
  T::period::num;
  T::zero();
  static_cast<typename T::rep>(span.count());
};

// Only the system clock counts from 1970, as `Date` does.
template <class T>
concept is_calendar_time = is_duration<typename T::duration> && requires(const T& time) {
  T::clock::to_time_t(T::clock::now()), time.time_since_epoch();
};

template <class T>
concept is_map = requires(const T& map) {
  typename T::key_type;
  typename T::mapped_type;
  // A multimap has none, and its keys may repeat.
  map.at(map.begin()->first);
};

// One of the fields that `TC_JS_STRUCT` lists. `Key` is a `literal`.
template <class Key, auto Member, class = decltype(Member)>
struct struct_field;
template <class Key, auto Member, class T, class Owner>
struct struct_field<Key, Member, T Owner::*> {
  using key = Key;
  using type = std::remove_cv_t<T>;
  static constexpr auto member = Member;
};

template <class T, class = ::tc_js_global_scope>
struct struct_tag {};

template <class T>
concept is_struct = std::is_class_v<T> && requires { jst_struct_fields(struct_tag<T>()); };

// A list of `struct_field`.
template <class T>
using struct_fields = decltype(jst_struct_fields(struct_tag<T>()));

}  // namespace tc::jst::detail
