// Placeholders for types that depend on type arguments.
//
// Where a generated type mentions a type parameter, it is spelt with the placeholders below, which
// cost nothing to name. `resolve` computes the real type when a program uses the member.
#pragma once

#include "union_order.h"

namespace tc::jst {

/// A function's type parameter that is still to be inferred.
template <int Index>
struct var;
/// A union.
template <class... Member>
struct either;
/// A function type.
template <class Result, class... Parameter>
struct function_of;
/// `Object[Key]`.
template <class Object, class Key>
struct at;
/// `keyof Object`.
template <class Object>
struct keyof;
/// `Awaited<T>`.
template <class T>
struct awaited;
/// `A & B`.
template <class A, class B>
struct both;
/// `NonNullable<T>`.
template <class T>
struct non_nullable;

namespace detail {

template <class T>
inline constexpr bool is_var = false;
template <int I>
inline constexpr bool is_var<var<I>> = true;

// Whether a type still holds a `var`.
template <class T>
inline constexpr bool is_open = is_var<T>;
template <template <class...> class C, class... A>
inline constexpr bool is_open<C<A...>> = any_true<is_open<A>...>;

// The type that `T` stands for. Each placeholder specialises this for operands without a `var`.
template <class T>
struct evaluated {
  using type = T;
};

template <class T, class Bindings>
struct resolved {
  using type = T;
};
// A union with a placeholder is an `either`.
template <class... T, class Bindings>
struct resolved<union_of<T...>, Bindings> {
  using type = union_of<T...>;
};

template <int I, class... Bound>
struct resolved<var<I>, list<Bound...>> : is<__type_pack_element<I, Bound...>> {};
template <template <class...> class C, class... A, class Bindings>
struct resolved<C<A...>, Bindings> : evaluated<C<typename resolved<A, Bindings>::type...>> {};

template <class T>
using void_as_undefined = if_else<same<T, void>, undefined, T>;

template <class... T>
  requires(!is_open<either<T...>>)
struct evaluated<either<T...>> : unite<T...> {};

template <class R, class... A>
  requires(!is_open<function_of<R, A...>>)
struct evaluated<function_of<R, A...>> : is<function<R(void_as_undefined<A>...)>> {};

}  // namespace detail

/// With `Bindings`, a list, each `var` is replaced by the type at its index.
template <class T, class Bindings = void>
using resolve = typename detail::resolved<T, Bindings>::type;

}  // namespace tc::jst
