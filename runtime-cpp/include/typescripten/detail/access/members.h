// What `->` reaches.
//
// Each declaration's members are a template over their base. Stacking those of a type's lineage
// gives single inheritance, whatever the diamonds, and an override hides what it overrides.
#pragma once

#include "../types/lineage.h"
#include "../wire/wire.h"

namespace tc::jst {

// Specialised by generated headers with the members that the types of a union have in common.
template <unsigned Key>
struct common_members {
  using type = detail::none;
};

namespace detail {

template <class Self>
struct receiver {
  using jst_self = Self;
  wire::id jst_receiver;
  TC_JS_INLINE wire::id jst_id() const { return jst_receiver; }
};

template <class Base, class Lineage>
struct stacked : is<Base> {};
template <class Base, class D, class... Bases>
struct stacked<Base, list<ref<D>, Bases...>>
    : is<typename D::template jst_members<typename stacked<Base, list<Bases...>>::type>> {};

// The same for every instantiation of a generic type.
template <class T>
inline constexpr unsigned template_key = order_key<T>;
template <template <class...> class C, class... A>
inline constexpr unsigned template_key<ref<C<A...>>> = hash_template_name<C>();

template <class T, class... Other>
inline constexpr bool in_every_lineage = all_true<contains<T, lineage<Other>>...>;

template <class... Other, class... T>
auto shared_lineage(list<T...>) -> filter<list<T...>, in_every_lineage<T, Other...>...>;

template <class T>
struct reachable : is<lineage<T>> {};
template <class First, class... Other>
struct reachable<union_of<First, Other...>> {
  using exact = typename common_members<order_key<union_of<First, Other...>>>::type;
  // A sum, since type arguments change the members' order.
  using generic = typename common_members<sum({template_key<First>, template_key<Other>...})>::type;
  using common = first_found<exact, generic>;
  using type = join<std::conditional_t<found<common>, list<ref<common>>, list<>>,
                    decltype(detail::shared_lineage<Other...>(lineage<First>()))>;
};

}  // namespace detail

template <class T>
struct members_of
    : detail::stacked<detail::receiver<T>, typename detail::reachable<T>::type>::type {};

namespace detail {

template <class T>
class arrow {
 public:
  TC_JS_INLINE explicit arrow(wire::id value) { members_.jst_receiver = value; }
  TC_JS_INLINE const members_of<T>* operator->() const { return &members_; }

 private:
  members_of<T> members_;
};

}  // namespace detail
}  // namespace tc::jst
