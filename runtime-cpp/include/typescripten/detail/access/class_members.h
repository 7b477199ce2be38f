// The members that `TC_JS_CLASS` lists: each is defined in JavaScript if it fits the base.
#pragma once

#include "base_class.h"
#include "member_call.h"
#include "method_probe.h"

namespace tc::jst::detail {

// `TC_JS_CLASS` has an error message for each but the first.
enum class verdict { fits, is_unknown, cannot_cross, does_not_fit };

template <verdict Verdict>
using verdict_is = std::integral_constant<verdict, Verdict>;

template <class... P>
constexpr bool are_received(list<P...>) {
  return all_true<found<received<P>>...>;
}

template <class Declared, class Returned>
constexpr bool result_crosses() {
  if constexpr (same<Declared, void> || same<Returned, void>) {
    return true;
  } else {
    return accepts<Declared, Returned>;
  }
}

template <class R, class... A>
auto result_in(is<function<R(A...)>>) -> is<R>;

// One listed member of `T`. `Address` picks the member, and `Probe` calls the base's of that name.
template <class T, fixed_text Name, class Address, class Probe, class StaticProbe>
class listed_member {
  using base = typename T::jst_base;
  using role = wire::member_role;
  static constexpr std::size_t size = key_size<base, Name>();

  template <class Pointer>
  struct declared {
    static constexpr bool is_static = std::is_pointer_v<Pointer>;
    using probe = if_else<is_static, StaticProbe, Probe>;
    using subject = if_else<is_static, base, subclass_members<base>>;
    using listed = if_else<is_static, none, inherited_property<base, hash_key(Name.chars, size)>>;
    // Statics, and members whose keys are symbols, are not among the traits.
    static auto find() {
      if constexpr (found<listed>) {
        return is<listed>();
      } else {
        return is<if_else<found<probed_result<probe, subject, list<>>>, method, none>>();
      }
    }
    // The type of the base's property, or `method`, or `none`.
    using type = typename decltype(find())::type;

    static auto find_value() {
      if constexpr (is_static && found<type>) {
        return is<probed_result<probe, subject, list<>>>();
      } else {
        return is<first_found<type, any>>();
      }
    }
    // The same for a member that is a property in C++.
    using value = typename decltype(find_value())::type;
  };

  // Defines `Call` in the role if it fits the function type `Target`.
  template <class Pointer, class Call, class Target>
  static auto define(wire::id kind, role as) {
    using call = plan<Call, list<>>;
    using function_type = callback_type<Target, Call>;
    if constexpr (!detail::are_received(typename call::parameters())) {
      return verdict_is<verdict::cannot_cross>();
    } else if constexpr (!found<function_type>) {
      return verdict_is<verdict::does_not_fit>();
    } else if constexpr (!result_crosses<typename decltype(detail::result_in(
                                             is<function_type>()))::type,
                                         typename call::result>()) {
      return verdict_is<verdict::cannot_cross>();
    } else {
      using chosen = closure_for<Target, Call>;
      thunk::define_member()(kind, wire::text_slot(Name.chars, size).passed(), static_cast<int>(as),
                             std::is_pointer_v<Pointer>, chosen::entry(), chosen::layout);
      return verdict_is<verdict::fits>();
    }
  }

  template <class Pointer, class Call>
  static auto define_getter(wire::id kind) {
    using value = typename declared<Pointer>::value;
    if constexpr (same<value, method>) {
      return verdict_is<verdict::does_not_fit>();
    } else {
      return define<Pointer, Call, function<value()>>(kind, role::getter);
    }
  }

  template <class Pointer, class Call>
  static auto define_setter(wire::id kind, role as = role::setter) {
    using value = typename declared<Pointer>::value;
    if constexpr (same<value, method> || same<value, void>) {
      return verdict_is<verdict::does_not_fit>();
    } else {
      return define<Pointer, Call, function<void(value)>>(kind, as);
    }
  }

  // A field that cannot take all that JavaScript may assign is read-only.
  template <auto Member>
  static auto define_field(wire::id kind) {
    using Pointer = decltype(Member);
    using Value = typename pointee<Pointer>::type;
    const auto outcome = define_getter<Pointer, member_call<T, Member, list<plain<Value>>>>(kind);
    if constexpr (!std::is_const_v<Value>) {
      define_setter<Pointer, member_call<T, Member, list<void, Value>>>(kind, role::field_setter);
    }
    return outcome;
  }

