// Handles of unions, optional values and recursive aliases.
#pragma once

#include "detail/access/member_check.h"
#include "detail/access/union_call.h"
#include "detail/access/visit.h"
#include "detail/wire/number_block.h"
#include "function.h"
#include "narrow.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, absent, (int handle), , {
  throw new TypeError("typescripten: a value is used that is " + Emval.toValue(handle));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

template <class T>
inline constexpr bool is_nullable = assignable<undefined, T> || assignable<null, T>;

// No value: `undefined`, or `null` where only that is allowed.
template <class T>
inline constexpr wire::id absent_id = assignable<undefined, T> ? wire::undefined_id : wire::null_id;

// What `array->buffer()` gives. TypeScript knows from a type argument that it is not shared.
template <class T>
inline constexpr bool is_either_buffer =
    alternatives<T>::size == 2 && contains<ref<decl::ArrayBuffer>, alternatives<T>> &&
    contains<ref<decl::SharedArrayBuffer>, alternatives<T>>;

// A value that may be `null` goes where it may be `undefined`, and the other way round.
template <class... Member>
  requires any_true<is_nullish<Member>...> && (!all_true<is_nullish<Member>...>)
struct adapter<union_of<Member...>> {
  template <class Target, rules Rules>
  static constexpr bool fits() {
    if constexpr (is_nullable<Target>)
      return assignable<present<union_of<Member...>>, Target, Rules>;
    return false;
  }

  template <class Target>
  static wire::slot encode(const union_of<Member...>& value) {
    return wire::borrowed_slot(value.has_value() ? value.jst_id() : absent_id<Target>);
  }
};

template <class A, class B>
  requires is_either_buffer<union_of<A, B>>
struct adapter<union_of<A, B>> {
  template <class Target, rules Rules>
  static constexpr bool fits() {
    return assignable<ref<decl::ArrayBuffer>, Target, Rules>;
  }

  template <class Target>
  static wire::slot encode(const handle& buffer) {
    return wire::borrowed_slot(buffer.jst_id());
  }
};

// Where the whole union converts to `T`, `std::optional<T>` takes it by its own constructor.
template <class Union, class T>
concept fits_std_optional = is_nullable<Union> && found<received<T>> && !is_struct<T> &&
                            !is_nullable<received<T>> && assignable<present<Union>, received<T>>;

template <class T, class Union>
concept is_cpp_form_of = !same<type_of<T>, T> && !is_handle<T> && !same<T, emscripten::val> &&
                         found<received<T>> && overlap<received<T>, Union>;

template <class Self>
struct union_value : value<Self>, object_access<Self> {
  using value<Self>::value;

  /// The value as one of the union's types. Unless `NDEBUG` is defined, holding another one aborts.
  template <class T>
    requires overlap<T, Self>
  auto get() const {
#ifndef NDEBUG
    detail::check_member<T>(this->jst_id(), alternatives<Self>());
#endif
    return read<T>(this->jst_id());
  }

  /// The value as a C++ number, `std::string` or struct. Another kind throws a `TypeError`.
  template <class T>
    requires is_cpp_form_of<T, Self>
  T get() const {
    return cast_data<T>(this->jst_id());
  }

  /// Calls the handler that takes the value's type. Every type of the union needs one.
  template <class... F>
  auto visit(F&&... handlers) const {
    return detail::visit_members(alternatives<Self>(), this->jst_id(), handlers...);
  }

  /// Whether a value is there: `0` and `""` are.
  template <class U = Self>
    requires(is_nullable<U> && !contains<bool, alternatives<U>>)
  TC_JS_INLINE explicit operator bool() const {
    return jst_is_present();
  }

  /// The same for a union with `boolean`, where it warns: `false` is there, so it tests as true.
  template <class U = Self>
    requires(is_nullable<U> && contains<bool, alternatives<U>>)
  [[deprecated(
      "this is true for `false` too, since it asks whether a value is there: write `u == true`, "
      "`u.value_or(false)` or `u.has_value()`")]]  //
  explicit operator bool() const {
    return jst_is_present();
  }

  /// Whether the value is neither `null` nor `undefined`.
  template <class U = Self>
    requires is_nullable<U>
  TC_JS_INLINE bool has_value() const {
    return jst_is_present();
  }

  /// Makes the variable `undefined`, or `null` where only that is allowed.
  template <class U = Self>
    requires is_nullable<U>
  void reset() & {
    static_cast<handle&>(*this) = handle(wire::adopted{absent_id<U>});
  }

