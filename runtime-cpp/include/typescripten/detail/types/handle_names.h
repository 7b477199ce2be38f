// Tells a handle by its name alone, where a type may still be incomplete.
#pragma once

#include "forward.h"

namespace tc::jst::detail {

template <class T>
concept names_text = same<T, string> || instance_of<T, one_of>;

template <class T>
concept names_handle =
    names_text<T> || same<T, any> || same<T, object> || same<T, bigint> || same<T, symbol> ||
    instance_of<T, ref> || instance_of<T, union_of> || instance_of<T, tuple> ||
    instance_of<T, function> || instance_of<T, constructor> || instance_of<T, recursive>;

}  // namespace tc::jst::detail
