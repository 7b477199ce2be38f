// The C++ types that JavaScript data can be read into; see `tape.h`.
#pragma once

#include "../arguments/struct_keys.h"
#include "../wire/tape.h"
#include "type_test.h"

namespace tc::jst::detail {

// A specialisation has `make()`, which gives a new handle of the reader for a `T`, and
// `fill(value, tape)`, which takes what that reader wrote.
template <class T>
struct data_reader {
  static_assert(!same<T, T>,
                "JavaScript data cannot be read into this type. A struct needs TC_JS_STRUCT");
};

// One reader for each type and thread. The handle is borrowed.
template <class T>
wire::id reader_for() {
  static TC_JS_PER_THREAD wire::id known;
  if (known) return known;
  const wire::id made = data_reader<T>::make();
  // A struct's fields may lead back here, so its reader is noted before theirs are made.
  if (known) return wire::release(made), known;
  known = made;
  if constexpr (is_struct<T>) data_reader<T>::add_fields(made);
  return made;
}

template <class T>
TC_JS_INLINE void fill(T& value, wire::tape& tape) {
  data_reader<T>::fill(value, tape);
}

template <class T>
T blank();

struct any_blank {
  template <class T>
  operator T() const {
    return blank<T>();
  }
};

template <class T, class... Field>
T blank_aggregate(list<Field...>) {
  return {std::conditional_t<true, any_blank, Field>()...};
}

// A value to be filled. A handle has no default, and so neither has a struct with one.
template <class T>
T blank() {
  if constexpr (is_handle<T>) {
    return T(wire::adopted{wire::undefined_id});
  } else if constexpr (std::is_default_constructible_v<T>) {
    return T();
  } else if constexpr (instance_of<T, std::pair>) {
    return {blank<typename T::first_type>(), blank<typename T::second_type>()};
  } else {
    static_assert(is_struct<T> && std::is_aggregate_v<T>,
                  "a type that data is read into needs a default constructor, or none at all");
    return detail::blank_aggregate<T>(struct_fields<T>());
  }
}

template <class T>
T filled(wire::tape& tape) {
  T value = blank<T>();
  detail::fill(value, tape);
  return value;
}

template <class T>
  requires(std::is_arithmetic_v<T> && !same<T, bool> && !is_64_bit_integer<T>)
struct data_reader<T> {
  static wire::id make() {
    if constexpr (std::is_integral_v<T>) {
      return thunk::integer_reader()(std::numeric_limits<T>::min(), std::numeric_limits<T>::max());
    } else {
      return thunk::real_reader()(same<T, float>);
    }
  }
  TC_JS_INLINE static void fill(T& value, wire::tape& tape) { value = number_as<T>(tape.word()); }
};

template <is_64_bit_integer T>
struct data_reader<T> {
  static wire::id make() { return thunk::wide_integer_reader()(std::is_signed_v<T>); }
  static void fill(T& value, wire::tape& tape) {
    const double high = tape.word(), low = tape.word();
    value = high == high ? static_cast<T>(static_cast<std::uint64_t>(static_cast<T>(high)) << 32 |
                                          static_cast<std::uint32_t>(low))
                         : number_as<T>(low);
  }
};

template <class T>
  requires same<T, bool>
struct data_reader<T> {
  static wire::id make() { return thunk::bool_reader()(); }
  TC_JS_INLINE static void fill(T& value, wire::tape& tape) { value = tape.word() != 0; }
};

// C++ cannot list an enum's members, so any integer of the underlying type is one.
template <class T>
  requires is_cpp_enum<T> || is_integer_enum<T>
struct data_reader<T> {
  using integer = std::underlying_type_t<T>;
  static wire::id make() { return data_reader<integer>::make(); }
  static void fill(T& value, wire::tape& tape) { value = static_cast<T>(filled<integer>(tape)); }
};

template <class Duration>
inline constexpr double per_millisecond = Duration::period::den / 1000.0 / Duration::period::num;

template <is_duration T>
struct data_reader<T> {
  using count = typename T::rep;
  static wire::id make() {
    return thunk::duration_reader()(reader_for<count>(), per_millisecond<T>);
  }
  static void fill(T& value, wire::tape& tape) { value = T(filled<count>(tape)); }
};

template <is_calendar_time T>
struct data_reader<T> {
  using duration = typename T::duration;
  static wire::id make() { return thunk::time_reader()(detail::milliseconds_of(duration::max())); }
  static void fill(T& value, wire::tape& tape) {
    using count = typename duration::rep;
    constexpr double unit = 1000.0 * duration::period::num / duration::period::den;
    const double time = tape.word();
    // Fine units are counted as integers, since nanoseconds since 1970 are too many for a `double`.
    value =
        T(duration(unit < 1 ? number_as<count>(time) * number_as<count>(per_millisecond<duration>)
                            : number_as<count>(time / unit)));
  }
};

template <class T>
  requires same<T, std::string>
struct data_reader<T> {
  static wire::id make() { return thunk::text_reader()(__builtin_inf()); }
  static void fill(T& value, wire::tape& tape) {
    const auto size = static_cast<std::size_t>(tape.word());
    value.assign(tape.bytes(size), size);
  }
};

template <std::size_t N>
struct data_reader<char[N]> {
  static wire::id make() { return thunk::text_reader()(N - 1); }
  static void fill(char (&value)[N], wire::tape& tape) {
    const auto size = static_cast<std::size_t>(tape.word());
    __builtin_memcpy(value, tape.bytes(size), size);
    __builtin_memset(value + size, 0, N - size);
  }
};

template <class T>
  requires(std::is_class_v<T> && is_handle<T>) || is_nullish<T> ||
          (is_declared_enum<T> && !is_integer_enum<T>)
struct data_reader<T> {
  static wire::id make() {
    if constexpr (same<T, any> || same<T, string>) {
      return thunk::handle_reader()(0, same<T, string>);
    } else {
      return thunk::handle_reader()(wire::entry_address<&test>(), false);
    }
  }
  static void fill(T& value, wire::tape& tape) {
    value = take<T>(static_cast<wire::id>(tape.word()));
  }

