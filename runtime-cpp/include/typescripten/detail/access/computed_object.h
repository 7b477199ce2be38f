// The handle of what a mapped type gives.
//
// A mapped type is `js::any` where it cannot be computed. So that a program does not depend on
// which is the case, a computed object also does what `js::any` does, and takes dynamic values.
#pragma once

#include "../arguments/mapped.h"
#include "object_access.h"

namespace tc::jst {

/// The declaration of an object type that C++ computed from a mapped type.
template <int Count, class... Member>
struct computed_object : detail::declared_members<Member...> {
  template <class Base>
  struct jst_statics : Base {
    using Base::Base;

    template <class T>
      requires detail::same<detail::type_of<T>, T> || detail::is_handle<T>
    auto get() const {
      return detail::read<T>(this->jst_id());
    }

    template <class Any = any, class... A>
      requires detail::accepts_all<list<rest<any>>, A...>
    Any call(std::type_identity_t<in<Any>>&& name, A&&... values) const {
      return Any(*this).call(static_cast<in<Any>&&>(name), static_cast<A&&>(values)...);
    }

    template <class Any = any>
    explicit operator bool() const {
      return static_cast<bool>(Any(*this));
    }
  };
};

namespace detail {

template <class T>
inline constexpr bool has_computed = false;
template <int Count, class... Member>
inline constexpr bool has_computed<ref<computed_object<Count, Member...>>> = true;
template <class... T>
inline constexpr bool has_computed<union_of<T...>> = any_true<has_computed<T>...>;

template <class T>
concept is_computed = is_ref<T> && has_computed<T>;

// A value whose members C++ does not know.
template <class T>
inline constexpr bool is_dynamic = same<T, any> || same<T, object> || same<T, ref<decl::Object>>;
template <class K, class V>
inline constexpr bool is_dynamic<ref<decl::Record<K, V>>> = true;

template <class From, class To, rules Rules, int Depth>
  requires is_dynamic<From> && has_computed<To>
inline constexpr bool assignable<From, To, Rules, Depth> = true;

// No name is declared for a computed type, so a variable of one takes objects by their members.
template <class From, int Count, class... Member, int Depth>
  requires(!is_dynamic<From>)
inline constexpr bool
    assignable<From, ref<computed_object<Count, Member...>>, rules::declared, Depth> =
        assignable<From, ref<computed_object<Count, Member...>>, rules::argument, Depth>;

template <class A, class B>
  requires has_computed<A> || has_computed<B>
inline constexpr bool overlap<A, B> = true;

// `x["key"]`, with a key that is not in the type. `x["key"_s]` is checked.
template <class Key>
using dynamic_index = if_else<accepts<union_t<string, double, symbol>, Key>, index<any, any>, none>;

template <class T, class Key>
inline constexpr bool is_dynamic_key = true;
template <class T, fixed_text Key>
inline constexpr bool is_dynamic_key<T, literal<Key>> = found<member_at<T, literal<Key>>>;

template <class T, class Key>
  requires is_computed<T>
struct index_of<T, Key> : is<if_else<is_dynamic_key<T, plain<Key>>, dynamic_index<Key>, none>> {};
template <class... T, class Key>
  requires has_computed<union_of<T...>>
struct index_of<union_of<T...>, Key>
    : is<if_else<is_literal<plain<Key>>, none, dynamic_index<Key>>> {};

template <class Key, class... Member>
inline constexpr bool has_member = any_true<same<Key, typename Member::key>...>;

// An intersection of computed objects is one too.
template <int M, class... A, int N, class... B>
  requires(!any_true<has_member<typename A::key, B...>...>)
auto merge_computed(is<ref<computed_object<M, A...>>>, is<ref<computed_object<N, B...>>>)
    -> is<ref<computed_object<M + N, A..., B...>>>;

// Only a declared type can be called, so a function keeps its own type.
template <class A, class B>
auto merge_computed(is<A>, is<B>) {
  if constexpr (found<call_signature<A>> || found<construct_signature<A>>) {
    return is<A>();
  } else if constexpr (found<call_signature<B>> || found<construct_signature<B>>) {
    return is<B>();
  } else {
    return intersect<A, B>();
  }
}

template <class A, class B>
  requires is_computed<A> || is_computed<B>
struct intersected<A, B> : decltype(detail::merge_computed(is<A>(), is<B>())){};

}  // namespace detail
}  // namespace tc::jst
