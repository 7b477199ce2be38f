// C++ ranges as arrays, maps as records, pairs as tuples and `std::optional` as a value that may be
// absent.
#pragma once

#include <iterator>
#include <optional>

#include "../wire/number_block.h"
#include "../wire/standard_values.h"
#include "call_inference.h"

namespace tc::jst::detail {

// Strings and handles can be iterated too, but have JavaScript types of their own.
template <class R>
concept is_cpp_range = !found<type_of<R>> && requires(R& range) {
  std::begin(range) != std::end(range);
} && !is_callable<plain<R>> && !is_struct<plain<R>>;

template <class R>
using range_reference = decltype(*std::begin(std::declval<R&>()));

// What stands for an element: `vector<bool>` gives proxies.
template <class R>
concept holds_bools = same<typename plain<R>::value_type, bool>;
template <class R>
using range_element = if_else<holds_bools<R>, bool, range_reference<R>>;

// The pointer to the elements of a contiguous range.
template <class R>
using range_data = decltype(std::data(std::declval<R&>()));

template <class R>
concept is_contiguous =
    std::is_pointer_v<range_data<R>> && requires(R& range) { std::size(range); };

// A span's elements are not its own, so they are no more const when it is.
template <class R>
concept is_borrowing = same<range_data<plain<R>>, range_data<const plain<R>>>;

template <class R>
using block_element = plain<decltype(*range_data<R>())>;

template <class R>
concept is_block = is_contiguous<R> && found<typed_array_for<block_element<R>>>;

// With -sMEMORY64, a `size_t` is a number but is laid out as a `bigint`.
template <class R>
concept is_number_block =
    is_block<R> && is_number<block_element<R>> && !is_64_bit_integer<block_element<R>>;

// JavaScript gets a copy. Where only a view of a buffer will do, the function often writes to it,
// so elements that may change are refused there: `jst::view` or `jst::copy` says which is meant.
template <class Target, class A>
constexpr bool takes_typed_array() {
  if constexpr (!is_block<A>) {
    return false;
  } else if constexpr (!assignable<typename typed_array_for<block_element<A>>::array, Target,
                                   rules::argument>) {
    return false;
  } else {
    const bool is_temporary = !std::is_lvalue_reference_v<A> && !is_borrowing<A>;
    return is_temporary || std::is_const_v<std::remove_pointer_t<range_data<A>>> ||
           contains<ref<decl::ArrayBuffer>, alternatives<Target>>;
  }
}

template <class R>
wire::slot typed_array_slot(R& range) {
  return wire::owned_slot(
      typed_array_at<typed_array_for<block_element<R>>>(std::data(range), std::size(range), true));
}

template <class Key>
inline constexpr bool is_number_key =
    is_number<Key> || is_wide_integer<Key> || is_cpp_enum<Key> || is_integer_enum<Key>;

template <class T>
concept is_record_map =
    is_map<T> &&
    (is_number_key<typename T::key_type> ||
     (found<type_of<typename T::key_type>> && assignable<type_of<typename T::key_type>, string>));

template <class Object, class Map>
auto find_record_value() {
  if constexpr (!is_record_map<Map> || !is_ref<Object>) {
    return is<none>();
  } else if constexpr (!detail::requires_no_member(lineage<Object>())) {
    return is<none>();
  } else {
    return is<indexed<Object, if_else<is_number_key<typename Map::key_type>, double, string>>>();
  }
}

// What the index signature of `Object` wants for the keys of a C++ map, or `none`.
template <class Object, class Map>
using record_value_for = typename decltype(find_record_value<Object, Map>())::type;

// An object with the entries of a map. `push` appends a value to an array.
template <class Map, class Push>
wire::slot record_of(const Map& map, Push push) {
  const wire::id entries = thunk::new_array()();
  for (const auto& [key, value] : map) {
    if constexpr (is_cpp_enum<typename Map::key_type>) {
      thunk::push()(entries, detail::cpp_enum_slot(key).passed());
    } else {
      thunk::push()(entries, detail::encode<any>(key).passed());
    }
    push(entries, value);
  }
  return wire::owned_slot(thunk::from_pairs()(wire::owned_slot(entries).passed()));
}

template <class Target>
using wanted_element =
    if_else<same<Target, any> || same<Target, object>, any, typename array_element<Target>::type>;

template <class Element, class A>
constexpr bool holds_element() {
  if constexpr (found<Element>) return accepts<Element, A>;
  return false;
}

template <class A, class... T>
auto element_taking(list<T...>)
    -> is<nth<first_true({holds_element<wanted_element<T>, A>()...}), list<wanted_element<T>...>>>;

template <class Map, class... T>
auto record_taking(list<T...>) -> is<nth<
    first_true({holds_element<record_value_for<T, Map>, const typename Map::mapped_type&>()...}),
    list<record_value_for<T, Map>...>>>;

template <class... T>
constexpr bool has_array_type(list<T...>) {
  return any_true<(is_array_type<T> || same<T, any> || same<T, object>)...>;
}

// From this many numbers on, an `ArrayLike` or `Iterable` is a typed array, which is far faster to
// make than an `Array`.
inline constexpr std::size_t long_block = 4096;

template <is_cpp_range R>
struct contextual<R> {
  template <class Target, class A>
  using element =
      typename decltype(detail::element_taking<range_element<A>>(alternatives<Target>()))::type;

