// A `TC_JS_STRUCT` on its way to JavaScript.
#pragma once

#include "struct_fit.h"
#include "struct_keys.h"

namespace tc::jst::detail {

// The slots that a value needs besides its own. The elements of a range cross one by one.
template <class T, class Fields = void>
inline constexpr int data_slots = 0;
template <is_struct T>
inline constexpr int data_slots<T> = data_slots<void, struct_fields<T>>;
template <class... Field>
inline constexpr int data_slots<void, list<Field...>> =
    sum({int(sizeof...(Field)), data_slots<typename Field::type>...});
template <class T>
inline constexpr int data_slots<std::optional<T>> = data_slots<T>;

template <class Target, class T>
wire::slot lay_out_data(const T& value, wire::slot*& spare);

template <class Target, class T>
void push_data(wire::id array, const T& value) {
  wire::slot block[data_slots<T> + 1];
  wire::slot* spare = block;
  thunk::push()(array, detail::lay_out_data<Target>(value, spare).passed());
}

// An empty `std::optional` leaves its key out, unless the type asks for `null`.
template <class Target, class T>
TC_JS_INLINE wire::slot lay_out_field(const T& value, wire::slot*& spare, bool& has_all_keys) {
  if constexpr (is_optional_data<T>) {
    if (!value && assignable<undefined, Target>) {
      has_all_keys = false;
      return wire::borrowed_slot(wire::absent);
    }
  }
  return detail::lay_out_data<Target>(value, spare);
}

template <class Field, class Key = typename Field::key>
using builder_key = if_else<is_number<typename Field::type>, number_key<Key>, Key>;

template <class Object, class T, class... Field>
TC_JS_INLINE wire::slot lay_out_struct([[maybe_unused]] const T& value, wire::slot*& spare,
                                       list<Field...>) {
  wire::slot* const first = spare;
  [[maybe_unused]] wire::slot* next = first;
  spare += sizeof...(Field);
  bool has_all_keys = true;
  ((*next++ = detail::lay_out_field<field_target<Object, Field>>(value.*Field::member, spare,
                                                                 has_all_keys)),
   ...);
  return has_all_keys ? wire::built_slot(first, object_builder<builder_key<Field>...>())
                      : wire::record_slot(first, struct_keys<T>());
}

template <class Member, class T>
wire::slot range_data_slot(const T& range) {
  if constexpr (found<mapped_target<Member, T>>) {
    return detail::record_of(range, [](wire::id array, const typename T::mapped_type& value) {
      detail::push_data<mapped_target<Member, T>>(array, value);
    });
  } else if constexpr (is_number_block<const T>) {
    return wire::owned_slot(detail::number_array_at(std::data(range), std::size(range)));
  } else {
    const wire::id array = thunk::new_array()();
    for (const data_element<T>& each : range)
      detail::push_data<wanted_element<Member>>(array, each);
    return wire::owned_slot(array);
  }
}

// Nested structs share one block of slots, so that one call makes them all.
template <class Target, class T>
wire::slot lay_out_data(const T& value, [[maybe_unused]] wire::slot*& spare) {
  static_assert(data_fits<Target, T, list<>>(),
                "a field of this type cannot cross to JavaScript. A struct needs TC_JS_STRUCT");
  if constexpr (is_optional_data<T>) {
    return value ? detail::lay_out_data<Target>(*value, spare)
                 : detail::encode<Target>(std::nullopt);
  } else if constexpr (is_struct<T>) {
    return detail::lay_out_struct<data_target<Target, T>>(value, spare, struct_fields<T>());
  } else if constexpr (is_cpp_range<const T>) {
    if constexpr (found<data_target<Target, T>>) {
      return detail::range_data_slot<data_target<Target, T>>(value);
    } else {
      return detail::encode<Target>(value);
    }
  } else if constexpr (is_cpp_enum<T>) {
    return detail::cpp_enum_slot(value);
  } else if constexpr (is_wide_integer<T> && assignable<double, Target>) {
    return exact_number_slot(value);
  } else {
    return detail::encode<Target>(value);
  }
}

template <is_struct T>
struct contextual<T> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return found<data_target<Target, T>>;
  }

  template <class Target>
  static wire::slot encode(const T& value) {
    wire::slot block[data_slots<T> + 1];
    wire::slot* spare = block;
    return wire::owned_slot(thunk::keep()(detail::lay_out_data<Target>(value, spare).passed()));
  }
};

}  // namespace tc::jst::detail
