// Which strings a type takes.
#pragma once

#include "relation.h"

namespace tc::jst::detail {

template <class... T>
constexpr bool lists_text(list<T...>, [[maybe_unused]] key_hash text) {
  for (bool listed : {false, texts_of<T>.find(text) >= 0 ...}) {
    if (listed) return true;
  }
  return false;
}

// Whether `text` is a value of type `T`.
template <class T>
constexpr bool allows_text(const char* text, std::size_t size) {
  if constexpr (assignable<string, T, rules::argument>) {
    return true;
  } else {
    return detail::lists_text(alternatives<T>(), hash_key(text, size));
  }
}

template <class... T>
constexpr bool has_literal_type(list<T...>) {
  return any_true<is_literal_type<T>...>;
}

// Whether `T` takes some strings, but not all.
template <class T>
inline constexpr bool takes_only_literals =
    detail::has_literal_type(alternatives<T>()) && !assignable<string, T>;

// Whether `From` is a literal type whose strings are all among the literals of `To`.
template <class From, class To>
constexpr bool lists_all_texts() {
  if constexpr (is_literal_type<From>) {
    for (int i = 0; i < texts_of<From>.size; ++i) {
      if (!detail::lists_text(alternatives<To>(), texts_of<From>.hashes[i])) return false;
    }
  }
  return is_literal_type<From>;
}

}  // namespace tc::jst::detail
