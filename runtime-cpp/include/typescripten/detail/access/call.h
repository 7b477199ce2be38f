// The body of every generated function: arguments to the wire, the import, the result back.
#pragma once

#include <optional>

#include "../arguments/pass.h"
#include "../wire/cloneable.h"
#include "../wire/receiver.h"
#include "members.h"

namespace tc::jst {
namespace detail {

// A generated `thunk::name<>`.
template <class Returned, class... Wire>
using import_getter = auto (*)() -> Returned (*)(Wire...);

template <class Wire>
TC_JS_INLINE Wire to_wire(const wire::slot& value) {
  if constexpr (same<Wire, double>) {
    return value.payload;
  } else {
    return value.passed();
  }
}

template <class Wire, class Receiver>
TC_JS_INLINE wire::id to_wire(const Receiver* receiver) {
  if constexpr (std::is_base_of_v<handle, Receiver>) {
    return receiver->jst_id();
  } else {
    return receiver_access::id(*receiver);
  }
}

template <class Context>
struct bindings_in : is<void> {};
template <class Bindings, class... Others>
struct bindings_in<matched<Bindings, Others...>> : is<Bindings> {};

template <class T, class Context>
using resolve_in = resolve<T, typename bindings_in<Context>::type>;

}  // namespace detail

/// The C++ type of a result of the JavaScript type `T`, with the type arguments that `Call` found.
template <class T, class Call = void>
using returned = detail::result_of<detail::resolve_in<T, Call>>;

/// The result of a type guard: the value as a `T`, if it is one.
template <class T, class Call = void>
using narrowed = std::optional<detail::value_of_type<detail::resolve_in<T, Call>>>;

/// `Context` is the call's `match`, or any dependent type: that delays the call until it is used.
template <class Result, class Context = void, class Returned, class... Wire, class... Argument>
TC_JS_INLINE auto call(detail::import_getter<Returned, Wire...> get_import,
                       const Argument&... arguments) {
  const auto import = get_import();
  // Any import with an argument may decode it by this one.
  thunk::value();
  if constexpr (detail::same<Returned, void> || detail::same<Result, void>) {
    import(detail::to_wire<Wire>(arguments)...);
    if constexpr (detail::is_nullish<Result>) return Result();
  } else if constexpr (detail::same<Result, wire::adopted>) {
    return wire::adopted{import(detail::to_wire<Wire>(arguments)...)};
  } else {
    using T = detail::resolve_in<Result, Context>;
    return detail::take<T>(import(detail::to_wire<Wire>(arguments)...));
  }
}

/// A getter whose import is the setter's too, and reads when it is given no value.
template <class Result, class Context = void, class Import, class... Receiver>
TC_JS_INLINE auto get_shared(Import get_import, const Receiver&... receiver) {
  // Qualified, since looking the name up by its arguments would instantiate every result type.
  return jst::call<Result>(get_import, receiver..., wire::borrowed_slot(wire::absent));
}

/// A type guard. Its import returns the tested value if the test holds, and else no handle.
template <class Narrowed, class Context = void, class... Wire, class... Argument>
auto guard(detail::import_getter<wire::id, Wire...> get_import, const Argument&... arguments) {
  using T = detail::void_as_undefined<detail::resolve_in<Narrowed, Context>>;
  using Value = detail::value_of_type<T>;
  thunk::value();
  const wire::id value = get_import()(detail::to_wire<Wire>(arguments)...);
  return value ? std::optional<Value>(detail::take<Value>(value)) : std::optional<Value>();
}

/// Exists if the only argument is `jst::as_value`.
template <class... A>
using if_as_value = std::enable_if_t<detail::same<list<detail::plain<A>...>, list<as_value_t>>>;

/// The value at a path; see `path.h`.
template <class T, class Context = void>
auto value_at(const char* path) {
  return detail::take<resolve<T>>(thunk::value_at()(wire::json_id(path)));
}

/// The JavaScript value that has the name of the type `T`: its class object, or `JSON` itself.
template <class T, class D = detail::declaration_of<T>>
  requires(D::path != nullptr)
auto value_of() {
  return value_at<typename D::value>(D::path);
}

}  // namespace tc::jst
