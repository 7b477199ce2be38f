// `js::string`, and unions of string literals.
#pragma once

#include "detail/access/read_data.h"
#include "detail/access/visit.h"
#include "detail/types/handle_names.h"
#include "detail/wire/unicode.h"
#include "range.h"

namespace tc::thunk {

// clang-format off
// Returns the size of the UTF-8, and writes it if it fits. TextEncoder pays only for a long text.
TC_JS_FUNCTION(double, write_utf8, (int handle, double address, double room), , {
  var text = Emval.toValue(handle), size = text.length, heap = HEAPU8, i = 0, code;
  if (size > room) return size;
  if (size > 256 && globalThis.TextEncoder) {
    var bytes = (tc_js_write_utf8.encoder = tc_js_write_utf8.encoder || new TextEncoder()).encode(text);
    if (bytes.length <= room) heap.set(bytes, address);
    return bytes.length;
  }
  while (i < size && (code = text.charCodeAt(i)) < 128) heap[address + i++] = code;
  for (var at = i; i < size; ++i) {
    code = text.codePointAt(i);
    if (code > 65535) ++i;
    else if (code >= 55296 && code < 57344) code = 65533;
    var following = code < 128 ? 0 : code < 2048 ? 1 : code < 65536 ? 2 : 3;
    if (at + following >= room) at += following + 1;
    else {
      heap[address + at++] = following ? 65408 >> following | code >> 6 * following : code;
      while (following--) heap[address + at++] = 128 | code >> 6 * following & 63;
    }
  }
  return at;
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

// A template, so that only the programs that use it compile it. A short text goes by way of the
// stack, which takes one crossing and an allocation of the right size, if any.
template <class String>
String utf8_of(wire::id text) {
  const auto write = [text](char* to, std::size_t room) {
    return static_cast<std::size_t>(thunk::write_utf8()(text, wire::address(to), room));
  };
  char buffer[256];
  std::size_t size = write(buffer, sizeof buffer);
  if (size <= sizeof buffer) return String(buffer, size);
  String bytes;
  do {
    bytes.resize(size);
    size = write(bytes.data(), size);
  } while (size > bytes.size());
  return bytes;
}

template <class String>
String utf16_of(wire::id text) {
  String units(static_cast<std::size_t>(thunk::length()(text)), 0);
  thunk::write_utf16()(text, wire::address(units.data()));
  return units;
}

// A range of `char` that is not text already, as `std::string` is.
template <class R>
concept is_char_range = !found<type_of<R>> && requires(R& range) {
  requires same<plain<decltype(*std::begin(range))>, char>;
};

template <class String, class R>
void append_chars(String& text, R& range) {
  if constexpr (std::is_array_v<R>) {
    text += view_of<char>(range);
  } else if constexpr (std::is_convertible_v<R&, std::string_view>) {
    text += std::string_view(range);
  } else if constexpr (is_handle<plain<R>>) {
    text += range.str();
  } else {
    static_assert(is_char_range<R>, "a string is made of texts and of ranges of `char`");
    for (char each : range) text += each;
  }
}

template <class R>
std::string chars_of(R& range) {
  std::string text;
  append_chars(text, range);
  return text;
}

template <class T>
  requires same<T, std::u16string>
struct data_reader<T> {
  static wire::id make() { return thunk::handle_reader()(0, true); }
  static void fill(T& value, wire::tape& tape) {
    value = utf16_of<T>(handle(wire::adopted{static_cast<wire::id>(tape.word())}).jst_id());
  }
};

// What `->` has for text besides JavaScript's members, so that `maybe->str()` works.
template <class Base>
struct text_members : Base {
  /// As UTF-8. A lone surrogate becomes U+FFFD.
  std::string str() const { return utf8_of<std::string>(receiver_access::id(*this)); }

  /// The exact UTF-16 code units.
  template <class String = std::u16string>
  String u16str() const {
    return utf16_of<String>(receiver_access::id(*this));
  }

  /// Whether this is `""`.
  bool empty() const { return thunk::length()(receiver_access::id(*this)) == 0; }
};

template <names_text T>
struct top_layer<T> : is<text_members<typename layer_at<T, 0>::type>> {};

template <class Self>
struct text_value : value<Self>, object_access<Self> {
  using value<Self>::value;

  /// As UTF-8. A lone surrogate becomes U+FFFD.
  std::string str() const { return utf8_of<std::string>(this->jst_id()); }
  explicit operator std::string() const { return str(); }

  template <class String = std::u16string>
  String u16str() const {
    return utf16_of<String>(this->jst_id());
  }
  template <class String>
    requires same<String, std::u16string>
  explicit operator String() const {
    return u16str();
  }

  /// Whether this is `""`.
  bool empty() const { return length() == 0; }

  /// In UTF-16 code units, as in JavaScript.
  int length() const { return static_cast<int>(thunk::length()(this->jst_id())); }
};

// See `unnamed_ref`.
using unnamed_one_of = one_of<none>;

}  // namespace detail

/// A JavaScript string. `str()` gives its text as UTF-8.
struct string : detail::text_value<string> {
  using text_value::text_value;
  string(const string&) = default;
  string(string&&) = default;
  TC_JS_ASSIGNABLE(string)

  // Without the second parameter, clang 14 would hide the inherited constructor behind this one.
  /// From any range of `char` that holds UTF-8.
  template <detail::is_char_range R>
  explicit string(R&& range, detail::none*& = detail::no_argument<detail::none>)
      : text_value(detail::chars_of(range)) {}
};

/// A union of string literals. It takes only those, and converts to `string`.
template <class Declaration>
struct [[clang::preferred_name(detail::unnamed_one_of)]] one_of
    : detail::text_value<one_of<Declaration>> {
  using detail::text_value<one_of>::text_value;
  one_of(const one_of&) = default;
  one_of(one_of&&) = default;
  TC_JS_ASSIGNABLE(one_of)

  /// Calls the handler that takes the string's literal type, as `[](decltype("open"_s)) {}` does.
  /// Every string of the union needs one.
  template <class... F>
  auto visit(F&&... handlers) const {
    return detail::visit_members(list<one_of>(), this->jst_id(), handlers...);
  }
};

}  // namespace tc::jst
