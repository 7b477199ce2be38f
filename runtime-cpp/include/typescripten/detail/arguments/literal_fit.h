// Which member of a type a `jst::obj` or `jst::arr` is, or why it is none.
//
// `A` is the type of the argument that the literal is. It says whether the values may be moved.
#pragma once

#include "wanted_elements.h"
#include "wanted_keys.h"

namespace tc::jst::detail {

template <class Key, class Wanted, class V>
auto explain_value() {
  if constexpr (is_deduced_literal<plain<V>>) {
    return is<inside_value<Key, misfit<Wanted, V>>>();
  } else if constexpr (same<type_of<V>, string> && takes_only_literals<Wanted>) {
    return is<write_the_text_with_suffix_s<Key, Wanted>>();
  } else {
    return is<wrong_value<Key, Wanted, first_found<type_of<V>, plain<V>>>>();
  }
}

template <bool Typed, class A, class... Wanted, class... Field>
auto find_wrong_value(list<Wanted...>, list<Field...>) {
  constexpr int wrong = first_true({!value_fits<Typed, Wanted, field_argument<A, Field>>()...});
  if constexpr (wrong >= 0) {
    using culprit = nth<wrong, list<Field...>>;
    return explain_value<typename culprit::key, nth<wrong, list<Wanted...>>,
                         field_argument<A, culprit>>();
  } else if constexpr (Typed) {
    return detail::find_wrong_value<false, A>(list<Wanted...>(), list<Field...>());
  } else {
    return is<none>();
  }
}

// The outcome of comparing a literal with one member of a type. `Wanted` lists a type for each
// value. Of several outcomes that fail, the one that got furthest explains the failure.
template <class Misfit, int Progress, class Wanted = list<>>
struct fit {
  using misfit = Misfit;
  using wanted = Wanted;
  static constexpr int progress = Progress;
};

template <class A, class Wanted, class Fields>
using fit_of_values =
    fit<typename decltype(detail::find_wrong_value<true, A>(Wanted(), Fields()))::type, 3, Wanted>;

// `Flags` lists the fields whose type is `true` or `false`, which take only that constant.
template <class Flags, class Field>
constexpr bool has_flag_value() {
  if constexpr (same<Flags, list<>>) {
    return true;
  } else {
    using V = typename Field::type;
    using Key = typename Field::key;
    return same<V, undefined> ||
           ((same<V, known_bool<true>> || !contains<literal_field<Key, known_bool<true>>, Flags>) &&
            (same<V, known_bool<false>> ||
             !contains<literal_field<Key, known_bool<false>>, Flags>));
  }
}

template <class... T>
constexpr int first_not_found(list<T...>) {
  return first_true({!found<T>...});
}

// `Wanted` has the type for each field, or `none`.
template <class Object, class A, class Wanted, class... Field>
auto fit_object() {
  using fields = list<Field...>;
  constexpr int unknown = detail::first_not_found(Wanted());
  if constexpr (unknown >= 0) {
    return fit<unknown_key<typename nth<unknown, fields>::key>, 1>();
  } else if constexpr (takes_any_keys<Object>) {
    return fit_of_values<A, Wanted, fields>();
  } else {
    using missing = typename decltype(detail::find_missing<typename Field::key...>(
        lineage<Object>(), indexes<Object>()))::type;
    using flagged =
        nth<first_true({!has_flag_value<typename flags_of<Object>::type, Field>()...}), fields>;
    if constexpr (found<missing>) {
      return fit<missing, 2>();
    } else if constexpr (found<flagged>) {
      using wanted = known_bool<!contains<literal_field<typename flagged::key, known_bool<false>>,
                                          typename flags_of<Object>::type>>;
      return fit<wrong_value<typename flagged::key, wanted, typename flagged::type>, 2>();
    } else {
      return fit_of_values<A, Wanted, fields>();
    }
  }
}

template <class Member, class A, class Literal = plain<A>>
struct member_fit;

template <class Member, class A, class... Field>
struct member_fit<Member, A, object_literal<Field...>>
    : decltype(fit_object<Member, A, list<typename key_type<Member, typename Field::key>::type...>,
                          Field...>()) {};

template <class Member, class A, int... I, class... V>
struct member_fit<Member, A, array_literal<literal_field<array_index<I>, V>...>> {
  using fields = list<literal_field<array_index<I>, V>...>;