  /// Empty for `null` and `undefined`. `T` may also be `std::string` or any type of number.
  template <class T>
    requires fits_std_optional<Self, T>
  operator std::optional<T>() const {
    if (!jst_is_present()) return std::nullopt;
    return take_as<T>(wire::retain(this->jst_id()));
  }

  /// An unchecked cast to a number or an enum.
  template <class T>
    requires(same<T, double> || is_declared_enum<T>) && overlap<T, Self>
  explicit operator T() const {
    return read<T>(this->jst_id());
  }

  /// The value that is there. Throws a JavaScript `TypeError` if there is none.
  template <class U = Self>
    requires is_nullable<U>
  auto operator*() const {
    if (!jst_is_present()) thunk::absent()(this->jst_id());
    return read<present<U>>(this->jst_id());
  }

  /// The value that is there, or else `fallback`.
  template <class U = Self, class T = value_of_type<present<U>>,
            class = std::enable_if_t<is_nullable<U>>>
  T value_or(std::type_identity_t<in<present<U>>>&& fallback) const {
    return jst_value_or<T>(fallback);
  }

  /// The same, with an object literal as the fallback.
  template <class U = Self, class Fields = argument_fields<present<U>>>
    requires(is_nullable<U> && found<Fields>)
  auto value_or(std::type_identity_t<Fields>&& fallback) const TC_JS_RANK_1(0) {
    return jst_value_or<value_of_type<present<U>>>(fields_slot(fallback));
  }

  TC_JS_INLINE auto operator->() const { return arrow<present<Self>>(this->jst_id()); }

 private:
  template <class T>
  T jst_value_or(const wire::slot& fallback) const {
    if (jst_is_present()) {
      // Reading the slot releases what it owns, which may lie deep in an array or object.
      if (fallback.tag < wire::number && fallback.tag != wire::utf8)
        wire::release(wire::keep(fallback).handle);
      return read<T>(this->jst_id());
    }
    if constexpr (same<T, double>) {
      return fallback.payload;
    } else {
      return take<T>(wire::keep(fallback).handle);
    }
  }

  TC_JS_INLINE bool jst_is_present() const {
    return this->jst_id() != wire::undefined_id && this->jst_id() != wire::null_id;
  }
};

template <class Self>
struct callable_union : union_value<Self> {
  using union_value<Self>::union_value;

  /// Calls a union of function types with arguments that fit them all.
  template <class... A, class U = Self, class Call = union_call<alternatives<U>, A...>>
  result_of<typename Call::result> operator()(A&&... values) const {
    return take<typename Call::result>(thunk::apply()(
        this->jst_id(),
        encode_all<typename Call::parameters>(static_cast<A&&>(values)...).passed()));
  }
};

// A union with a primitive has no call operator, which gives the plainest error.
template <class... Member>
using union_base =
    if_else<any_true<contains<Member, list<undefined, null, double, bool, string>>...>,
            union_value<union_of<Member...>>, callable_union<union_of<Member...>>>;

}  // namespace detail

/// A value of one of several types. Write `union_t`, `optional` or `nullable`, which sort them.
template <class... Member>
struct union_of : detail::union_base<Member...> {
 private:
  using jst_base = detail::union_base<Member...>;

 public:
  using jst_base::jst_base;

  union_of(const union_of&) = default;
  union_of(union_of&&) = default;
  TC_JS_ASSIGNABLE(union_of)
};

/// `T | null`. It starts as `null`, and converts to and from `jst::optional` and `std::optional`.
template <class T>
using nullable = union_t<T, null>;

/// As TypeScript allows `=== null` for any type. One with `undefined` needs `has_value()` instead.
template <detail::is_handle A, class Null>
  requires detail::same<Null, std::nullptr_t> && (!detail::is_nullable<typename A::jst_type>) &&
           (!detail::overlap<typename A::jst_type, null>)
/// Whether no value is there.
bool operator==(const A& value, const Null&) {
  return value.jst_id() == wire::null_id;
}

/// A type alias that mentions itself. It derives from the type that it stands for.
template <class Declaration>
struct recursive : resolve<typename Declaration::type> {
 private:
  using jst_base = resolve<typename Declaration::type>;

 public:
  using jst_base::jst_base;
  recursive(const recursive&) = default;
  recursive(recursive&&) = default;
  TC_JS_ASSIGNABLE(recursive)
  recursive(const jst_base& value) : jst_base(value) {}
};

}  // namespace tc::jst
