// `js::any`, the dynamic way out, and the other types without members of their own.
#pragma once

#include "detail/access/read_data.h"
#include "function.h"
#include "range.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(bool, truthy, (int handle), , { return !!Emval.toValue(handle); })

TC_JS_FUNCTION(int, call_method, (int object, int key, int values), value(), {
  return Emval.toHandle(Emval.toValue(object)[tc_js_value(key)](...tc_js_value(values)));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {

/// No value has this type.
struct never : handle {
  using jst_type = never;
  never() = delete;
};

/// A JavaScript `symbol`.
struct symbol : detail::value<symbol> {
  using value::value;
  symbol(const symbol&) = default;
  symbol(symbol&&) = default;
  TC_JS_ASSIGNABLE(symbol)
};

/// Anything but a primitive.
struct object : detail::value<object> {
  using value::value;
  object(const object&) = default;
  object(object&&) = default;
  TC_JS_ASSIGNABLE(object)
};

namespace detail {

// As in TypeScript, `any` is an argument where every object is, as for `Object.keys`.
template <>
struct adapter<any> {
  template <class Target, rules Rules>
  static constexpr bool fits() {
    return Rules == rules::argument && assignable<object, Target, rules::argument>;
  }

  template <class Target>
  static wire::slot encode(const handle& value) {
    return wire::borrowed_slot(value.jst_id());
  }
};

template <class T>
  requires same<T, any>
struct range_of<T> {
  using iterator = step_iterator<T>;
  static iterator begin(wire::id iterable) { return iterator(iterable); }
  static iterator end(wire::id) { return iterator(); }
};

}  // namespace detail

/// TypeScript's `any` and `unknown`: a value whose members and calls nothing checks.
struct any : detail::value<any> {
  using value::value;
  any(const any&) = default;
  any(any&&) = default;
  TC_JS_ASSIGNABLE(any)

  // `Delay` keeps a program that uses none of these from compiling them.

  /// Reads a property or an element.
  template <class Delay = any>
  detail::read_only<Delay> operator[](std::type_identity_t<in<Delay>>&& name) const {
    return detail::take<Delay>(thunk::get()(jst_id(), name.passed()));
  }

  /// Writes a property or an element.
  template <class Delay = any>
  void set(std::type_identity_t<in<Delay>>&& name, std::type_identity_t<in<Delay>>&& to) const {
    thunk::set()(jst_id(), name.passed(), to.passed());
  }

  /// Calls the method of that name.
  template <class Delay = any, class... A>
    requires detail::accepts_all<list<rest<any>>, A...>
  Delay call(std::type_identity_t<in<Delay>>&& name, A&&... values) const {
    return detail::take<Delay>(thunk::call_method()(
        jst_id(), name.passed(),
        detail::encode_all<list<rest<any>>>(static_cast<A&&>(values)...).passed()));
  }

  /// Calls the value itself.
  template <class... A>
    requires detail::accepts_all<list<rest<any>>, A...>
  any operator()(A&&... values) const {
    return detail::take<any>(thunk::apply()(
        jst_id(), detail::encode_all<list<rest<any>>>(static_cast<A&&>(values)...).passed()));
  }

  /// JavaScript's truthiness.
  explicit operator bool() const { return thunk::truthy()(jst_id()); }

  /// An unchecked cast to a number or an enum.
  template <class T>
    requires detail::same<T, double> || detail::is_declared_enum<T>
  explicit operator T() const {
    return detail::read<T>(jst_id());
  }

  /// An unchecked cast to any JavaScript type.
  template <class T>
    requires detail::same<detail::type_of<T>, T> || detail::is_handle<T>
  auto get() const {
    return detail::read<T>(jst_id());
  }

  /// The value as a C++ type: `int`, `std::string`, a container, a `std::optional` or a struct. A
  /// number that does not fit is clamped, and a value of another kind throws a `TypeError`.
  template <class T>
    requires(!detail::same<detail::type_of<T>, T> && !detail::is_handle<T>)
  T get() const {
    return detail::cast_data<T>(jst_id());
  }

  /// As `for (... of ...)`, which throws a `TypeError` if the value is not iterable.
  template <class Delay = any>
  step_iterator<Delay> begin() const {
    return step_iterator<Delay>(jst_id());
  }

  template <class Delay = any>
  step_iterator<Delay> end() const {
    return {};
  }
};

}  // namespace tc::jst
