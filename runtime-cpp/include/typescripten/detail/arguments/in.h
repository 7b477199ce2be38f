// `in<T>`: everything that may be written where a JavaScript `T` is wanted.
#pragma once

#include "destination.h"
#include "misfit.h"

namespace tc::jst {

/// Appears only in the compiler's explanation of why a value does not fit.
template <class Wanted, class Given>
struct argument_does_not_fit {};

/// A parameter of type `T` that converts no C++ value, since a later overload may take it as it is.
template <class T>
struct unconverted;

namespace detail {

template <class T>
struct evaluated<unconverted<T>> : is<T> {};

// Whether an `A` fits `T` only by a conversion. Containers specialise this.
template <class T, class A, class Value = plain<A>>
inline constexpr bool needs_conversion = is_adapted<T, Value>();

template <class Declared, class T, class A>
inline constexpr bool is_left_to_later = false;
template <class Declared, class T, class A>
inline constexpr bool is_left_to_later<unconverted<Declared>, T, A> = needs_conversion<T, A>;

// No aggregate: clang 14 would take `{.a = 1}` for an empty one, and crash.
struct omitted_t {
  explicit omitted_t() = default;
};

template <class T, class Mode>
using in_base = destination<storage<Mode>, T>;

template <class T, class Mode, class A>
inline constexpr bool is_unchecked_text = false;
template <class T, class Mode>
inline constexpr bool is_unchecked_text<T, Mode, string> =
    !same<Mode, exact> && takes_only_literals<T>;

// Whether `{}` can be an empty array, record or tuple of type `T`. An object comes before a tuple.
template <class T, class Has = all_spellings<T>, bool = Has::has_record || Has::has_tuple>
inline constexpr bool has_empty_collection = Has::arrays > 0;
template <class T, class Has>
inline constexpr bool has_empty_collection<T, Has, true> =
    Has::arrays > 0 || found<record_for<T>> || (found<tuple_for<T>> && Has::objects == 0);

template <class T>
TC_JS_INLINE wire::slot empty_collection() {
  return found<record_for<T>> ? pairs_slot(nullptr, 0) : wire::array_slot(nullptr, 0);
}

template <class T, class A>
using why_not = first_found<misfit<T, A>, argument_does_not_fit<T, A>>;

// `outcome` has a `type` if an `A` is an argument for a `T`, and is otherwise the reason why not.
template <class T, class A, bool = same<A, const omitted_t&> || accepts<T, A>>
struct argument_for {
  using outcome = is<void>;
};
template <class T, class A>
struct argument_for<T, A, false> {
  using outcome = why_not<T, A>;
};

}  // namespace detail

/// The default of an optional parameter. `Delay` keeps the header from instantiating the parameter.
template <class Delay>
inline constexpr detail::omitted_t omitted;

/// A parameter or field of the JavaScript type `Declared`. It takes whatever converts to that type:
/// handles, C++ values, lambdas and braces. It borrows them, so it must not outlive its statement.
template <class Declared, class Mode = detail::parameter_mode>
struct in : detail::in_base<resolve<Declared>, Mode> {
  using jst_type = resolve<Declared>;

 private:
  using base = detail::in_base<jst_type, Mode>;
  static constexpr bool is_optional = detail::is_mode<Mode, detail::optional_mode>;
  static constexpr bool is_required = detail::is_mode<Mode, detail::required_mode>;

  static constexpr wire::slot empty() {
    if constexpr (is_optional) {
      return wire::borrowed_slot(wire::absent);
    } else {
      return detail::empty_collection<jst_type>();
    }
  }

  template <class A>
  TC_JS_INLINE static wire::slot convert(A&& value) {
    if constexpr (detail::same<A, const detail::omitted_t&>) {
      return wire::borrowed_slot(wire::absent);
    } else {
      return detail::encode<jst_type>(static_cast<A&&>(value));
    }
  }

 public:
  using base::base;

  // `{}` is a field left out, or an empty array or record. A required field has neither. This is
  // not forced inline, since each field left out would then take stack of its own at -O0.
  template <class T = jst_type>
    requires(is_optional || (!is_required && detail::has_empty_collection<T>))
  constexpr in() : base(detail::encoded, empty()) {}

  in()
    requires detail::same<Mode, detail::wide_optional_mode>
  = default;

  template <bool Required = is_required, std::enable_if_t<Required, int> = 0>
  in() = delete;  // A required field is left out. An empty array is js::Array<T>{}.

  template <class A,
            class = std::enable_if_t<!__is_same(detail::plain<A>, in) &&
                                     !detail::is_left_to_later<Declared, jst_type, A>>,
            class = typename detail::argument_for<jst_type, A>::outcome::type>
  TC_JS_INLINE in(A&& value) : base(detail::encoded, convert(static_cast<A&&>(value))) {}

  // Not in a layer, since clang ignores `deprecated` on an inherited constructor.
  template <class A, class = std::enable_if_t<detail::is_unchecked_text<jst_type, Mode, A>>>
  [[deprecated("only certain strings are allowed here: pass a literal, or convert explicitly")]]  //
  in(const A& text)
      : base(detail::encoded, detail::encode<string>(text)) {}
};

}  // namespace tc::jst
