// Callbacks that C++ owns: `lambda` and `TC_JS_MEMBER_FUNCTION`.
#pragma once

#include "detail/arguments/call_inference.h"
#include "detail/arguments/closure.h"
#include "function.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, new_owner, (double context, double destroy), , {
  return Emval.toHandle({context: context, destroy: destroy, holds: 0, released: false, once: false, wasCalled: false, isTemporary: false, functions: []});
})

// Only a lambda with `auto` parameters has several functions: one for each way to call it.
TC_JS_FUNCTION(int, owned_function, (int handle, double entry, int layout), new_function(); expect_call(), {
  var owner = Emval.toValue(handle);
  if (!owner) throw new TypeError("typescripten: a jst::lambda is used after it was moved from");
  var known = owner.functions.find(function(each) { return each[0] == entry; });
  if (!known) owner.functions.push(known = [entry, tc_js_new_function(owner, entry, layout)]);
  tc_js_expect_call(owner, null);
  return Emval.toHandle(known[1]);
})

TC_JS_FUNCTION(void, mark_temporary, (int handle), , { Emval.toValue(handle).isTemporary = true; })

// Lets the callable live until its functions are collected, as that of a plain lambda does.
TC_JS_FUNCTION(void, leave_to_collector, (int owner), disown(); end_lease(); expect_call(), {
  var self = tc_js_leave_to_collector, functions = owner.functions;
  owner.functions = [];
  tc_js_end_lease(owner.lease, false);
  if (!owner.wasCalled) tc_js_expect_call(owner, functions[0][1]);
  if (!owner.destroy) return;
  owner.uncollected = functions.length;
  self.registry = self.registry || new FinalizationRegistry(function(each) { if (!--each.uncollected) tc_js_disown(each); });
  for (var known of functions) self.registry.register(known[1], owner);
})

// No declaration says whether a function keeps its callback. A temporary that has not been called
// by the end of its statement was probably kept, and one without captures costs nothing to keep.
TC_JS_FUNCTION(void, end_owner, (int handle), disown(); leave_to_collector(), {
  var owner = Emval.toValue(handle);
  if (owner.isTemporary && !(owner.wasCalled && owner.destroy)) tc_js_leave_to_collector(owner);
  else tc_js_disown(owner);
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

template <class Function>
struct signature_in {};
template <class Signature>
struct signature_in<function<Signature>> : is<Signature> {};

// Gives a callback `function_type`, unless it has `auto` parameters.
template <class Signature>
struct with_function_type {};
template <class R, class... P>
struct with_function_type<list<R, P...>> {
  /// The callable's signature, without references and `const`.
  using function_type = R(P...);
};

}  // namespace detail

/// One JavaScript function for as long as this object lives. Later calls are reported and ignored.
/// A temporary that JavaScript has not called by the end of its statement lives on, as a plain
/// lambda.
template <class F>
class scoped_callback : public detail::with_function_type<detail::own_signature<F>> {
 public:
  explicit scoped_callback(F callable)
      : owner_(wire::adopted{
            thunk::new_owner()(wire::address(detail::stored<F>::make(static_cast<F&&>(callable))),
                               detail::stored<F>::destroy_entry())}) {}
  scoped_callback(scoped_callback&&) = default;
  scoped_callback& operator=(scoped_callback other) noexcept {
    std::swap(owner_, other.owner_);
    return *this;
  }
  ~scoped_callback() {
    if (owner_.jst_id() != wire::undefined_id) thunk::end_owner()(owner_.jst_id());
  }

  /// The function, as a `val`.
  emscripten::val getEmval() const& {
    return emscripten::val::take_ownership(wire::to_emval(jst_function<any>()));
  }
  emscripten::val getEmval() && {
    return emscripten::val::take_ownership(wire::to_emval(jst_temporary_function<any>()));
  }

  // A new handle of the function.
  template <class Target>
  wire::id jst_function() const {
    using chosen = detail::closure_for<Target, F>;
    return thunk::owned_function()(owner_.jst_id(), chosen::entry(), chosen::layout);
  }

  template <class Target>
  wire::id jst_temporary_function() {
    const wire::id function = jst_function<Target>();
    thunk::mark_temporary()(owner_.jst_id());
    return function;
  }

  const handle& jst_owner() const { return owner_; }

 private:
  handle owner_;
};

template <class F>
function(const scoped_callback<F>&)
    -> function<typename detail::signature_in<typename detail::natural_type<F>::type>::type>;

/// A callback that C++ owns. It is the same JavaScript function each time that it is passed.
template <class F>
  requires detail::is_callable<std::decay_t<F>>
[[nodiscard]] scoped_callback<std::decay_t<F>> lambda(F&& callable) {
  return scoped_callback<std::decay_t<F>>(static_cast<F&&>(callable));
}

namespace detail {

template <class F>
struct contextual<scoped_callback<F>> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return found<callback_type<Target, F>>;
  }

  template <class Target>
  static wire::slot encode(const scoped_callback<F>& callback) {
    return wire::owned_slot(callback.template jst_function<Target>());
  }

  template <class Target>
  static wire::slot encode(scoped_callback<F>&& temporary) {
    return wire::owned_slot(temporary.template jst_temporary_function<Target>());
  }
};

template <class F>
struct inferred_from<scoped_callback<F>> : is<F> {};

// What a `jst::obj` keeps of a scoped callback: the same function, but not its lifetime.
template <class F>
struct borrowed_callback {
  borrowed_callback(const scoped_callback<F>& callback) : owner(callback.jst_owner()) {}
  handle owner;
};

template <class A, class F>
struct owned_as<A&, scoped_callback<F>> : is<borrowed_callback<F>> {};

template <class F>
struct contextual<borrowed_callback<F>> : contextual<scoped_callback<F>> {
  template <class Target>
  static wire::slot encode(const borrowed_callback<F>& callback) {
    using chosen = closure_for<Target, F>;
    return wire::owned_slot(
        thunk::owned_function()(callback.owner.jst_id(), chosen::entry(), chosen::layout));
  }
};

template <class F>
struct inferred_from<borrowed_callback<F>> : is<F> {};

template <class Class, class Signature>
struct bound_method;
template <class Class, class R, class... P>
struct bound_method<Class, R(P...)> {
  Class* object;
  R (Class::*body)(P...);

  R operator()(P... values) const { return (object->*body)(static_cast<P&&>(values)...); }
};

}  // namespace detail
}  // namespace tc::jst

/// Declares the callback `field` of `Class`, and begins the member function that it calls. The
/// field is const, so the object, whose address the callback holds, can be neither copied nor
/// moved.
#define TC_JS_MEMBER_FUNCTION(Class, field, Result, parameters)                               \
  const ::tc::jst::scoped_callback<::tc::jst::detail::bound_method<Class, Result parameters>> \
      field{{this, &Class::jst_body_of_##field}};                                             \
  Result jst_body_of_##field parameters