 private:
  static double test(void*, double value, double, double) {
    return has_type<type_of<T>, deepest_test>(
        handle(wire::adopted{static_cast<wire::id>(value)}).jst_id());
  }
};

template <class T>
struct data_reader<std::optional<T>> {
  static wire::id make() { return thunk::optional_reader()(reader_for<T>()); }
  static void fill(std::optional<T>& value, wire::tape& tape) {
    if (tape.word() == 0) return value.reset();
    detail::fill(value.emplace(blank<T>()), tape);
  }
};

template <class First, class Second>
struct data_reader<std::pair<First, Second>> {
  static wire::id make() { return thunk::pair_reader()(reader_for<First>(), reader_for<Second>()); }
  static void fill(std::pair<First, Second>& value, wire::tape& tape) {
    detail::fill(value.first, tape);
    detail::fill(value.second, tape);
  }
};

template <class T>
concept is_fixed_list = std::is_array_v<T> || requires(T& list) {
  std::tuple_size<T>::value;
  list.fill(list[0]);
};

template <class T>
concept is_growing_list = requires(T& list) { list.insert(list.end(), std::move(*list.begin())); };

template <class T>
  requires(!found<type_of<T>> && !is_struct<T> && !is_map<T> &&
           (is_fixed_list<T> || is_growing_list<T>))
struct data_reader<T> {
  using element = plain<range_element<T>>;
  using block = if_else<is_contiguous<T>, typed_array_for<element>, none>;

  static wire::id make() {
    double length = -1;
    if constexpr (is_fixed_list<T>) length = fixed_length();
    wire::id name = 0;
    if constexpr (found<block>) name = block::name();
    return thunk::list_reader()(reader_for<element>(), length, name);
  }

  static void fill(T& list, wire::tape& tape) {
    const double written = tape.word();
    const auto count = static_cast<std::size_t>(__builtin_fabs(written));
    if constexpr (is_fixed_list<T>) {
      fill_in_place(list, written < 0, tape);
    } else if constexpr (std::is_default_constructible_v<element> && is_contiguous<T>) {
      list.clear();
      list.resize(count);
      fill_in_place(list, written < 0, tape);
    } else {
      list.clear();
      for (std::size_t i = 0; i < count; ++i) list.insert(list.end(), filled<element>(tape));
    }
  }

