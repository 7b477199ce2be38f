// `ref<D>`: a handle of an interface or class.
#pragma once

#include "indexing.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, new_object, (), , { return Emval.toHandle({}); })
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

template <class Self>
struct ref_base : object_value<Self> {
  using object_value<Self>::object_value;
  using jst_self = Self;

  // `{}`, for a type that needs no member.
  template <class T = Self>
    requires(requires_no_member(lineage<T>()))
  explicit ref_base(create_js_object_t) : object_value<Self>(wire::adopted{thunk::new_object()()}) {}
};

}  // namespace detail

// The declaration's `jst_statics` adds constructors, statics, nested types and call signatures.
template <class Declaration>
struct ref : Declaration::template jst_statics<detail::ref_base<ref<Declaration>>> {
 private:
  using jst_base = typename Declaration::template jst_statics<detail::ref_base<ref>>;

 public:
  using jst_base::jst_base;
};

}  // namespace tc::jst
