// Lists of types. Nothing here folds over a pack: clang limits folds to 256 operands.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace tc::jst {

/// Qualify each call that passes a `list`, as `detail::f(...)`: argument-dependent lookup would
/// instantiate every `T`.
template <class... T>
struct list {
  static constexpr int size = sizeof...(T);
};

namespace detail {

// Carries a type, as a base class or as the result of a function that computes it.
template <class T>
struct is {
  using type = T;
};

// The answer of a search that found nothing.
struct none;

// The builtin itself is cheaper, but clang 14 cannot mangle it: keep it out of aliases and
// signatures.
template <class A, class B>
inline constexpr bool same = __is_same(A, B);

template <class T>
inline constexpr bool found = !__is_same(T, none);

// `std::remove_cvref_t`, for which an old standard library instantiates six classes.
template <class T>
struct unqualified {
  using type = T;
};
template <class T>
struct unqualified<const T> : unqualified<T> {};
template <class T>
struct unqualified<volatile T> : unqualified<T> {};
template <class T>
struct unqualified<const volatile T> : unqualified<T> {};
template <class T>
struct unqualified<T&> : unqualified<T> {};
template <class T>
struct unqualified<T&&> : unqualified<T> {};

template <class T>
using plain = typename unqualified<T>::type;

template <bool Condition>
struct choice {
  template <class Then, class>
  using of = Then;
};
template <>
struct choice<false> {
  template <class, class Else>
  using of = Else;
};

// `std::conditional_t` without its class for each pair of types. With a constant condition this is
// the chosen type at once, so it cannot make that depend on a template parameter.
template <bool Condition, class Then, class Else>
using if_else = typename choice<Condition>::template of<Then, Else>;

// The position of the first true flag, or -1.
constexpr int first_true(std::initializer_list<bool> flags) {
  int position = 0;
  for (bool flag : flags) {
    if (flag) return position;
    ++position;
  }
  return -1;
}

template <class T>
constexpr T sum(std::initializer_list<T> terms) {
  T total{};
  for (const T& term : terms) total = total + term;
  return total;
}

template <bool... Flag>
inline constexpr bool any_true = first_true({Flag...}) >= 0;

template <bool... Flag>
inline constexpr bool all_true = first_true({!Flag...}) < 0;

template <int I, class List>
struct nth_of : is<none> {};
template <int I, class... T>
  requires(I >= 0 && I < int(sizeof...(T)))
struct nth_of<I, list<T...>> {
  using type = __type_pack_element<I, T...>;
};

// The type at position `I` of a list, or `none` if there is no such position.
template <int I, class List>
using nth = typename nth_of<I, List>::type;

template <class... T>
using first_found = nth<first_true({found<T>...}), list<T...>>;

template <class T, class List>
inline constexpr bool contains = false;
template <class T, class... U>
inline constexpr bool contains<T, list<U...>> = any_true<__is_same(T, U)...>;

template <class... Lists>
struct joined : is<list<>> {};
template <class... A>
struct joined<list<A...>> : is<list<A...>> {};
template <class... A, class... B, class... Rest>
struct joined<list<A...>, list<B...>, Rest...> : joined<list<A..., B...>, Rest...> {};

template <class... Lists>
using join = typename joined<Lists...>::type;

template <int Capacity>
struct positions {
  int at[Capacity + 1] = {};
  int size = 0;
};

template <auto Positions, class List, class = std::make_integer_sequence<int, Positions.size>>
struct picked;
template <auto Positions, class... T, int... I>
struct picked<Positions, list<T...>, std::integer_sequence<int, I...>>
    : is<list<__type_pack_element<Positions.at[I], T...>...>> {};

template <bool... Flag>
constexpr auto positions_of_true() {
  positions<sizeof...(Flag)> result;
  int position = 0;
  for (bool flag : std::initializer_list<bool>{Flag...}) {
    if (flag) result.at[result.size++] = position;
    ++position;
  }
  return result;
}

template <class List, bool... Keep>
struct filtered : picked<positions_of_true<Keep...>(), List> {};

// The elements whose flag is true.
template <class List, bool... Keep>
using filter = typename filtered<List, Keep...>::type;

template <class List, class = std::make_integer_sequence<int, List::size>>
struct reversed;
template <class... T, int... I>
struct reversed<list<T...>, std::integer_sequence<int, I...>>
    : is<list<__type_pack_element<sizeof...(T) - 1 - I, T...>...>> {};

template <class T, template <class...> class C>
inline constexpr bool instance_of = false;
template <template <class...> class C, class... A>
inline constexpr bool instance_of<C<A...>, C> = true;

template <class T>
struct arguments_of : is<list<>> {};
template <template <class...> class C, class... A>
struct arguments_of<C<A...>> : is<list<A...>> {};

// The template arguments of a type.
template <class T>
using arguments = typename arguments_of<T>::type;

}  // namespace detail
}  // namespace tc::jst
