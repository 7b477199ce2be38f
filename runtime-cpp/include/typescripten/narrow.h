// `is` and `dyn_cast`, and which member of a union a value is.
#pragma once

#include <optional>

#include "detail/access/type_test.h"

namespace tc::jst {
namespace detail {

// How a type is recognised, from the loosest test to the strictest.
enum class recognised { as_any_object, by_shape, as_array, exactly };

template <class... D>
constexpr recognised recognition_of(list<ref<D>...>) {
  return any_true<has_constructor<D>...>      ? recognised::exactly
         : any_true<(D::shape != nullptr)...> ? recognised::by_shape
                                              : recognised::as_any_object;
}

template <class T>
constexpr recognised recognition() {
  if constexpr (instance_of<T, tuple> || is_array_type<T>) {
    return recognised::as_array;
  } else if constexpr (same<T, object> || same<T, ref<decl::Object>>) {
    return recognised::as_any_object;
  } else if constexpr (is_ref<T>) {
    return recognition_of(lineage<T>());
  } else {
    return recognised::exactly;
  }
}

// Tells the members of a union apart.
template <class Members>
struct classifier;
template <class... Member>
struct classifier<list<Member...>> {
  // The position of the most specific member that fits, or -1.
  static int position_of(wire::id value) {
    static constexpr bool (*tests[])(wire::id) = {&has_type<Member, depth<Member>>...};
    static constexpr int ranks[] = {rank<Member>...};
    int best = -1;
    for (int i = 0; i < int(sizeof...(Member)); ++i) {
      if ((best < 0 || ranks[i] > ranks[best]) && tests[i](value)) best = i;
    }
    return best;
  }

 private:
  template <class T>
  static constexpr recognised how = recognition<T>();

  template <class A, class B>
  static constexpr bool look_alike =
      !same<A, B> && how<A> != recognised::exactly && how<B> != recognised::exactly &&
      (how<A> == recognised::as_array) == (how<B> == recognised::as_array);

  // Elements and members are only read where nothing else tells two types apart.
  template <class T>
  static constexpr int depth = any_true<look_alike<T, Member>...> ? deepest_test : 0;

  template <class T>
  static constexpr int rank = static_cast<int>(how<T>) * int(sizeof...(Member)) +
                              positions_of_true<assignable<T, Member, rules::argument>...>().size;
};

template <class T, class... Member>
bool is_member_within(int position, list<Member...>) {
  static constexpr bool within[] = {false, assignable<Member, T>...};
  return within[position + 1];
}

template <class T, class A>
concept may_hold = is_handle<A> && overlap<typename A::jst_type, T>;

}  // namespace detail

// Whether the value is a `T`.
template <class T, class A>
  requires detail::may_hold<T, A>
bool is(const A& value) {
  using members = detail::alternatives<typename A::jst_type>;
  if constexpr (detail::recognition<T>() != detail::recognised::exactly &&
                detail::contains<T, members>) {
    return detail::is_member_within<T>(detail::classifier<members>::position_of(value.jst_id()),
                                       members());
  } else {
    return detail::has_type<T, detail::deepest_test>(value.jst_id());
  }
}

// A checked cast.
template <class T, class A>
  requires detail::may_hold<T, A>
std::optional<detail::value_of_type<T>> dyn_cast(const A& value) {
  if (!jst::is<T>(value)) return std::nullopt;
  return detail::read<detail::value_of_type<T>>(value.jst_id());
}

}  // namespace tc::jst
