// What a JavaScript class or interface shows a C++ class that extends it.
#pragma once

#include "../types/key_text.h"
#include "type_test.h"

namespace tc::jst::detail {

template <class... D>
auto first_class(list<ref<D>...>)
    -> is<nth<first_true({(D::is_class && D::path != nullptr)...}), list<ref<D>...>>>;

// The class that the JavaScript class extends, or `none` if `Base` is a plain interface.
template <class Base>
using parent_class = typename decltype(detail::first_class(lineage<Base>()))::type;

template <class D>
concept has_protected = requires { typename D::jst_protected; };

template <key_hash Key, class D>
auto own_protected() {
  if constexpr (has_protected<D>) {
    using members = typename D::jst_protected;
    return is<resolve<nth<keys_of<members>.find(Key), typename members::types>>>();
  } else {
    return is<none>();
  }
}

template <key_hash Key, class... D>
auto find_protected(list<ref<D>...>)
    -> is<first_found<typename decltype(own_protected<Key, D>())::type...>>;

// The type of a public or protected member, or `none`.
template <class Base, key_hash Key>
using inherited_property =
    first_found<property<Base, Key>,
                typename decltype(detail::find_protected<Key>(lineage<Base>()))::type>;

template <int First, class... D>
constexpr bool has_protected_from(list<ref<D>...>) {
  int position = 0;
  return first_true({(position++ >= First && has_protected<D>)...}) >= 0;
}

template <class Base, int I>
struct protected_layer;

// The members of `Base` from its ancestor at position `I` down, with the protected ones.
template <class Base, int I = 0>
using subclass_members =
    if_else<detail::has_protected_from<I>(lineage<Base>()), protected_layer<Base, I>,
            if_else<I == 0, members_of<Base>, inherited<Base, I>>>;

template <class D, class Below>
struct with_protected : is<Below> {};
template <has_protected D, class Below>
struct with_protected<D, Below> : is<typename D::template jst_protected_members<Below>> {};

template <class Base, int I>
struct protected_layer
    : declaration_of<nth<I, lineage<Base>>>::template jst_members<typename with_protected<
          declaration_of<nth<I, lineage<Base>>>, subclass_members<Base, I + 1>>::type> {
  using jst_self = Base;
};

// What `super()` gives, and the result of `->` on `self()`. It owns the handle.
template <class Base>
class subclass_arrow {
 public:
  explicit subclass_arrow(wire::adopted value) : value_(value) {
    receiver_access::id(members_) = value.handle;
  }
  const subclass_members<Base>* operator->() const { return &members_; }

 private:
  handle value_;
  subclass_members<Base> members_;
};

template <class Function>
struct super_parameters : is<list<>> {};
template <class R, class... P>
struct super_parameters<function<R(P...)>> : is<list<list<P...>>> {};
template <class Function>
struct super_parameters<abstract<Function>> : super_parameters<Function> {};

template <class... Function>
auto parameter_lists(list<Function...>) -> joined<typename super_parameters<Function>::type...>;

template <class Class>
auto find_super_calls() {
  using D = declaration_of<Class>;
  if constexpr (!found<Class>) {
    return is<list<list<>>>();
  } else if constexpr (requires { typename D::jst_super_calls; }) {
    return decltype(detail::parameter_lists(resolve<typename D::jst_super_calls>()))();
  } else {
    return super_parameters<construct_signature<resolve<typename D::value>>>();
  }
}

// The parameter lists of the constructors that a subclass may call. Of several public
// constructors only the last is listed, since the handle's own constructors tell of the others.
template <class Base>
using super_calls = typename decltype(find_super_calls<parent_class<Base>>())::type;

template <class Base>
using last_super_call = nth<super_calls<Base>::size - 1, super_calls<Base>>;

template <class Base, class... A, class... Parameters>
auto fitting_super_call(list<A...>, list<Parameters...>) {
  constexpr int position = first_true({accepts_all<Parameters, A...>...});
  if constexpr (position >= 0 || !found<parent_class<Base>>) {
    return is<nth<position, list<Parameters...>>>();
  } else if constexpr (std::is_constructible_v<parent_class<Base>, create_js_object_t, A...>) {
    return is<if_else<all_true<accepts<any, A>...>, list<rest<any>>, none>>();
  } else {
    return is<none>();
  }
}

// The parameters of the constructor that takes these arguments, or `none`.
template <class Base, class... A>
using super_call_for =
    typename decltype(detail::fitting_super_call<Base>(list<A...>(), super_calls<Base>()))::type;

// The key that a C++ name stands for: `delete_` is `delete` if the base has that.
template <class Base, fixed_text Name>
constexpr std::size_t key_size() {
  if constexpr (Name.chars[Name.size - 1] != '_') {
    return Name.size;
  } else {
    return Name.size - (!found<inherited_property<Base, hash_key(Name.chars, Name.size)>> &&
                        found<inherited_property<Base, hash_key(Name.chars, Name.size - 1)>>);
  }
}

template <class Base, class Name>
inline constexpr key_hash listed_key = 0;
template <class Base, fixed_text Name>
inline constexpr key_hash listed_key<Base, literal<Name>> =
    hash_key(Name.chars, key_size<Base, Name>());

// What a generated `jst_abstract` asks of the names in `TC_JS_CLASS`.
template <class Base, class Names>
struct listed_keys;
template <class Base, class... Name>
struct listed_keys<Base, list<Name...>> {
  static constexpr bool has(key_hash key) {
    return first_true({(listed_key<Base, Name> == key)...}) >= 0 && key != 0;
  }

  template <fixed_text Key>
  static constexpr bool lists = has(hash_key(Key.chars, Key.size));
};

// Never a constant, so that clang's notes show the key that `at` points to.
constexpr bool required_member_is_missing(const char* at) { return *at / (*at - *at) != 0; }

template <class Listed, class D, int I>
constexpr bool lists_required_key() {
  if constexpr (!Listed::has(keys_of<D>.hashes[I])) {
    static_assert(required_member_is_missing(find_key(D::keys, I).start),
                  "the interface requires this member: define it, and list it in TC_JS_CLASS");
  }
  return true;
}

template <class Listed, class D, int... I>
constexpr bool lists_required_keys(std::integer_sequence<int, I...>) {
  return all_true<lists_required_key<Listed, D, required_keys<D>.at[I]>()...>;
}

template <class Listed, class Class, class D>
constexpr bool implements_declaration() {
  if constexpr (same<ref<D>, Class>) {
    if constexpr (requires { typename D::template jst_abstract<Listed>; }) {
      return sizeof(typename D::template jst_abstract<Listed>) > 0;
    }
  } else if constexpr (!contains<ref<D>, lineage<Class>>) {
    return lists_required_keys<Listed, D>(std::make_integer_sequence<int, required_keys<D>.size>());
  }
  return true;
}

// Fails to compile unless `Names` has each abstract member of a class, and each required member of
// an interface.
template <class Base, class Names, class... D>
constexpr bool implements_all(list<ref<D>...>) {
  return all_true<implements_declaration<listed_keys<Base, Names>, parent_class<Base>, D>()...>;
}

}  // namespace tc::jst::detail
