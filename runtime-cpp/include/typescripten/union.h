// Handles of unions, optional values and recursive aliases.
#pragma once

#include "detail/access/visit.h"
#include "function.h"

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

template <class Self>
struct union_value : value<Self>, object_access<Self> {
  using value<Self>::value;

  // The value as one of the union's types. Nothing is checked; `is` checks.
  template <class T>
    requires overlap<T, Self>
  auto get() const {
    return read<T>(this->jst_id());
  }

  // Calls the handler that takes the value's type. Every type of the union needs one.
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

  // An unchecked cast to a number or an enum.
  template <class T>
    requires(same<T, double> || is_declared_enum<T>) && overlap<T, Self>
  explicit operator T() const {
    return read<T>(this->jst_id());
  }

  template <class U = Self>
    requires is_nullable<U>
  auto operator*() const {
    if (!jst_is_present()) thunk::absent()(this->jst_id());
    return read<present<U>>(this->jst_id());
  }

  template <class U = Self, class T = value_of_type<present<U>>,
            class = std::enable_if_t<is_nullable<U>>>
  T value_or(std::type_identity_t<in<present<U>>>&& fallback) const {
    return jst_value_or<T>(fallback);
  }

  // For an object literal.
  template <class U = Self, class Fields = fields<present<U>>>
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

}  // namespace detail

template <class... Member>
struct union_of : detail::union_value<union_of<Member...>> {
  using detail::union_value<union_of>::union_value;
  TC_JS_ASSIGNABLE(union_of)
};

// It derives from what it stands for, and is that type in every conversion.
template <class Declaration>
struct recursive : resolve<typename Declaration::type> {
 private:
  using jst_base = resolve<typename Declaration::type>;

 public:
  using jst_base::jst_base;
  TC_JS_ASSIGNABLE(recursive)
  recursive(const jst_base& value) : jst_base(value) {}
};

}  // namespace tc::jst
