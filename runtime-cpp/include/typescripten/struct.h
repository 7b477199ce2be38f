// C++ structs as JavaScript objects: `TC_JS_STRUCT` and `parse`.
#pragma once

#include "detail/access/read_data.h"
#include "detail/arguments/write_data.h"
#include "detail/types/for_each.h"
#include "result.h"

#define TC_JS_STRUCT_FIELD(Type, name) \
  ::tc::jst::detail::struct_field<::tc::jst::literal<#name>, &Type::name>

/// Lists the fields of a struct that JavaScript sees: `TC_JS_STRUCT(Point, x, y)`. Write it after
/// the struct, in the struct's namespace or the global one. The struct then crosses as an object,
/// to `any` and to each interface that its fields fit, and `jst::parse` reads it.
#define TC_JS_STRUCT(Type, ...)                                                            \
  [[maybe_unused]] constexpr auto jst_struct_fields(::tc::jst::detail::struct_tag<Type>) { \
    return ::tc::jst::list<TC_JS_FOR_EACH(TC_JS_STRUCT_FIELD, Type, __VA_ARGS__)>();       \
  }

namespace tc::jst {

/// Reads JavaScript data into a C++ type, and checks all of it. A missing key, a wrong type, or a
/// number that the type cannot hold gives a `TypeError` whose message has the path: `points[0].y`.
template <class T, class Delay = any>
result<T> parse(std::type_identity_t<in<Delay>>&& value) {
  wire::tape tape;
  const wire::id error = tape.record(detail::reader_for<T>(), value.passed(), false);
  return error ? result<T>::jst_failure({error}) : result<T>::jst_success(detail::filled<T>(tape));
}

}  // namespace tc::jst