 private:
  static constexpr std::size_t fixed_length() {
    if constexpr (std::is_array_v<T>) {
      return std::extent_v<T>;
    } else {
      return std::tuple_size<T>::value;
    }
  }

  static void fill_in_place(T& list, [[maybe_unused]] bool is_block, wire::tape& tape) {
    if constexpr (found<block>) {
      const std::size_t size = std::size(list) * sizeof(element);
      if (is_block)
        return static_cast<void>(__builtin_memcpy(std::data(list), tape.bytes(size), size));
    }
    for (element& each : list) detail::fill(each, tape);
  }
};

template <is_map T>
struct data_reader<T> {
  using key = typename T::key_type;
  using mapped = typename T::mapped_type;

  static wire::id make() {
    return thunk::map_reader()(reader_for<key>(), reader_for<mapped>(), is_number_key<key>);
  }
  static void fill(T& map, wire::tape& tape) {
    map.clear();
    for (double count = tape.word(); count > 0; --count) {
      detail::fill(map.insert_or_assign(filled<key>(tape), blank<mapped>()).first->second, tape);
    }
  }
};

// With the default stack of 64 kB, C++ can fill and destroy data of this depth even at -O0.
inline constexpr int deepest_data = 128;

// A test of the number `v` that spares most values the call of their reader.
template <class T>
inline constexpr const char* quick_test = same<T, double>  ? "true"
                                          : same<T, float> ? "v<1e38&&v>-1e38"
                                          : same<T, int>   ? "(v|0)==v"
                                                           : nullptr;

// `r` are the readers of the fields and `k` their keys. Each struct has code of its own, so that
// the engine sees one key and one reader at each place.
template <class... T>
constexpr auto write_field_reads() {
  text_builder<160 * sizeof...(T) + 96> code;
  int position = 0;
  const auto add = [&](const char* pattern) {
    for (; *pattern; ++pattern) {
      if (*pattern != '#') code.add(*pattern);
      for (int unit = 100; *pattern == '#' && unit > 0; unit /= 10) {
        if (position >= unit || unit == 1) code.add(static_cast<char>('0' + position / unit % 10));
      }
    }
  };
  add("{return Emval.toHandle(function(r,k){return function(o,t){var v;");
  for (const char* test : std::initializer_list<const char*>{quick_test<T>...}) {
    add("v=o[k[#]];");
    if (test) {
      add("if(typeof v=='number'&&t.size<t.words.length&&");
      add(test);
      add(")t.words[t.size++]=v;else ");
    }
    add("if(!r[#](v,t))return #;");
    ++position;
  }
  add("return -1}})}");
  return code;
}

template <class T, class Fields = struct_fields<T>>
struct struct_reader;
template <class T, class... Field>
struct struct_reader<T, list<Field...>> {
  static wire::id make() {
    constexpr auto draft = write_field_reads<typename Field::type...>();
    __attribute__((section("em_asm"), aligned(1))) static constexpr script<draft.size> code(
        draft.chars);
    return thunk::struct_reader()(emscripten_asm_const_int(code.chars, ""), struct_keys<T>(),
                                  deepest_data);
  }

  static void add_fields([[maybe_unused]] wire::id reader) {
    (thunk::add_field_reader()(reader, reader_for<typename Field::type>()), ...);
  }

  static void fill([[maybe_unused]] T& value, [[maybe_unused]] wire::tape& tape) {
    (detail::fill(value.*Field::member, tape), ...);
  }
};

template <is_struct T>
struct data_reader<T> : struct_reader<T> {};

// The value as a `T`, with numbers converted by `number_as`. Other faults throw a `TypeError`.
template <class T>
T cast_data(int passed) {
  wire::tape tape;
  if (const wire::id error = tape.record(reader_for<T>(), passed, true)) {
    thunk::raise()(wire::owned_slot(error).passed());
  }
  return filled<T>(tape);
}

}  // namespace tc::jst::detail
