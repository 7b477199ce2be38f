// C++ classes that JavaScript uses: `extends`, `TC_JS_CLASS`, `create` and `native`.
#pragma once

#include "callback.h"
#include "detail/access/class_members.h"
#include "detail/types/for_each.h"
#include "function.h"

#define TC_JS_CLASS_NAME(Type, name) ::tc::jst::literal<#name>

/// The assertions stand here because only a macro can put the member's name into a message.
#define TC_JS_CLASS_MEMBER(Type, name)                                                          \
  ::tc::jst::detail::define_listed<jst_listed, #name>(                                          \
      jst_kind, [](auto jst_pick) -> ::tc::jst::detail::picked_member<decltype(jst_pick) {      \
      }(&decltype(jst_pick)::owner::name)> { return {}; },                                      \
      [](auto& jst_of, auto... jst_a) -> decltype(jst_of.name(static_cast<decltype(jst_a)&&>(   \
                                          jst_a)...)) (*)() { return nullptr; },                \
      [](auto& jst_of, auto... jst_a)                                                           \
          -> decltype(::tc::jst::detail::plain<decltype(jst_of)>::name(                         \
              static_cast<decltype(jst_a)&&>(jst_a)...)) (*)() { return nullptr; },             \
      [](auto jst_verdict) {                                                                    \
        using jst_is = ::tc::jst::detail::verdict;                                              \
        static_assert(decltype(jst_verdict)::value != jst_is::is_unknown, #Type                 \
                      "::" #name " must be a field, one function, or a getter and a setter");   \
        static_assert(decltype(jst_verdict)::value != jst_is::cannot_cross, #Type               \
                      "::" #name " has a parameter or result that cannot cross to JavaScript"); \
        static_assert(decltype(jst_verdict)::value != jst_is::does_not_fit,                     \
                      #Type "::" #name " does not fit the member of that name in its base");    \
      })

/// Lists the members that JavaScript sees: `TC_JS_CLASS(Tile, draw, area)`. Write it last in a
/// class that derives from `jst::extends`; what follows it is public. A function is a method, and a
/// field or a pair `T name()`, `void name(T)` is a property. So is a static function that only
/// returns.
#define TC_JS_CLASS(Type, ...)                                                            \
 public:                                                                                  \
  using jst_parent = typename Type::jst_listed;                                           \
  using jst_listed = Type;                                                                \
  using jst_names = ::tc::jst::list<TC_JS_FOR_EACH(TC_JS_CLASS_NAME, Type, __VA_ARGS__)>; \
  static constexpr const char* jst_name() { return #Type; }                               \
  static void jst_define_members([[maybe_unused]] ::tc::jst::wire::id jst_kind) {         \
    static_assert(::tc::jst::detail::check_listed_class<Type>());                         \
    _Pragma("clang diagnostic push")                                                      \
        _Pragma("clang diagnostic ignored \"-Wdeprecated-declarations\"")                 \
            TC_JS_FOR_EACH(TC_JS_CLASS_MEMBER, Type, __VA_ARGS__);                        \
    _Pragma("clang diagnostic pop")                                                       \
  }

namespace tc::jst {

template <class Base>
class extends;

namespace detail {

// To declare a subclass's copy constructor, C++ offers an `extends` to the constructors below. A
// type that fits nothing ends that at once; asking whether it is callable would recurse.
template <class Base>
struct native<extends<Base>> : is<class_instance> {};

template <class Parameters, int Count>
using if_may_end_after = std::enable_if_t<may_end_after<Parameters, Count>>;

}  // namespace detail

/// What `self()` gives: a handle of the base type, whose `->` reaches protected members too.
template <class Base>
struct self_handle : Base {
  explicit self_handle(wire::adopted value) : Base(value) {}
  auto operator->() const { return detail::subclass_arrow<Base>({wire::retain(this->jst_id())}); }
};

/// The base of a C++ class that extends the JavaScript class `Base`, or implements that interface.
/// Its constructor is `super(...)`. JavaScript owns the object, and destroys it after collection.
template <class Base>
class extends : public detail::class_instance {
  static_assert(detail::is_ref<Base>, "jst::extends needs a class or an interface");
  static_assert(!detail::declaration_of<Base>::is_class ||
                    detail::same<detail::parent_class<Base>, Base> ||
                    !detail::found<detail::parent_class<Base>>,
                "no module exports this class, so it cannot be extended");

 public:
  using jst_base = Base;
  using jst_listed = detail::none;

  template <class... A, class Parameters = detail::super_call_for<Base, A...>,
            class = std::enable_if_t<detail::found<Parameters>>>
  explicit extends(A&&... values)
      : class_instance(detail::encode_all<Parameters>(static_cast<A&&>(values)...)) {}

  // For literals and braces, from which the template above deduces nothing useful.
  template <class L = detail::last_super_call<Base>, class = detail::if_may_end_after<L, 1>>
  explicit extends(detail::in_at<0, L>&& a) : class_instance(detail::slots<1>(a)) {}
  template <class L = detail::last_super_call<Base>, class = detail::if_may_end_after<L, 2>>
  explicit extends(detail::in_at<0, L>&& a, detail::in_at<1, L>&& b)
      : class_instance(detail::slots<2>(a, b)) {}
  template <class L = detail::last_super_call<Base>, class = detail::if_may_end_after<L, 3>>
  explicit extends(detail::in_at<0, L>&& a, detail::in_at<1, L>&& b, detail::in_at<2, L>&& c)
      : class_instance(detail::slots<3>(a, b, c)) {}

  // For an object literal as the last argument.
  template <class L = detail::last_super_call<Base>, class Fields = detail::last_fields<L, 1>>
  explicit extends(std::type_identity_t<Fields>&& last) TC_JS_RANK_1(0)
      : class_instance(detail::slots<1>(detail::fields_slot(last))) {}
  template <class L = detail::last_super_call<Base>, class Fields = detail::last_fields<L, 2>>
  explicit extends(detail::in_at<0, L>&& a, std::type_identity_t<Fields>&& last) TC_JS_RANK_1(0)
      : class_instance(detail::slots<2>(a, detail::fields_slot(last))) {}
  template <class L = detail::last_super_call<Base>, class Fields = detail::last_fields<L, 3>>
  explicit extends(detail::in_at<0, L>&& a, detail::in_at<1, L>&& b,
                   std::type_identity_t<Fields>&& last) TC_JS_RANK_1(0)
      : class_instance(detail::slots<3>(a, b, detail::fields_slot(last))) {}

  /// JavaScript's `this`. The handle keeps the object alive, so do not store it in a member.
  self_handle<Base> self() const { return self_handle<Base>(jst_object()); }

  /// JavaScript's `super`: `super()->draw()` calls the base's method.
  detail::subclass_arrow<Base> super() const {
    return detail::subclass_arrow<Base>({thunk::super_of()(jst_weak())});
  }
};

namespace detail {

template <class T>
concept is_subclass = std::is_class_v<T> && requires { typename T::jst_listed; };

template <class T>
constexpr void require_listing() {
  static_assert(same<typename T::jst_listed, T>, "this class needs TC_JS_CLASS(Name, members...)");
}

}  // namespace detail

/// The JavaScript class of a C++ class. Its constructor takes what the C++ constructor takes.
template <detail::is_subclass T>
auto value_of() {
  detail::require_listing<T>();
  using made = detail::class_constructor<T>;
  static_assert(made::exists,
                "JavaScript needs one public constructor whose parameters it can pass, and that "
                "calls extends(...) as the base needs; jst::create<T> takes any arguments");
  using signature = decltype(made::template signature<typename T::jst_base>(
      std::make_integer_sequence<int, made::most>()));
  return constructor<std::remove_pointer_t<signature>>(
      wire::adopted{thunk::class_object()(detail::kind_of<T>())});
}

/// Makes an instance of a C++ class, and gives its handle. The arguments may be of any C++ type.
template <detail::is_subclass T, class... A>
  requires std::is_constructible_v<T, A...>
typename T::jst_base create(A&&... values) {
  detail::require_listing<T>();
  auto construct = [&] { detail::lifetime<T>::construct(static_cast<A&&>(values)...); };
  constexpr wire::entry make = [](void* context, double, double, double) {
    return (*static_cast<decltype(construct)*>(context))(), 0.0;
  };
  return typename T::jst_base(wire::adopted{thunk::create_instance()(
      detail::kind_of<T>(), wire::entry_address<make>(), wire::address(&construct))});
}

/// The C++ object behind a handle, or null if it is no `T`. It lives as long as the handle does.
template <detail::is_subclass T>
[[nodiscard]] T* native(const handle& value) {
  detail::require_listing<T>();
  return detail::instance_at<T>(
      wire::pointer_at<void*>(thunk::native_context()(value.jst_id(), detail::kind_of<T>())));
}

}  // namespace tc::jst
