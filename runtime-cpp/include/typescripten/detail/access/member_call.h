// A member of a C++ class as a callable, and the choice among its overloads.
#pragma once

#include "class_instance.h"

namespace tc::jst::detail {

// Calls a member function, or reads or writes a data member.
template <class T, auto Member, class Signature>
struct member_call {
  void* context;

  template <class... A>
  TC_JS_INLINE decltype(auto) operator()(A&&... values) const {
    using Pointer = decltype(Member);
    if constexpr (std::is_member_function_pointer_v<Pointer>) {
      return (instance_at<T>(context)->*Member)(static_cast<A&&>(values)...);
    } else if constexpr (std::is_function_v<std::remove_pointer_t<Pointer>>) {
      return Member(static_cast<A&&>(values)...);
    } else if constexpr (sizeof...(A) == 0) {
      return field();
    } else {
      ((field() = static_cast<A&&>(values)), ...);
    }
  }

 private:
  auto& field() const {
    if constexpr (std::is_pointer_v<decltype(Member)>) {
      return *Member;
    } else {
      return instance_at<T>(context)->*Member;
    }
  }
};

template <class T, auto Member, class Signature>
struct own_signature_of<member_call<T, Member, Signature>> : is<Signature> {};

template <class T, auto Member, class Signature>
struct stored<member_call<T, Member, Signature>> {
  TC_JS_INLINE static member_call<T, Member, Signature> at(void* context) { return {context}; }
};

template <class Pointer>
struct pointee : std::remove_pointer<Pointer> {};
template <class Member, class Class>
struct pointee<Member Class::*> : is<Member> {};

template <class T, auto Member>
using call_of =
    member_call<T, Member,
                typename signature_of_call<typename pointee<decltype(Member)>::type>::type>;

template <auto Member>
struct picked_member {
  static constexpr auto value = Member;
};

// Each of these takes `&T::name`, and picks from its overloads.
template <class T>
struct pick_only {
  using owner = T;
  template <class Pointer>
  constexpr Pointer operator()(Pointer member) const {
    return member;
  }
};

// `Tail` is the parameter list, and the rest are its template parameters.
#define TC_JS_PICK(name, Tail, ...)                                  \
  template <class T>                                                 \
  struct name {                                                      \
    using owner = T;                                                 \
    template <class R, class Class __VA_ARGS__>                      \
    constexpr auto operator()(R(Class::* member) Tail) const {       \
      return member;                                                 \
    }                                                                \
    template <class R, class Class __VA_ARGS__>                      \
    constexpr auto operator()(R(Class::* member) Tail const) const { \
      return member;                                                 \
    }                                                                \
    template <class R __VA_ARGS__>                                   \
    constexpr auto operator()(R(*member) Tail) const {               \
      return member;                                                 \
    }                                                                \
  };
TC_JS_PICK(pick_getter, (), )
TC_JS_PICK(pick_setter, (A, B...), , class A, class... B)
#undef TC_JS_PICK

}  // namespace tc::jst::detail
