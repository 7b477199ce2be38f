// Conditional types.
//
// A declaration has `check`, `pattern`, `yes` and `no`, in which each `infer` is a `var`; the count
// `inferred`; and `distributed`, the position of the argument over whose members it is spread, or
// -1.
#pragma once

#include "../types/key_text.h"
#include "infer.h"

namespace tc::jst {

/// The placeholder of a conditional or mapped type, which `resolve` decides.
template <class Declaration>
struct conditional;

namespace detail {

template <class D>
concept is_mapping = requires { D::jst_optionality; };

// Defined in `mapped.h`.
template <class D>
struct mapped_type;

template <is_mapping D>
mapped_type<D> choose_branch();

template <class D>
  requires(!is_mapping<D>)
auto choose_branch() {
  using check = resolve<typename D::check>;
  using pattern = resolve<typename D::pattern>;
  using unknown = no_bindings<D::inferred>;
  using bindings = typename unknown_as_any<typename unified<unknown, pattern, check>::type>::type;
  if constexpr (same<check, any> && (D::distributed >= 0 || same<pattern, never>)) {
    return unite<resolve<typename D::yes, bindings>, resolve<typename D::no, bindings>>();
  } else if constexpr (assignable<check, resolve<pattern, bindings>, rules::argument>) {
    return is<resolve<typename D::yes, bindings>>();
  } else {
    return is<resolve<typename D::no, bindings>>();
  }
}

template <template <class...> class C, class... A>
auto apply_to(list<A...>) -> decltype(choose_branch<C<A...>>());

template <template <class...> class C, int Position, class Arguments, class... Member>
auto distribute(list<Member...>) -> unite<
    typename decltype(detail::apply_to<C>(with_binding<Position, Member, Arguments>()))::type...>;

// Whether the type keeps some members of a union and drops the others, as `Exclude` does.
template <class D>
constexpr bool is_filter() {
  if constexpr (is_mapping<D>) {
    return false;
  } else {
    return same<list<typename D::yes, typename D::no>, list<never, typename D::check>> ||
           same<list<typename D::yes, typename D::no>, list<typename D::check, never>>;
  }
}

// A mapped type over a union of arrays is one array.
template <class D>
constexpr int distributed_position() {
  if constexpr (is_mapping<D>) {
    return D::jst_maps_array ? -1 : D::distributed;
  } else {
    return D::distributed;
  }
}

template <template <class...> class C, class... A>
auto decide(is<C<A...>>) {
  constexpr int position = distributed_position<C<A...>>();
  if constexpr (position < 0) {
    return decltype(choose_branch<C<A...>>())();
  } else if constexpr (is_filter<C<A...>>()) {
    // A pattern that is `any` stands for keys that could not be computed.
    constexpr bool is_unknown = same<resolve<typename C<A...>::pattern>, any>;
    using members = if_else<is_unknown, list<any>, single_members<nth<position, list<A...>>>>;
    return decltype(detail::distribute<C, position, list<A...>>(members()))();
  } else {
    using members = typename flat_members<nth<position, list<A...>>>::type;
    return decltype(detail::distribute<C, position, list<A...>>(members()))();
  }
}

template <class D>
auto decide(is<D>) {
  return decltype(choose_branch<D>())();
}

template <class D>
  requires(!is_open<D>)
struct evaluated<conditional<D>> : decltype(detail::decide(is<D>())){};

}  // namespace detail

/// A generic alias of which TypeScript knows more for its default arguments than for any others.
template <class Arguments, class Defaults, class WithDefaults, class Otherwise>
using by_default = resolve<
    detail::if_else<detail::same<resolve<Arguments>, resolve<Defaults>>, WithDefaults, Otherwise>>;

}  // namespace tc::jst
