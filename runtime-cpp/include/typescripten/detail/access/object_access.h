// What the handles of objects share: `->`, `[]`, `set` and iteration.
#pragma once

#include "keyed_member.h"

namespace tc::jst::detail {

// How a `T` is iterated, if it can be; see `range.h`.
template <class T>
struct range_of {};

// A second base of a handle, since each layer of inherited constructors costs compile time. The
// `Shape` parameters delay the search for index signatures until one is used.
template <class Self>
struct object_access {
  /// Reaches the members of the JavaScript type.
  TC_JS_INLINE auto operator->() const { return arrow<Self>(jst_object()); }

  /// Iterates whatever JavaScript can iterate.
  template <class Shape = Self>
  typename range_of<Shape>::iterator begin() const {
    return range_of<Shape>::begin(jst_object());
  }

  template <class Shape = Self>
  typename range_of<Shape>::iterator end() const {
    return range_of<Shape>::end(jst_object());
  }

  // A declared or inferred member, by its key: `x["key"_s]`.
  template <fixed_text Key, class Shape = Self, class T = member_at<Shape, literal<Key>>>
    requires found<T>
  TC_JS_INLINE read_only<value_of_type<T>> operator[](literal<Key>) const {
    return get_member<T>(jst_object(), wire::literal_id(Key.chars, Key.size));
  }

  /// Reads by an index signature. The result is a copy: write with `set`.
  template <class Key, class Shape = Self>
    requires found<index_for<Shape, Key>>
  TC_JS_INLINE read_only<result_of<element_at<Shape, Key>>> operator[](const Key& key) const {
    return get_at<element_at<Shape, Key>>(jst_object(), key);
  }

  /// Writes by an index signature.
  template <class Key, class Shape = Self, class A = braces_for<element_at<Shape, Key>>>
    requires is_writable_at<Shape, Key> && (argument_fits<element_at<Shape, Key>, A>())
  TC_JS_INLINE void set(const Key& key, A&& element) const {
    set_at(jst_object(), key, pass_one<element_at<Shape, Key>>(static_cast<A&&>(element)));
  }

  // For an element that is a literal.
  template <class Key, class Shape = Self>
    requires is_writable_at<Shape, Key> && takes_only_literals<element_at<Shape, Key>>
  void set(const Key& key, std::type_identity_t<in<element_at<Shape, Key>>>&& element) const {
    set_at(jst_object(), key, element);
  }

 private:
  TC_JS_INLINE wire::id jst_object() const { return static_cast<const Self*>(this)->jst_id(); }
};

}  // namespace tc::jst::detail
