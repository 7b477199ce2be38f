// What all typed handles share: conversions, casts and `==`.
#pragma once

#include "assignment.h"
#include "call.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(bool, identical, (int a, int b), value(), { return tc_js_value(a) === tc_js_value(b); })
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

enum class conversion { refused, implicit, cast };

template <class To, class A>
constexpr conversion conversion_to() {
  if constexpr (same<plain<A>, wire::adopted> || same<plain<A>, emscripten::val>) {
    return conversion::cast;
  } else if constexpr (accepts<To, A, rules::declared>) {
    return conversion::implicit;
  } else if constexpr (same<A, void> || __is_reference(plain<A>)) {
    return conversion::refused;
  } else if constexpr (!found<type_of<A>> || std::is_array_v<plain<A>>) {
    // A literal is checked by `text_literal`, and never cast.
    return conversion::refused;
  } else {
    return overlap<type_of<A>, To> ? conversion::cast : conversion::refused;
  }
}

// `outcome` has `is_cast` if an `A` converts to a `To`, and is otherwise the reason why not.
template <class To, class A, conversion How = conversion_to<To, A>()>
struct conversion_for {
  using outcome = conversion_for;
  static constexpr bool is_cast = How == conversion::cast;
};
template <class To, class A>
struct conversion_for<To, A, conversion::refused> {
  using outcome = why_not<To, A>;
};

// Clang offers a class to all the constructors of its bases when it declares a copy constructor.
template <class Base, class A>
inline constexpr bool is_copy_of = __is_base_of(Base, plain<A>);

// The type that JavaScript sees. It differs only for a `js::Promise` of a C++ type.
template <class Self>
struct seen_as : is<Self> {};

template <class Self>
struct value : destination<in_handle, Self> {
  using jst_type = typename seen_as<Self>::type;

 private:
  using base = destination<in_handle, Self>;
  static constexpr bool starts_undefined =
      same<Self, any> || contains<undefined, alternatives<Self>>;
  static constexpr bool starts_null = contains<null, alternatives<Self>>;

  TC_JS_INLINE static wire::slot jst_empty() {
    if constexpr (starts_undefined) {
      return wire::borrowed_slot(wire::undefined_id);
    } else if constexpr (starts_null) {
      return wire::borrowed_slot(wire::null_id);
    } else if constexpr (same<Self, string>) {
      return wire::borrowed_slot(wire::literal_id("", 0));
    } else {
      return empty_collection<Self>();
    }
  }

  template <class A>
  TC_JS_INLINE static auto jst_convert(A&& from) {
    if constexpr (same<plain<A>, wire::adopted>) {
      return from;
    } else if constexpr (same<plain<A>, emscripten::val>) {
      return wire::keep(from);
    } else if constexpr (std::is_class_v<A> && !std::is_const_v<A> && is_handle<plain<A>> &&
                         !is_adapted<Self, plain<A>>()) {
      return from.jst_release();
    } else {
      return encode<Self>(static_cast<A&&>(from));
    }
  }

 public:
  using base::base;

  /// `undefined` or `null` where the type has one, and else an empty string, array or record.
  template <class T = Self>
    requires(starts_undefined || starts_null || same<T, string> || has_empty_collection<T>)
  TC_JS_INLINE value() : base(encoded, jst_empty()) {}

  // A cast checks nothing; `dyn_cast` checks. An error quotes the line with `explicit`.
  template <class A, class = std::enable_if_t<!is_copy_of<value, A>>,
            bool IsCast = conversion_for<jst_type, A>::outcome::is_cast>
  TC_JS_INLINE explicit(IsCast)  // Write *x if x may be absent; T(x) or jst::dyn_cast<T>(x) casts.
      value(A&& from)
      : base(encoded, jst_convert(static_cast<A&&>(from))) {}
};

template <class A, class B>
concept comparable = found<type_of<B>> && (is_nullish<B> || overlap<type_of<A>, type_of<B>>);

}  // namespace detail

/// JavaScript's `===`.
template <detail::is_handle A, class B>
  requires detail::comparable<A, B> && (!std::is_array_v<B>)
bool operator==(const A& a, const B& b) {
  if constexpr (detail::is_nullish<B> || detail::same<B, bool>) {
    return a.jst_id() == detail::encode<any>(b).tag;
  } else {
    return thunk::identical()(a.jst_id(), detail::encode<any>(b).passed());
  }
}

/// A literal that the type cannot hold is a mistake, as in TypeScript.
template <detail::is_handle A>
bool operator==(const A& a, std::type_identity_t<in<typename A::jst_type, exact>>&& b) {
  return thunk::identical()(a.jst_id(), b.passed());
}

}  // namespace tc::jst
