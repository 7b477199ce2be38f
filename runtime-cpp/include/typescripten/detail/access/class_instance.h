// The C++ object behind a JavaScript instance: how it is constructed and destroyed.
#pragma once

#include <new>

#include "class_script.h"

namespace tc::jst::detail {

// The base of every `extends`. Its address is the context of the instance's calls.
class class_instance {
 public:
  class_instance(const class_instance&) = delete;  // JavaScript owns the object; copy self().
  class_instance& operator=(const class_instance&) = delete;
  static void* operator new(std::size_t) = delete;  // Write jst::create<T>(...).

  wire::adopted jst_object() const { return {thunk::self_of()(jst_weak())}; }
  wire::id jst_weak() const { return home_.check(), weak_; }

 protected:
  explicit class_instance(const wire::slot& values)
      : weak_(thunk::construct_base()(wire::address(this), values.passed())) {}

 private:
  // Released with the memory: a JavaScript exception in a constructor may skip all destructors.
  wire::id weak_;
  [[no_unique_address]] wire::home_thread home_;
};

template <class T>
T* instance_at(void* context) {
  return static_cast<T*>(static_cast<class_instance*>(context));
}

template <class T>
struct lifetime {
  // If the constructor throws, JavaScript calls `discard`.
  template <class... A>
  static void construct(A&&... values) {
    void* const memory = ::operator new(sizeof(T), std::align_val_t(alignof(T)));
    thunk::note_instance_memory()(wire::address(memory), sizeof(T));
    ::new (memory) T(static_cast<A&&>(values)...);
  }

  static double discard(void* memory, double weak, double, double) {
    wire::release(static_cast<wire::id>(weak));
    ::operator delete(memory, std::align_val_t(alignof(T)));
    return 0;
  }

  static double destroy(void* context, double, double, double) {
    T* const object = instance_at<T>(context);
    const wire::id weak = object->jst_weak();
    object->T::~T();
    return discard(object, weak, 0, 0);
  }
};

// C++ cannot name a constructor's parameters. So each is given a value that converts to anything
// that JavaScript can pass, and the conversion that is chosen defines a friend that tells its type.
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wundefined-inline"
#pragma clang diagnostic ignored "-Wunused-function"
template <class T, int Count, int I>
struct parameter_place {
  friend auto parameter_type(parameter_place);
};

template <class Place, class P>
struct parameter_record {
  friend auto parameter_type(Place) { return is<P>(); }
};
#pragma clang diagnostic pop

template <class Place>
struct parameter_finder {
  // The exception specification is instantiated only for the conversion that is chosen.
  template <class P, class = std::enable_if_t<found<received<plain<P>>>>>
  operator P() const noexcept(sizeof(parameter_record<Place, plain<P>>) > 0);
};

template <class T, int... I>
auto find_parameters(std::integer_sequence<int, I...>) {
  if constexpr (std::is_constructible_v<T,
                                        parameter_finder<parameter_place<T, sizeof...(I), I>>...>) {
    static_cast<void>(noexcept(T(parameter_finder<parameter_place<T, sizeof...(I), I>>()...)));
    return is<
        list<typename decltype(parameter_type(parameter_place<T, sizeof...(I), I>()))::type...>>();
  } else {
    return is<none>();
  }
}

// The C++ types of the constructor with so many parameters, or `none`.
template <class T, int Count>
using constructor_parameters =
    typename decltype(find_parameters<T>(std::make_integer_sequence<int, Count>()))::type;

inline constexpr int most_constructor_parameters = 12;

template <class Short, class Long>
inline constexpr bool is_prefix = false;
template <class... Long>
inline constexpr bool is_prefix<list<>, list<Long...>> = true;
template <class First, class... Short, class... Long>
inline constexpr bool is_prefix<list<First, Short...>, list<First, Long...>> =
    is_prefix<list<Short...>, list<Long...>>;

// How JavaScript constructs a `T`. Parameters with defaults are optional.
template <class T, class = std::make_integer_sequence<int, most_constructor_parameters + 1>>
struct class_constructor;
template <class T, int... Count>
struct class_constructor<T, std::integer_sequence<int, Count...>> {
  static constexpr int fewest = first_true({found<constructor_parameters<T, Count>>...});
  static constexpr int most =
      fewest < 0
          ? 0
          : most_constructor_parameters -
                first_true(
                    {found<constructor_parameters<T, most_constructor_parameters - Count>>...});
  using parameters = constructor_parameters<T, most>;

  // Whether one JavaScript signature describes all the constructors.
  static constexpr bool exists =
      fewest >= 0 && all_true<(Count < fewest || Count > most ||
                               is_prefix<constructor_parameters<T, Count>, parameters>)...>;

  static double entry() {
    if constexpr (exists) {
      return wire::entry_address<&make<fewest>>();
    } else {
      return 0;
    }
  }

  template <class Instance, int... I>
  static auto signature(std::integer_sequence<int, I...>)
      -> function<Instance(if_else<(I < fewest), received<nth<I, parameters>>,
                                   union_t<received<nth<I, parameters>>, undefined>>...)>*;

 private:
  template <int Taken>
  static double make(void*, double given, double, double) {
    if constexpr (Taken < most) {
      if (given > Taken) return make<Taken + 1>(nullptr, given, 0, 0);
    }
    make_from(std::make_integer_sequence<int, Taken>());
    return 0;
  }

  template <int... I>
  static void make_from(std::integer_sequence<int, I...>) {
    lifetime<T>::construct(take_as<nth<I, parameters>>(thunk::constructor_argument()(I))...);
  }
};

}  // namespace tc::jst::detail