  template <class Target>
  using mapped = typename decltype(detail::record_taking<R>(alternatives<Target>()))::type;

  template <class Target, class A>
  static constexpr bool accepted() {
    if constexpr (!is_cpp_range<A>) {
      return false;
    } else if constexpr (found<element<Target, A>>) {
      return true;
    } else if constexpr (is_map<R>) {
      return found<mapped<Target>>;
    } else {
      return takes_typed_array<Target, A>();
    }
  }

  template <class Target, class A>
  static wire::slot encode(A&& range) {
    if constexpr (found<element<Target, A>>) {
      return as_array<Target>(static_cast<A&&>(range));
    } else if constexpr (is_map<R>) {
      return detail::record_of(range, [](wire::id array, const typename R::mapped_type& value) {
        thunk::push()(array, detail::encode<mapped<Target>>(value).passed());
      });
    } else {
      return detail::typed_array_slot(range);
    }
  }

 private:
  template <class Target, class A>
  static wire::slot as_array(A&& range) {
    if constexpr (is_number_block<A>) {
      constexpr bool may_be_typed =
          !detail::has_array_type(alternatives<Target>()) ||
          contains<typename typed_array_for<block_element<A>>::array, alternatives<Target>>;
      if constexpr (may_be_typed) {
        if (std::size(range) >= long_block) return detail::typed_array_slot(range);
      }
      return wire::owned_slot(detail::number_array_at(std::data(range), std::size(range)));
    } else {
      const wire::id array = thunk::new_array()();
      for (auto&& each : range) {
        thunk::push()(
            array,
            detail::encode<element<Target, A>>(static_cast<range_element<A>&&>(each)).passed());
      }
      return wire::owned_slot(array);
    }
  }
};

template <class Target, class R>
constexpr bool is_range_converted() {
  using element = typename contextual<R>::template element<Target, R&>;
  if constexpr (found<element>) return needs_conversion<element, range_element<R>>;
  return true;
}

template <class Target, class A, is_cpp_range R>
inline constexpr bool needs_conversion<Target, A, R> = is_range_converted<Target, R>();

template <class A>
using natural_or_any = first_found<typename natural_type<plain<A>>::type, any>;

template <is_cpp_range R>
struct natural_type<R> : is<ref<decl::Array<natural_or_any<range_element<R>>>>> {};

template <class First, class Second>
struct contextual<std::pair<First, Second>> {
  template <class Target>
  using tuple_type =
      tuple_for<if_else<same<Target, any>, tuple<any, any>, Target>, const First&, const Second&>;

  template <class Target, class A>
  static constexpr bool accepted() {
    return found<tuple_type<Target>>;
  }

  template <class Target>
  static wire::slot encode(const std::pair<First, Second>& pair) {
    return tuple_slot<tuple_type<Target>>(pair.first, pair.second);
  }
};

template <class First, class Second>
struct natural_type<std::pair<First, Second>>
    : is<tuple<natural_or_any<First>, natural_or_any<Second>>> {};

// Absence is `undefined`, or `null` where only that is allowed.
template <>
struct contextual<std::nullopt_t> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return assignable<undefined, Target> || assignable<null, Target>;
  }

  template <class Target>
  static wire::slot encode(std::nullopt_t) {
    return wire::borrowed_slot(assignable<undefined, Target> ? wire::undefined_id : wire::null_id);
  }
};

template <class T>
struct contextual<std::optional<T>> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return accepts<Target, std::nullopt_t> && accepts<Target, decltype(*std::declval<A>())>;
  }

  template <class Target, class A>
  static wire::slot encode(A&& value) {
    return value ? detail::encode<Target>(*static_cast<A&&>(value))
                 : detail::encode<Target>(std::nullopt);
  }
};

template <class Target, class A, class T>
inline constexpr bool needs_conversion<Target, A, std::optional<T>> = needs_conversion<Target, T>;

template <class T>
struct natural_type<std::optional<T>> : is<optional<natural_or_any<T>>> {};

}  // namespace tc::jst::detail
