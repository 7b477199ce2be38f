// `ref<D>`: a handle of an interface or class.
#pragma once

#include "detail/access/object_access.h"
#include "detail/arguments/containers.h"
#include "fields.h"

namespace tc::jst {
namespace detail {

template <class Self>
struct ref_base : value<Self>, object_access<Self> {
  using value<Self>::value;
  using jst_self = Self;

 protected:
  // The class object, found once per thread.
  static wire::slot jst_class() {
    static TC_JS_PER_THREAD wire::id known;
    if (!known) known = thunk::value_at()(wire::json_id(declaration_of<Self>::path));
    return wire::borrowed_slot(known);
  }

 public:
  // `{}`, for a type that needs no member.
  template <class T = Self>
    requires(detail::requires_no_member(lineage<T>()))
  explicit ref_base(create_js_object_t) : value<Self>(wire::adopted{thunk::new_object()()}) {}

  // An array with the elements of a list.
  template <class T = Self>
    requires is_array_type<T>
  explicit ref_base(create_js_object_t,
                    std::initializer_list<std::type_identity_t<in<element_for<T>>>> elements)
      TC_JS_RANK_1(0)
      : value<Self>(elements) {}

  template <class T = Self, class Fields = fields<element_for<T>>,
            class = std::enable_if_t<is_array_type<T> && found<Fields>>>
  explicit ref_base(create_js_object_t,
                    std::initializer_list<std::type_identity_t<Fields>> elements)
      : value<Self>(elements) {}
};

// A header gives each of its types the name by which clang prints it. Clang takes that attribute
// after the definition of a template only if the definition has one too.
using unnamed_ref = ref<none>;

}  // namespace detail

/// The declaration's `jst_statics` adds constructors, statics, nested types and call signatures.
template <class Declaration>
struct [[clang::preferred_name(detail::unnamed_ref)]] ref
    : Declaration::template jst_statics<detail::ref_base<ref<Declaration>>> {
 private:
  using jst_base = typename Declaration::template jst_statics<detail::ref_base<ref>>;

 public:
  using jst_base::jst_base;
  ref(const ref&) = default;
  ref(ref&&) = default;
  TC_JS_ASSIGNABLE(ref)

  // An array with the elements of a C++ range. Not inherited, so that it wins over `...items`.
  // Other types get another tag, or this would hide their constructor that takes one literal.
  template <class A>
    requires detail::is_array_type<ref> && detail::is_cpp_range<A> && detail::accepts<ref, A>
  explicit ref(detail::if_else<detail::is_array_type<ref>, create_js_object_t, list<>>,
               A&& elements)
      : jst_base(static_cast<A&&>(elements)) {}
};

}  // namespace tc::jst
