// Arrays and other iterables as C++ ranges.
#pragma once

#include <iterator>

#include "detail/access/object_access.h"
#include "detail/wire/cursor.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(double, length, (int handle), , { return Emval.toValue(handle).length; })
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {

/// Reads an array or array-like by position. It is valid while a handle of that object lives.
template <class T>
class index_iterator {
 public:
  using iterator_category = std::random_access_iterator_tag;
  using value_type = T;
  using difference_type = std::ptrdiff_t;
  using pointer = void;
  using reference = detail::read_only<T>;

  index_iterator() = default;
  index_iterator(wire::id array, difference_type position) : array_(array), position_(position) {}

  TC_JS_INLINE reference operator*() const { return (*this)[0]; }
  TC_JS_INLINE reference operator[](difference_type offset) const {
    return detail::get_at<T>(array_, static_cast<double>(position_ + offset));
  }

  index_iterator& operator+=(difference_type offset) { return position_ += offset, *this; }
  index_iterator& operator-=(difference_type offset) { return *this += -offset; }
  index_iterator& operator++() { return *this += 1; }
  index_iterator& operator--() { return *this -= 1; }
  index_iterator operator++(int) { return {array_, position_++}; }
  index_iterator operator--(int) { return {array_, position_--}; }

  friend index_iterator operator+(index_iterator at, difference_type offset) {
    return at += offset;
  }
  friend index_iterator operator+(difference_type offset, index_iterator at) {
    return at += offset;
  }
  friend index_iterator operator-(index_iterator at, difference_type offset) {
    return at -= offset;
  }
  friend difference_type operator-(index_iterator a, index_iterator b) {
    return a.position_ - b.position_;
  }
  friend bool operator==(index_iterator a, index_iterator b) { return a.position_ == b.position_; }
  friend auto operator<=>(index_iterator a, index_iterator b) {
    return a.position_ <=> b.position_;
  }

 private:
  wire::id array_ = wire::undefined_id;
  difference_type position_ = 0;
};

/// Makes one pass over an iterable. Copies share that pass, and the last of them closes it.
template <class T>
class step_iterator {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = T;
  using difference_type = std::ptrdiff_t;
  using pointer = void;
  using reference = detail::read_only<T>;

  // The end.
  step_iterator() = default;
  // It delegates so that the destructor runs if the first step throws.
  explicit step_iterator(wire::id iterable) : step_iterator() {
    pass_ = new pass{{iterable, false}};
    ++*this;
  }
  step_iterator(const step_iterator& other) : pass_(other.pass_), current_(other.current_) {
    if (pass_) ++pass_->users;
  }
  step_iterator& operator=(step_iterator other) {
    std::swap(pass_, other.pass_);
    std::swap(current_, other.current_);
    return *this;
  }
  ~step_iterator() { leave(); }

  reference operator*() const { return detail::read<T>(current_.jst_id()); }

  step_iterator& operator++() {
    if (const wire::id next = thunk::advance()(pass_->cursor.id())) {
      current_ = handle(wire::adopted{next});
    } else {
      leave();
    }
    return *this;
  }
  step_iterator operator++(int) {
    step_iterator before = *this;
    ++*this;
    return before;
  }

  friend bool operator==(const step_iterator& a, const step_iterator& b) {
    return a.pass_ == b.pass_;
  }

 private:
  struct pass {
    detail::cursor cursor;
    int users = 1;
  };

  void leave() {
    if (pass_ && --pass_->users == 0) delete pass_;
    pass_ = nullptr;
  }

  pass* pass_ = nullptr;
  handle current_{wire::adopted{wire::undefined_id}};
};

namespace detail {

template <class T, template <class...> class C>
struct element_of : is<nth<0, arguments<supertype<T, C>>>> {};

// The element of `T` as the collection `C`, or `none`.
template <class T, template <class...> class C>
using element_as = typename element_of<T, C>::type;

template <class... T, template <class...> class C>
  requires all_true<found<element_as<T, C>>...>
struct element_of<union_of<T...>, C> : unite<element_as<T, C>...> {};

template <class... T>
constexpr bool has_text(list<T...>) {
  return any_true<same<apparent<T>, ref<decl::String>>...>;
}

template <class T>
  requires found<element_as<T, decl::Iterable>> || found<element_as<T, decl::ArrayLike>>
struct range_of<T> {
  using element = first_found<element_as<T, decl::Iterable>, element_as<T, decl::ArrayLike>>;
  // A string's positions are code units, but it iterates by code points.
  static constexpr bool by_position =
      same<element, element_as<T, decl::ArrayLike>> && !detail::has_text(alternatives<T>());
  using iterator = if_else<by_position, index_iterator<value_of_type<element>>,
                           step_iterator<value_of_type<element>>>;

  static iterator begin(wire::id object) {
    if constexpr (by_position) {
      return iterator(object, 0);
    } else {
      return iterator(object);
    }
  }

  static iterator end([[maybe_unused]] wire::id object) {
    if constexpr (by_position) {
      return iterator(object, static_cast<std::ptrdiff_t>(thunk::length()(object)));
    } else {
      return iterator();
    }
  }
};

}  // namespace detail
}  // namespace tc::jst
