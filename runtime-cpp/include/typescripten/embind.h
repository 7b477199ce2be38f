// Typed values in embind: as parameters and results of its functions, and in `emscripten::val`.
// They cross as a `val` does, so nothing checks the type of what JavaScript passes.
#pragma once

#include "callback.h"
#include "detail/types/typescript_text.h"
#include "literals.h"
#include "scoped_callback.h"

namespace tc::jst::detail {

// Whether clang spells `T` as it spells the type of a lambda: "(lambda at ...)".
template <class T>
constexpr bool is_spelt_as_lambda() {
  return __PRETTY_FUNCTION__[sizeof __PRETTY_FUNCTION__ - 3] == ')';
}

// Other callables have names, under which a program may have registered them with embind.
template <class T>
concept is_lambda = std::is_class_v<T> && is_spelt_as_lambda<T>() && is_callable<T>;

// The values without a handle that embind would otherwise refuse at run time, as unregistered.
template <class T>
concept is_encoded_for_embind =
    is_declared_enum<T> || instance_of<T, masked> || is_nullish<T> || is_literal<T> ||
    is_deduced_literal<T> || instance_of<T, once_callback> || instance_of<T, scoped_callback> ||
    is_lambda<T>;

template <class T>
concept is_bindable =
    same<T, plain<T>> && (requires { typename T::jst_type; } || is_encoded_for_embind<T>);

// Emscripten has this macro since it can give a `val` a name for `--emit-tsd`.
#ifdef EMSCRIPTEN_DECLARE_VAL_TYPE

// These are declared in <emscripten/bind.h>, which is too costly to include.
void register_user_type(const void* id, const char* name) __asm__("_embind_register_user_type");
void register_for_threads(void* bindings) __asm__("_embind_register_bindings");

// A type that crosses as a `val` does, under its TypeScript name.
template <class T>
struct named_for_embind {
  static constexpr const void* get() { return &registration; }

 private:
  static constexpr typescript_text<T> name{};

  // Laid out as embind's `InitFunc`, which each new thread runs again.
  struct bindings {
    void (*run)() = [] { register_user_type(get(), name.chars); };
    void* next = nullptr;
    bindings() { run(), register_for_threads(this); }
  };

  static bindings registration;
};

// The priority lets global constructors use the type.
template <class T>
typename named_for_embind<T>::bindings named_for_embind<T>::registration
    __attribute__((init_priority(101)));

template <class T>
struct embind_type
    : if_else<found<type_of<T>> && !same<type_of<T>, any>, named_for_embind<type_of<T>>,
              emscripten::internal::TypeID<emscripten::val>> {};

#else

template <class T>
struct embind_type : emscripten::internal::TypeID<emscripten::val> {};

#endif

// An enum that a program has registered with `enum_` crosses as embind's objects for its twin.
template <class Enum>
struct registered_enum {
  enum class twin : std::underlying_type_t<Enum> {};
  static inline emscripten::val (*to_val)(Enum) = nullptr;
  static inline Enum (*from_val)(const emscripten::val&) = nullptr;
};

}  // namespace tc::jst::detail

namespace emscripten {

template <class>
class enum_;

/// Registers a generated enum as embind does any other. Without this it crosses as its real value.
template <tc::jst::detail::is_declared_enum Enum>
class enum_<Enum> {
  using registered = tc::jst::detail::registered_enum<Enum>;
  using twin = typename registered::twin;

 public:
  using enum_type = Enum;

  template <class... Option>
  enum_(const char* name, Option... options) : twin_(name, options...) {
    registered::to_val = [](Enum member) { return val(static_cast<twin>(member)); };
    registered::from_val = [](const val& member) { return static_cast<Enum>(member.as<twin>()); };
  }

  enum_& value(const char* name, Enum member) {
    twin_.value(name, static_cast<twin>(member));
    return *this;
  }

 private:
  enum_<twin> twin_;
};

}  // namespace emscripten

namespace emscripten::internal {

template <tc::jst::detail::is_bindable T>
struct BindingType<T> {
  using WireType = EM_VAL;

  // Newer versions pass a return value policy.
  template <class A, class... Policy>
  static WireType toWireType(A&& value, Policy...) {
    namespace jst = tc::jst;
    if constexpr (jst::detail::is_declared_enum<T>) {
      if (const auto convert = jst::detail::registered_enum<T>::to_val) {
        return jst::wire::to_emval(jst::wire::keep(convert(value)).handle);
      }
    }
    if constexpr (jst::detail::is_encoded_for_embind<T>) {
      static_assert(jst::detail::accepts<jst::any, A>, "this value cannot cross as `any`");
      const jst::wire::slot encoded = jst::detail::encode<jst::any>(static_cast<A&&>(value));
      return jst::wire::to_emval(jst::wire::hand_over(jst::wire::keep(encoded)));
    } else {
      T owner(static_cast<A&&>(value));
      return jst::wire::to_emval(jst::wire::hand_over(owner.jst_release()));
    }
  }

  static T fromWireType(WireType value) {
    namespace jst = tc::jst;
    if constexpr (jst::detail::is_declared_enum<T>) {
      if (const auto convert = jst::detail::registered_enum<T>::from_val) {
        return convert(val::take_ownership(value));
      }
    }
    if constexpr (jst::detail::is_encoded_for_embind<T>) {
      return jst::detail::take<T>(jst::wire::id_of(value));
    } else {
      return T(jst::wire::adopted{jst::wire::id_of(value)});
    }
  }
};

template <tc::jst::detail::is_bindable T>
struct TypeID<T> : tc::jst::detail::embind_type<T> {};
template <tc::jst::detail::is_bindable T>
struct TypeID<const T> : tc::jst::detail::embind_type<T> {};
template <tc::jst::detail::is_bindable T>
struct TypeID<const T&> : tc::jst::detail::embind_type<T> {};
template <tc::jst::detail::is_bindable T>
struct TypeID<T&> : tc::jst::detail::embind_type<T> {};
template <tc::jst::detail::is_bindable T>
struct TypeID<T&&> : tc::jst::detail::embind_type<T> {};

}  // namespace emscripten::internal
