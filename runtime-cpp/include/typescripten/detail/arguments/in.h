// `in<T>`: everything that may be written where a JavaScript `T` is wanted.
#pragma once

#include "destination.h"

namespace tc::jst {
namespace detail {

// The more constrained constructor wins. Clang 14 crashes on nested literals if they have a rank.
template <class F>
concept fourth_choice = is_fields<F>;
#if __clang_major__ == 16
// It may convert a literal twice, and then to another struct. A tie is an error instead.
template <class F>
concept third_choice = is_fields<F>;
template <class F>
concept second_choice = is_fields<F>;
template <class F>
concept first_choice = is_fields<F>;
#else
template <class F>
concept third_choice = fourth_choice<F> && true;
template <class F>
concept second_choice = third_choice<F> && true;
template <class F>
concept first_choice = second_choice<F> && true;
#endif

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
struct in : detail::destination<Declared, Mode> {
 private:
  using T = resolve<Declared>;
  using destination = detail::destination<Declared, Mode>;
  using element = detail::element_for<T>;
  static constexpr bool is_variable = detail::same<Mode, detail::variable_mode>;

  static constexpr bool empty_means_absent() {
    return detail::same<Mode, detail::optional_mode> ||
           (is_variable &&
            (detail::same<T, any> || detail::contains<undefined, detail::alternatives<T>>));
  }

  TC_JS_INLINE static constexpr wire::slot empty() {
    if constexpr (empty_means_absent()) {
      return wire::borrowed_slot(is_variable ? wire::undefined_id : wire::absent);
    } else if constexpr (detail::found<element>) {
      return wire::array_slot(nullptr, 0);
    } else {
      return detail::pairs_slot(nullptr, 0);
    }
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
  using destination::destination;

  // `{}` is a field left out, or an empty array or record. A required field has neither.
  template <class U = T>
    requires(empty_means_absent() ||
             (!detail::same<Mode, detail::required_mode> &&
              (detail::found<element> || detail::found<detail::record_for<U>>)))
  TC_JS_INLINE constexpr in() : destination(empty()) {}

  // Without this, a required field that is left out would be an empty list.
  template <class M = Mode, std::enable_if_t<detail::same<M, detail::required_mode>, int> = 0>
  in() = delete;

  TC_JS_INLINE in(detail::omitted_t) : destination(wire::borrowed_slot(wire::absent)) {}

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
      __attribute__((enable_if(__builtin_constant_p(&text[0]) &&
                                   detail::allows_text<T>(text, N - 1),
                               "the text is not one of the allowed literals")))
      : destination(wire::borrowed_slot(wire::literal_id(text, N - 1))) {}

  template <class A>
    requires(detail::same<A, string> && !is_variable && !detail::same<Mode, exact> &&
             detail::takes_only_literals<T>)
  [[deprecated("only certain strings are allowed here: pass a literal, or convert explicitly")]]  //
  in(const A& text)
      : destination(detail::encode<string>(text)) {}

  // An object literal, for each of the first members of a union that can be one.
#define TC_JS_OBJECT_LITERAL(position, choice)                                             \
  template <class U = T, class F = detail::ranked_literal<U, position>,                    \
            class = detail::if_fields<F>>                                                  \
    requires detail::choice<F>                                                             \
  TC_JS_INLINE in(F&& values) TC_JS_ERROR_IF_EMPTY(destination, detail::is_copied(values)) \
      : destination(detail::fields_slot(values)) {}
  TC_JS_OBJECT_LITERAL(0, first_choice)
  TC_JS_OBJECT_LITERAL(1, second_choice)
  TC_JS_OBJECT_LITERAL(2, third_choice)
  TC_JS_OBJECT_LITERAL(3, fourth_choice)
#undef TC_JS_OBJECT_LITERAL

  // An array, of values or of object literals.
  template <class E = element>
    requires detail::found<E>
  TC_JS_INLINE in(std::initializer_list<std::type_identity_t<in<E>>> elements)
      : destination(wire::array_slot(elements.begin(), elements.size())) {}
  template <class E = element, class F = detail::fields<E>>
    requires(detail::found<F> && !detail::is_array_tested<T, F>())
  in(std::initializer_list<std::type_identity_t<F>> elements)
      TC_JS_ERROR_IF_EMPTY(destination, elements.size())
      : destination(detail::array_of_fields(elements)) {}

#if TC_JS_TESTS_LITERALS
  // `{}` as an object, and as every element of an array.
  template <class U = T, class = std::enable_if_t<detail::any_may_be_empty(detail::literals<U>())>>
  in(detail::no_fields&& values) : destination(detail::fields_slot(values)) {}
  template <class E = element, class = std::enable_if_t<detail::may_be_empty<detail::fields<E>>>>
  in(std::initializer_list<detail::no_fields> elements) TC_JS_PREFERRED
      : destination(detail::array_of_fields(elements)) {}
#endif

  // An object with an index signature, as pairs of keys and values.
  template <class U = T, class V = detail::record_for<U>>
    requires detail::found<V>
  in(std::initializer_list<std::type_identity_t<detail::record_entry<V>>> entries)
      : destination(detail::pairs_slot(entries.begin(), entries.size())) {}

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
