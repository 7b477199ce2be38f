// Which member of a union a value is.
#pragma once

#include "type_test.h"

namespace tc::jst::detail {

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
    return detail::recognition_of(lineage<T>());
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

}  // namespace tc::jst::detail