  static auto compare() {
    if constexpr (!instance_of<Member, tuple>) {
      if constexpr (found<element_type<Member>>) {
        using each = list<if_else<(I >= 0), element_type<Member>, none>...>;
        return fit_of_values<A, each, fields>();
      } else {
        return fit<takes_no_array_literal<Member>, 0>();
      }
    } else if constexpr (detail::has_room_for<sizeof...(I)>(arguments<Member>())) {
      using each = list<typename decltype(detail::tuple_element_type<I, sizeof...(I)>(
          arguments<Member>()))::type...>;
      return fit_of_values<A, each, fields>();
    } else {
      return fit<wrong_number_of_elements<Member, sizeof...(I)>, 1>();
    }
  }

  using outcome = decltype(compare());
  using misfit = typename outcome::misfit;
  using wanted = typename outcome::wanted;
  static constexpr int progress = outcome::progress;
};

// Stops at the first member that fits.
template <class A, class Best, class Members>
struct first_fit : is<Best> {};
template <class A, class Best, class First, class... Others>
  requires found<typename Best::misfit>
struct first_fit<A, Best, list<First, Others...>>
    : first_fit<A,
                if_else<!found<typename member_fit<First, A>::misfit> ||
                            (member_fit<First, A>::progress > Best::progress),
                        member_fit<First, A>, Best>,
                list<Others...>> {};

template <class Object, class... Field>
inline constexpr bool agrees_with_typed_values =
    all_true<value_fits<true, typename key_type<Object, typename Field::key>::type,
                        typename Field::type>()...> &&
    all_true<has_flag_value<typename flags_of<Object>::type, Field>()...>;

template <class Key, class... Object>
using first_key_type = first_found<typename key_type<Object, Key>::type...>;

template <class A, class Object, class... Other, class... Field>
auto fit_with_keys_of(list<Other...>, list<Field...>)
    -> decltype(fit_object<Object, A,
                           list<first_key_type<typename Field::key, Object, Other...>...>,
                           Field...>());

template <class Object, class... Field>
inline constexpr bool has_any_key_of =
    any_true<found<typename key_type<Object, typename Field::key>::type>...>;

// As in TypeScript, a literal for a union may mix the keys of the members that it does not rule
// out. The member that it is taken for must have one of its keys.
template <class A, class Otherwise, class... Object, class... Field>
auto fit_mixed(list<Object...> possible, list<Field...> fields) {
  using outcomes = list<decltype(detail::fit_with_keys_of<A, Object>(possible, fields))...>;
  constexpr int fitting = first_true({(has_any_key_of<Object, Field...> &&
                                       !found<typename decltype(detail::fit_with_keys_of<A, Object>(
                                           possible, fields))::misfit>)...});
  return is<first_found<nth<fitting, outcomes>, Otherwise>>();
}

template <class Target, class A, class... Object, class... Field>
auto fit_objects(list<Object...>, list<Field...> fields) {
  using best =
      typename first_fit<A, fit<takes_no_object_literal<Target>, 0>, list<Object...>>::type;
  if constexpr (sizeof...(Object) > 1 && found<typename best::misfit>) {
    using possible = filter<list<Object...>, agrees_with_typed_values<Object, Field...>...>;
    return detail::fit_mixed<A, best>(possible(), fields);
  } else {
    return is<best>();
  }
}

template <class Target, class A, class Literal = plain<A>>
struct full_fit;
template <class Target, class A, class... Field>
struct full_fit<Target, A, object_literal<Field...>>
    : decltype(detail::fit_objects<Target, A>(
          decltype(detail::object_members(alternatives<Target>()))(), list<Field...>()))::type{};
template <class Target, class A, class... Field>
struct full_fit<Target, A, array_literal<Field...>>
    : first_fit<A, fit<takes_no_array_literal<Target>, 0>, alternatives<Target>>::type {};

template <class Target, class A, class Wanted = typename shortcut<Target, A, plain<A>>::type>
struct literal_fit : fit<none, 3, Wanted> {};
template <class Target, class A>
struct literal_fit<Target, A, none> : full_fit<Target, A> {};

template <class Target, class A, class Literal>
  requires is_deduced_literal<Literal>
struct misfit_of<Target, A, Literal> : is<typename literal_fit<Target, A>::misfit> {};

}  // namespace tc::jst::detail