  template <auto Member>
  static auto define_function(wire::id kind) {
    using Pointer = decltype(Member);
    using Call = call_of<T, Member>;
    using in_base = declared<Pointer>;
    using type = typename in_base::type;
    using parameters = typename plan<Call, list<>>::parameters;
    constexpr bool has_result = !same<typename plan<Call, list<>>::result, void>;
    constexpr bool may_be_getter = parameters::size == 0 && has_result;
    if constexpr (!detail::are_received(parameters())) {
      return verdict_is<verdict::cannot_cross>();
    } else if constexpr (may_be_getter &&
                         (in_base::is_static || same<type, any> || same<type, object>)) {
      return define_getter<Pointer, Call>(kind);
    } else if constexpr (!found<type>) {
      return define<Pointer, Call, any>(kind, role::method);
    } else if constexpr (same<type, method>) {
      using R = probed_result<typename in_base::probe, typename in_base::subject, parameters>;
      if constexpr (found<R>) {
        return define<Pointer, Call, function<R(rest<any>)>>(kind, role::method);
      } else {
        return verdict_is<verdict::does_not_fit>();
      }
    } else if constexpr (found<callback_type<type, Call>>) {
      return define<Pointer, Call, type>(kind, role::method);
    } else if constexpr (may_be_getter) {
      return define_getter<Pointer, Call>(kind);
    } else if constexpr (parameters::size == 1 && !has_result) {
      return define_setter<Pointer, Call>(kind);
    } else {
      return verdict_is<verdict::does_not_fit>();
    }
  }

  // A deleted setter cannot be picked, and leaves the property read-only.
  template <auto Getter>
  static auto define_accessors(wire::id kind) {
    using Read = call_of<T, Getter>;
    const auto outcome = define_getter<decltype(Getter), Read>(kind);
    if constexpr (same<own_signature<Read>, list<void>>) {
      return verdict_is<verdict::is_unknown>();
    } else if constexpr (decltype(outcome)::value != verdict::fits ||
                         !std::is_invocable_v<Address, pick_setter<T>>) {
      return outcome;
    } else {
      constexpr auto setter = std::invoke_result_t<Address, pick_setter<T>>::value;
      using signature = own_signature<call_of<T, setter>>;
      if constexpr (signature::size == 2 && same<nth<0, signature>, void>) {
        return define_setter<plain<decltype(setter)>, call_of<T, setter>>(kind);
      } else {
        return verdict_is<verdict::is_unknown>();
      }
    }
  }

 public:
  static auto define_in(wire::id kind) {
    if constexpr (std::is_invocable_v<Address, pick_only<T>>) {
      constexpr auto member = std::invoke_result_t<Address, pick_only<T>>::value;
      using Member = typename pointee<plain<decltype(member)>>::type;
      if constexpr (!std::is_function_v<Member>) {
        return define_field<member>(kind);
      } else if constexpr (found<typename signature_of_call<Member>::type>) {
        return define_function<member>(kind);
      } else {
        return verdict_is<verdict::is_unknown>();
      }
    } else if constexpr (std::is_invocable_v<Address, pick_getter<T>>) {
      constexpr auto getter = std::invoke_result_t<Address, pick_getter<T>>::value;
      return define_accessors<getter>(kind);
    } else {
      return verdict_is<verdict::is_unknown>();
    }
  }
};

template <class T, fixed_text Name, class Address, class Probe, class StaticProbe, class Report>
void define_listed(wire::id kind, Address, Probe, StaticProbe, Report report) {
  report(listed_member<T, Name, Address, Probe, StaticProbe>::define_in(kind));
}

template <class T>
struct listed_names
    : joined<typename T::jst_names, typename listed_names<typename T::jst_parent>::type> {};
template <>
struct listed_names<none> : is<list<>> {};

template <class T>
constexpr bool check_listed_class() {
  using base = typename T::jst_base;
  return detail::implements_all<base, typename listed_names<T>::type>(lineage<base>());
}

// The handle of the class's kind, made once per thread; see `class_script.h`.
template <class T>
wire::id kind_of() {
  static TC_JS_PER_THREAD wire::id kind;
  if (kind) return kind;
  using parent = parent_class<typename T::jst_base>;
  wire::id parent_kind = 0;
  wire::slot base = wire::borrowed_slot(wire::absent);
  if constexpr (found<typename T::jst_parent>) {
    parent_kind = kind_of<typename T::jst_parent>();
  } else if constexpr (found<parent>) {
    base = wire::owned_slot(thunk::value_at()(wire::json_id(declaration_of<parent>::path)));
  }
  kind = thunk::new_class()(
      wire::text_slot(T::jst_name(), __builtin_strlen(T::jst_name())).passed(), base.passed(),
      parent_kind, class_constructor<T>::entry(), wire::entry_address<&lifetime<T>::destroy>(),
      wire::entry_address<&lifetime<T>::discard>());
  T::jst_define_members(kind);
  return kind;
}

}  // namespace tc::jst::detail
