// `jst::obj` and `jst::arr`: literals whose C++ type has their keys and the types of their values.
#pragma once

#include "detail/access/computed_object.h"
#include "detail/wire/object_builder.h"
#include "partial.h"

namespace tc::jst {
namespace detail {

// `partial<T>` declares no key of its own. It takes those of `T`, and requires none.
template <class T>
inline constexpr bool takes_any_keys<partial<T>> = !is_ref<T> || takes_any_keys<T>;
template <class T, class Key>
  requires(!takes_any_keys<partial<T>>)
struct key_type<partial<T>, Key>
    : if_else<found<typename key_type<T, Key>::type>,
              unite<typename key_type<T, Key>::type, undefined>, is<none>> {};

// The slots that a value needs besides its own.
template <class V>
inline constexpr int inner_slots = 0;
template <template <class...> class Literal, class... Field>
  requires is_deduced_literal<Literal<Field...>>
inline constexpr int inner_slots<Literal<Field...>> =
    sum({int(sizeof...(Field)), inner_slots<typename Field::type>...});

template <class Target, class A>
wire::slot lay_out(A&& value, wire::slot*& spare);

template <class A, class... Wanted, class... Field>
wire::slot lay_out_fields([[maybe_unused]] A& literal, wire::slot*& spare, list<Wanted...>,
                          list<Field...>) {
  wire::slot* const first = spare;
  [[maybe_unused]] wire::slot* next = first;
  spare += sizeof...(Field);
  [[maybe_unused]] const int in_order[] = {
      0, (*next++ = detail::lay_out<Wanted>(
              static_cast<field_argument<A, Field>&&>(literal.Field::jst_value), spare),
          0)...};
  if constexpr (instance_of<plain<A>, array_literal>) {
    return wire::array_slot(first, sizeof...(Field));
  } else {
    return wire::built_slot(first, object_builder<typename Field::key...>());
  }
}

// Nested literals share one block of slots, so that one call makes them all.
template <class Target, class A>
wire::slot lay_out(A&& value, [[maybe_unused]] wire::slot*& spare) {
  if constexpr (is_deduced_literal<plain<A>>) {
    return detail::lay_out_fields<A>(value, spare, typename literal_fit<Target, A>::wanted(),
                                     arguments<plain<A>>());
  } else {
    return detail::encode<Target>(static_cast<A&&>(value));
  }
}

// It points into itself, so it stays where it is made.
template <class Target, class A>
struct laid_out : wire::slot {
  explicit laid_out(A&& literal) {
    wire::slot* spare = block;
    static_cast<slot&>(*this) = detail::lay_out_fields<A>(
        literal, spare, typename literal_fit<Target, A>::wanted(), arguments<plain<A>>());
  }
  laid_out(const laid_out&) = delete;

  wire::slot block[inner_slots<plain<A>> + 1];
};

template <class Literal>
  requires is_deduced_literal<Literal>
struct contextual<Literal> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return !found<misfit<Target, A>>;
  }

  template <class Target, class A>
  static wire::slot encode(A&& literal) {
    const laid_out<Target, A> whole(static_cast<A&&>(literal));
    return wire::owned_slot(thunk::keep()(whole.passed()));
  }
};

// The same answer, without trying every other kind of C++ value for each new list of keys.
template <class Target, class... Field, rules Rules>
inline constexpr bool accepts<Target, object_literal<Field...>, Rules> =
    __is_same(typename literal_fit<Target, object_literal<Field...>>::misfit, none);

constexpr bool are_distinct(std::initializer_list<key_hash> keys) {
  for (const key_hash* key = keys.begin(); key != keys.end(); ++key) {
    for (const key_hash* other = keys.begin(); other != key; ++other) {
      if (*key == *other) return false;
    }
  }
  return true;
}

template <int... I, class... A>
constexpr array_literal<literal_field<array_index<I>, owned<A>>...> make_array(
    std::integer_sequence<int, I...>, A&&... elements) {
  return {{static_cast<A&&>(elements)}...};
}

}  // namespace detail

/// An object literal: `jst::obj("x"_s = 1, "ease"_s = "none"_s)`. It fits wherever the same
/// TypeScript literal does, and type arguments are inferred from it. It owns copies of its values,
/// and makes a new JavaScript object each time that it is passed.
template <class... Key, class... Value>
[[nodiscard]] constexpr object_literal<literal_field<Key, Value>...> obj(
    literal_field<Key, Value>... fields) {
  static_assert(detail::are_distinct({detail::hash_of<Key>...}), "jst::obj has one key twice");
  return {static_cast<literal_field<Key, Value>&&>(fields)...};
}

/// An array literal, which is also a tuple where one is wanted: `jst::arr(1, "two", jst::obj())`.
/// It owns copies of its elements, and makes a new JavaScript array each time that it is passed.
template <class... A>
[[nodiscard]] constexpr auto arr(A&&... elements) {
  return detail::make_array(std::make_integer_sequence<int, sizeof...(A)>(),
                            static_cast<A&&>(elements)...);
}

}  // namespace tc::jst
