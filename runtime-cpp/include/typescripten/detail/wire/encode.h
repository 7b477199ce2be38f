// Which C++ values a JavaScript type accepts, and how each is put on the wire.
#pragma once

#include "../compare/intersection.h"
#include "native.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(double, slot_number, (int passed), value(), { return tc_js_value(passed); })
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

// For C++ values that take their JavaScript type from where they go, such as lambdas and ranges.
// A specialisation has `accepted<Target, A>()` and `encode<Target>(A&&)`.
template <class T>
struct contextual {
  template <class Target, class A>
  static constexpr bool accepted() {
    return false;
  }
};

struct no_adapter {};

// For C++ values that have a JavaScript type, and can be converted where that does not fit: a
// 64-bit integer to a number, say. A specialisation has `fits<Target, Rules>()` and
// `encode<Target>(value)`.
template <class T>
struct adapter : no_adapter {};

template <class Target, class T, rules Rules = rules::argument>
constexpr bool is_adapted() {
  if constexpr (std::is_base_of_v<no_adapter, adapter<T>>) {
    return false;
  } else if constexpr (assignable<type_of<T>, Target, rules::argument>) {
    return false;
  } else {
    return adapter<T>::template fits<Target, Rules>();
  }
}

template <class Target, class A, rules Rules>
constexpr bool check_accepts() {
  // Clang 14 offers `.a = 1` to constructors, as an argument of type `void&`, which `plain` keeps.
  if constexpr (same<A, void> || __is_reference(plain<A>)) {
    return false;
  } else if constexpr (found<type_of<A>>) {
    return assignable<type_of<A>, Target, Rules> || is_adapted<Target, plain<A>, Rules>();
  } else {
    return contextual<plain<A>>::template accepted<Target, A>();
  }
}

template <class Target, class A, rules Rules = rules::argument>
inline constexpr bool accepts = check_accepts<Target, A, Rules>();

// Whether an import takes a `T` as a bare `double`. The slot of such a value is read without its
// tag, so it must hold the number itself.
template <class T>
inline constexpr bool crosses_as_number = same<T, double> || is_integer_enum<enum_of<T>>;

template <class Target, class A>
TC_JS_INLINE wire::slot encode(A&& value) {
  if constexpr (is_adapted<Target, plain<A>>()) {
    return adapter<plain<A>>::template encode<Target>(value);
  } else if constexpr (crosses_as_number<Target> && found<type_of<A>> &&
                       !crosses_as_number<type_of<A>>) {
    // An enum with fractions, or a union of enums: the number is behind a handle.
    return wire::number_slot(thunk::slot_number()(native<plain<A>>::encode(value).passed()));
  } else if constexpr (found<type_of<A>>) {
    return native<plain<A>>::encode(value);
  } else {
    return contextual<plain<A>>::template encode<Target>(static_cast<A&&>(value));
  }
}

// Several values as one JavaScript array. It points into itself, so it stays where it is made.
template <int Size>
struct slots : wire::slot {
  template <class... Slot>
  TC_JS_INLINE explicit slots(const Slot&... each)
      : slot(wire::array_slot(&this->elements, Size)), elements{each...} {}
  slots(const slots&) = delete;

  wire::slot elements[Size + 1];
};

// Whether values fit parameters or tuple elements by position, with none missing.
template <class Wanted, class... A, int... I, int... Omitted>
constexpr bool fit_positions(list<A...>, std::integer_sequence<int, I...>,
                             std::integer_sequence<int, Omitted...>) {
  return all_true<accepts<first_found<typename positional<I, Wanted>::type, never>, A>...> &&
         all_true<(Omitted < int(sizeof...(A)) || instance_of<nth<Omitted, Wanted>, rest> ||
                   assignable<undefined, nth<Omitted, Wanted>>)...>;
}

template <class Wanted, class... A>
inline constexpr bool accepts_all =
    detail::fit_positions<Wanted>(list<A...>(), std::make_integer_sequence<int, sizeof...(A)>(),
                                  std::make_integer_sequence<int, Wanted::size>());

template <class Wanted, int... I, class... A>
TC_JS_INLINE auto encode_positions(std::integer_sequence<int, I...>, A&&... values) {
  return slots<sizeof...(A)>(encode<given_at<I, Wanted>>(static_cast<A&&>(values))...);
}

template <class Wanted, class... A>
TC_JS_INLINE auto encode_all(A&&... values) {
  return encode_positions<Wanted>(std::make_integer_sequence<int, sizeof...(A)>(),
                                  static_cast<A&&>(values)...);
}

}  // namespace tc::jst::detail
