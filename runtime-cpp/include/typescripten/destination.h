// The bases of `in`: where it puts a value.
#pragma once

#include "braces.h"
#include "rank.h"

namespace tc::jst::detail {

// Where the value goes: a slot, for one call.
struct passing : wire::slot {
  template <class S>
    requires same<S, wire::slot>
  TC_JS_INLINE explicit passing(const S& value) : slot(value) {}
  static constexpr rules jst_rules = rules::argument;
};

// Or a handle, to keep.
struct keeping : handle {
  template <class S>
    requires same<S, wire::slot>
  TC_JS_INLINE explicit keeping(const S& value) : handle(wire::keep(value)) {}
  template <class W>
    requires same<W, wire::adopted>
  TC_JS_INLINE explicit keeping(W value) : handle(value) {}
  static constexpr rules jst_rules = rules::declared;
};

struct variable_mode;

// `in` takes the object literals of so many members of a union itself, and inherits the rest.
inline constexpr int ranked_literals = 4;

template <class Base, class T, int I>
struct further_literal : Base {
  using Base::Base;

  // Without the second parameter, the constructors of a derived class would hide it.
  template <is_fields F = fields<T, I>>
  TC_JS_INLINE further_literal(F&& values, overload<I>* = nullptr) : Base(fields_slot(values)) {}
};

template <class Base, class T, int Count>
struct with_further_literals
    : is<further_literal<typename with_further_literals<Base, T, Count - 1>::type, T, Count - 1>> {
};
template <class Base, class T>
struct with_further_literals<Base, T, ranked_literals> : is<Base> {};

template <class Base, class T>
struct destination_of : is<Base> {};
template <class Base, class... T>
  requires(positions_of_true<is_ref<T>...>().size > ranked_literals)
struct destination_of<Base, union_of<T...>>
    : with_further_literals<Base, union_of<T...>, positions_of_true<is_ref<T>...>().size> {};

template <class T, class Mode>
using destination =
    typename destination_of<std::conditional_t<same<Mode, variable_mode>, keeping, passing>,
                            resolve<T>>::type;

}  // namespace tc::jst::detail
