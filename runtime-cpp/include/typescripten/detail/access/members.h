// What `->` reaches.
//
// Each declaration's members are a template over their base. Stacking those of a type's lineage
// gives single inheritance, whatever the diamonds, and an override hides what it overrides.
#pragma once

#include "../types/lineage.h"
#include "../wire/wire.h"

namespace tc::jst {

/// Specialised by generated headers with the members that the types of a union have in common.
template <class Union>
struct common_members {
  using type = detail::none;
};

/// Stands for all unions of the same generic types. `Union` has `any` for every type argument.
template <class Union>
struct generic_union;

template <class T, int I>
struct inherited;

template <class T>
struct members_of;

namespace detail {

template <class T>
struct with_any_arguments : is<T> {};
template <template <class...> class C, class... A>
struct with_any_arguments<ref<C<A...>>> : is<ref<C<if_else<true, any, A>...>>> {};

template <class... T>
struct common_to_templates
    : common_members<generic_union<union_t<typename with_any_arguments<T>::type...>>> {};

template <class T, class... Other>
inline constexpr bool is_supertype_of_all = all_true<contains<T, supertypes<Other>>...>;

// An interface that all types of a union implement has the generic methods that cannot be merged.
template <class... Other, class... T>
auto shared_supertypes(list<T...>) -> filter<list<T...>, is_supertype_of_all<T, Other...>...>;

template <class T>
struct reachable : is<lineage<T>> {};
template <class First, class... Other>
struct reachable<union_of<First, Other...>> {
  using exact = common_members<union_of<First, Other...>>;
  using common = typename if_else<found<typename exact::type>, exact,
                                  common_to_templates<First, Other...>>::type;
  using type = join<if_else<found<common>, list<ref<common>>, list<>>,
                    decltype(detail::shared_supertypes<Other...>(supertypes<First>()))>;
};

// The bottom of every stack: the handle whose members they are.
class receiver {
  friend struct receiver_access;
  wire::id jst_receiver;
};

// Keeps the handle out of an editor's list of members.
struct receiver_access {
  TC_JS_INLINE static wire::id& id(receiver& self) { return self.jst_receiver; }
  TC_JS_INLINE static wire::id id(const receiver& self) { return self.jst_receiver; }
};

template <class T, int I, class Layer = nth<I, typename reachable<T>::type>>
struct layer_at : is<receiver> {};
template <class T, int I, class D>
struct layer_at<T, I, ref<D>> : is<typename D::template jst_members<inherited<T, I + 1>>> {};

template <int First, class... D, int... I>
auto layers_from(list<ref<D>...>, std::integer_sequence<int, I...>)
    -> filter<list<ref<D>...>, (I >= First)...>;

template <class Layers>
inline constexpr bool is_own_stack = false;
template <class First, class... D>
inline constexpr bool is_own_stack<list<ref<First>, ref<D>...>> =
    !any_true<First::jst_uses_this, D::jst_uses_this...> &&
    same<lineage<ref<First>>, list<ref<First>, ref<D>...>>;

// The layers of `T` from `I` down. Where they are just those of a base and none mentions `this`,
// the base's own stack serves, so that all HTML elements share the hundreds of `HTMLElement`.
template <class T, int I, class All = typename reachable<T>::type,
          class Rest =
              decltype(detail::layers_from<I>(All(), std::make_integer_sequence<int, All::size>()))>
using stack_from =
    typename if_else<is_own_stack<Rest>, is<members_of<nth<0, Rest>>>, layer_at<T, I>>::type;

// The generated members of `T`, under those that the runtime adds for C++'s own types.
template <class T>
struct top_layer : layer_at<T, 0> {};

}  // namespace detail

/// The members that `T` inherits from its ancestors at position `I` and later.
template <class T, int I>
struct inherited : detail::stack_from<T, I> {
  using jst_self = T;
};

/// The members that `->` reaches on a `T`.
template <class T>
struct members_of : detail::top_layer<T>::type {};

namespace detail {

template <class T>
class arrow {
 public:
  TC_JS_INLINE explicit arrow(wire::id value) { receiver_access::id(members_) = value; }
  TC_JS_INLINE const members_of<T>* operator->() const { return &members_; }

 private:
  members_of<T> members_;
};

}  // namespace detail
}  // namespace tc::jst
