// `result<T>`: a value, or what JavaScript threw instead.
#pragma once

#include <optional>

#include "any.h"
#include "detail/wire/entry.h"

namespace tc::jst {

/// Throws a JavaScript exception.
template <class Delay = any>
[[noreturn]] void raise(std::type_identity_t<in<Delay>>&& error) {
  thunk::raise()(error.passed());
  __builtin_unreachable();
}

/// A value, or what JavaScript threw in its place.
template <class T>
class [[nodiscard]] result {
  using stored = detail::void_as_undefined<T>;

 public:
  static result jst_success(stored&& value) {
    return result(static_cast<stored&&>(value), wire::undefined_id);
  }
  static result jst_failure(wire::adopted error) { return result(std::nullopt, error.handle); }

  /// Whether it succeeded.
  explicit operator bool() const { return value_.has_value(); }

  /// What was thrown, which may be any value; `undefined` after a success.
  any error() const { return any(wire::adopted{wire::retain(error_.jst_id())}); }

  /// After a failure these throw the error again.
  const stored& operator*() const& { return rethrow(), *value_; }
  stored& operator*() & { return rethrow(), *value_; }
  stored operator*() && { return rethrow(), static_cast<stored&&>(*value_); }
  decltype(auto) operator->() const {
    if constexpr (detail::is_handle<stored>) {
      return **this;
    } else {
      return &**this;
    }
  }

  /// The value, or `fallback` after a failure.
  stored value_or(stored fallback) const { return value_ ? *value_ : fallback; }

 private:
  template <class Value>
  result(Value&& value, wire::id error)
      : value_(static_cast<Value&&>(value)), error_(wire::adopted{error}) {}

  void rethrow() const {
    if (!value_) thunk::raise()(error_.jst_id());
  }

  std::optional<stored> value_;
  handle error_;
};

}  // namespace tc::jst
