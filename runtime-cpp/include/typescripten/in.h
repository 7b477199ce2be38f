// `in<T>`: everything that may be written where a JavaScript `T` is wanted.
#pragma once

#include "braces.h"
#include "rank.h"

namespace tc::jst {
namespace detail {

// Where the value goes: a slot, for one call.
struct passing : wire::slot {
  TC_JS_INLINE explicit passing(const wire::slot& value) : slot(value) {}
  static constexpr rules jst_rules = rules::argument;
};

// Or a handle, to keep.
struct keeping : handle {
  TC_JS_INLINE explicit keeping(const wire::slot& value) : handle(wire::keep(value)) {}
  TC_JS_INLINE explicit keeping(wire::adopted value) : handle(value) {}
  static constexpr rules jst_rules = rules::declared;
};

struct variable_mode;

template <class Mode>
using destination = std::conditional_t<same<Mode, variable_mode>, keeping, passing>;

template <class... T>
constexpr bool has_literal_type(list<T...>) {
  return any_true<is_literal_type<T>...>;
}

// Whether `T` takes some strings, but not all.
template <class T>
inline constexpr bool takes_only_literals =
    has_literal_type(alternatives<T>()) && !assignable<string, T>;

template <class To, class A>
concept castable = found<type_of<A>> && !same<plain<A>, emscripten::val> &&
                   !accepts<To, A, rules::declared> && overlap<type_of<A>, To>;

// No aggregate: clang 14 would take `{.a = 1}` for an empty one, and crash.
struct omitted_t {
  explicit omitted_t() = default;
};

}  // namespace detail

// The mode of a parameter where another overload is better for a string known only at run time.
struct exact;

// The default of an optional parameter. `Delay` keeps the header from instantiating the parameter.
template <class Delay>
inline constexpr detail::omitted_t omitted;

template <class Declared, class Mode = detail::parameter_mode>
struct in : detail::destination<Mode> {
 private:
  using T = resolve<Declared>;
  using destination = detail::destination<Mode>;
  using element = detail::element_for<T>;
  static constexpr bool is_variable = detail::same<Mode, detail::variable_mode>;

  static constexpr bool empty_means_absent() {
    return detail::same<Mode, detail::optional_mode> ||
           (is_variable && detail::assignable<undefined, T>);
  }

  template <class A>
  TC_JS_INLINE static auto convert(A&& value) {
    if constexpr (is_variable && std::is_class_v<A> && !std::is_const_v<A> &&
                  std::is_base_of_v<handle, detail::plain<A>>) {
      return value.jst_release();
    } else {
      return detail::encode<T>(static_cast<A&&>(value));
    }
  }

 public:
  using jst_type = T;

  // `{}` is a field left out, or an empty array. A required field has neither.
  template <class M = Mode>
    requires(empty_means_absent() ||
             (detail::found<element> && !detail::same<M, detail::required_mode>))
  TC_JS_INLINE in()
      : destination(empty_means_absent()
                        ? wire::borrowed_slot(is_variable ? wire::undefined_id : wire::absent)
                        : wire::array_slot(nullptr, 0)) {}

  TC_JS_INLINE in(detail::omitted_t) : destination(wire::borrowed_slot(wire::absent)) {}

  template <class W>
    requires(is_variable && detail::same<W, wire::adopted>)
  TC_JS_INLINE explicit in(W value) : destination(value) {}

  template <class A>
    requires(!std::is_base_of_v<in, detail::plain<A>> &&
             !(is_variable && detail::same<detail::plain<A>, emscripten::val>) &&
             detail::accepts<T, A, destination::jst_rules>)
  TC_JS_INLINE in(A&& value) : destination(convert(static_cast<A&&>(value))) {}

  // A downcast, which checks nothing; `dyn_cast` checks. A literal is checked below, never cast.
  template <class A, class Cast = void>
    requires(is_variable && !std::is_array_v<detail::plain<A>> && detail::castable<T, A>)
  TC_JS_INLINE explicit in(A&& value) : destination(convert(static_cast<A&&>(value))) {}

  // A string literal, and no other array: only a literal's address is a constant to clang.
  template <std::size_t N>
  TC_JS_INLINE in(const char (&text)[N])
      __attribute__((enable_if(__builtin_constant_p(&text[0]) && detail::allows_text<T>(text, N - 1),
                               "the text is not one of the allowed literals")))
      : destination(wire::borrowed_slot(wire::literal_id(text, N - 1))) {}

  template <class A>
    requires(detail::same<A, string> && !is_variable && !detail::same<Mode, exact> &&
             detail::takes_only_literals<T>)
  [[deprecated("only certain strings are allowed here: pass a literal, or convert explicitly")]]  //
  in(const A& text)
      : destination(detail::encode<string>(text)) {}

  // An object literal, for each of the first members of a union that can be one.
  template <class F = detail::fields<T, 0>>
    requires detail::same<F, detail::fields<T, 0>>
  TC_JS_INLINE in(F&& values) TC_JS_RANK_2 TC_JS_RANK_1 : destination(detail::fields_slot(values)) {}
  template <class F = detail::fields<T, 1>>
    requires detail::same<F, detail::fields<T, 1>>
  TC_JS_INLINE in(F&& values) TC_JS_RANK_2 : destination(detail::fields_slot(values)) {}
  template <class F = detail::fields<T, 2>>
    requires detail::same<F, detail::fields<T, 2>>
  TC_JS_INLINE in(F&& values) TC_JS_RANK_1 : destination(detail::fields_slot(values)) {}
  template <class F = detail::fields<T, 3>>
    requires detail::same<F, detail::fields<T, 3>>
  TC_JS_INLINE in(F&& values) : destination(detail::fields_slot(values)) {}

  // An array, of values or of object literals.
  template <class E = element>
    requires detail::found<E>
  TC_JS_INLINE in(std::initializer_list<std::type_identity_t<in<E>>> elements) TC_JS_RANK_1
      : destination(wire::array_slot(elements.begin(), elements.size())) {}
  template <class E = element, class F = detail::fields<E>>
    requires detail::found<F>
  in(std::initializer_list<std::type_identity_t<F>> elements)
      : destination(detail::array_of_fields(elements)) {}

  // A tuple.
  template <class First, class Second, class... Others,
            class Tuple = detail::tuple_for<T, First, Second, Others...>>
    requires detail::found<Tuple>
  in(First&& first, Second&& second, Others&&... others)
      : destination(detail::tuple_slot<Tuple>(static_cast<First&&>(first),
                                              static_cast<Second&&>(second),
                                              static_cast<Others&&>(others)...)) {}
};

}  // namespace tc::jst
