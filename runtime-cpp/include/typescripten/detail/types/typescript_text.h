// A type as TypeScript writes it, computed when compiling.
#pragma once

#include "enum_traits.h"
#include "key_text.h"
#include "lineage.h"

namespace tc::jst::detail {

// Without a buffer it only counts.
struct text_writer {
  char* buffer = nullptr;
  std::size_t size = 0;

  constexpr void put(char letter) {
    if (buffer) buffer[size] = letter;
    ++size;
  }

  constexpr void put(const char* text) {
    while (*text) put(*text++);
  }

  constexpr void put_quoted(key_place text) {
    put('"');
    for (std::size_t i = 0; i < text.size; ++i) {
      const auto byte = static_cast<unsigned char>(text.start[i]);
      if (byte < ' ' || byte == '"' || byte == '\\') {
        put("\\x"), put("0123456789abcdef"[byte / 16]), put("0123456789abcdef"[byte % 16]);
      } else {
        put(text.start[i]);
      }
    }
    put('"');
  }
};

// A header gives `jst_name` only where the declaration's C++ name is not also its TypeScript name.
template <class D>
constexpr void write_own_name(text_writer& out) {
  const char* at = __PRETTY_FUNCTION__;
  while (*at != '=') ++at;
  const char* start = at;
  for (; *at != '<' && *at != ']'; ++at) start = *at == ':' || *at == ' ' ? at + 1 : start;
  while (start != at) out.put(*start++);
}

// An object type that has no name is written out, to this depth.
inline constexpr int deepest_written_members = 2;

template <class T, int Depth>
struct typescript_writer {
  static constexpr void write(text_writer& out) {
    if constexpr (is_enum_type<T>) {
      typescript_writer<typename enum_traits<T>::primitive, Depth>::write(out);
    } else {
      out.put(same<T, double>      ? "number"
              : same<T, bool>      ? "boolean"
              : same<T, string>    ? "string"
              : same<T, bigint>    ? "bigint"
              : same<T, symbol>    ? "symbol"
              : same<T, object>    ? "object"
              : same<T, undefined> ? "undefined"
              : same<T, null>      ? "null"
              : same<T, void>      ? "void"
              : same<T, never>     ? "never"
              : same<T, method>    ? "((...values: any[]) => any)"
                                   : "any");
    }
  }
};

template <int Depth, class... T>
constexpr void write_types(text_writer& out, const char* open, const char* between, list<T...>,
                           const char* close) {
  const char* before = "";
  out.put(open);
  for (auto write :
       std::initializer_list<void (*)(text_writer&)>{&typescript_writer<T, Depth>::write...}) {
    out.put(before);
    write(out);
    before = between;
  }
  out.put(close);
}

template <fixed_text Text, int Depth>
struct typescript_writer<literal<Text>, Depth> {
  static constexpr void write(text_writer& out) { out.put_quoted({Text.chars, Text.size}); }
};

template <class D, int Depth>
struct typescript_writer<one_of<D>, Depth> {
  static constexpr void write(text_writer& out) {
    const char* key = D::keys;
    for (const char* before = "("; *key != keys_end; before = " | ") {
      const key_place place = find_key(key, 0);
      out.put(before);
      out.put_quoted(place);
      key += place.size + 1;
    }
    out.put(')');
  }
};

template <class... T, int Depth>
struct typescript_writer<union_of<T...>, Depth> {
  static constexpr void write(text_writer& out) {
    detail::write_types<Depth>(out, "(", " | ", list<T...>(), ")");
  }
};

template <class T, int Depth>
struct typescript_writer<rest<T>, Depth> {
  static constexpr void write(text_writer& out) {
    detail::write_types<Depth>(out, "...", "", list<T>(), "[]");
  }
};

// An element that may be `undefined` and has none after it that may not.
template <class T>
struct omissible;

template <class T, int Depth>
struct typescript_writer<omissible<T>, Depth> {
  static constexpr void write(text_writer& out) {
    detail::write_types<Depth>(out, "", "", list<T>(), "?");
  }
};

template <class... T, int... I>
auto mark_omissible(list<T...>, std::integer_sequence<int, I...>) {
  constexpr int required = [] {
    int count = 0;
    ((count = instance_of<T, rest> || contains<undefined, alternatives<T>> ? count : I + 1), ...);
    return count;
  }();
  return list<if_else<(I >= required && !instance_of<T, rest>), omissible<T>, T>...>();
}

template <class... T, int Depth>
struct typescript_writer<tuple<T...>, Depth> {
  static constexpr void write(text_writer& out) {
    using elements = decltype(detail::mark_omissible(
        list<T...>(), std::make_integer_sequence<int, sizeof...(T)>()));
    detail::write_types<Depth>(out, "[", ", ", elements(), "]");
  }
};

template <class R, class... P, int Depth>
struct typescript_writer<function<R(P...)>, Depth> {
  static constexpr void write(text_writer& out) { write_after("(", out); }

  static constexpr void write_after(const char* open, text_writer& out) {
    out.put(open);
    detail::write_types<Depth>(out, "(...values: ", ") => ", list<tuple<P...>, R>(), ")");
  }
};

template <class Function, int Depth>
struct typescript_writer<constructor<Function>, Depth> {
  static constexpr void write(text_writer& out) {
    typescript_writer<Function, Depth>::write_after("(new ", out);
  }
};

template <class Function, int Depth>
struct typescript_writer<constructor<abstract<Function>>, Depth> {
  static constexpr void write(text_writer& out) {
    typescript_writer<Function, Depth>::write_after("(abstract new ", out);
  }
};

template <class Key, class Value, class Access, int Depth>
struct typescript_writer<index<Key, Value, Access>, Depth> {
  static constexpr void write(text_writer& out) {
    detail::write_types<Depth>(out, "Record<", ", ", list<Key, Value>(), ">");
  }
};

template <class D, int I>
struct written_member;

template <class D, int I, int Depth>
struct typescript_writer<written_member<D, I>, Depth> {
  static constexpr void write(text_writer& out) {
    out.put_quoted(find_key(D::keys, I));
    const char* colon = D::is_class || is_required_key<D>(keys_of<D>.hashes[I]) ? ": " : "?: ";
    detail::write_types<Depth + 1>(out, colon, "", list<resolve<nth<I, typename D::types>>>(), "");
  }
};

template <class D, int Depth>
struct typescript_writer<ref<D>, Depth> {
  static constexpr void write(text_writer& out) {
    if constexpr (has_name()) {
      if constexpr (requires { D::jst_name; }) {
        out.put(D::jst_name);
      } else {
        write_own_name<D>(out);
      }
      if constexpr (arguments<D>::size > 0) {
        detail::write_types<Depth>(out, "<", ", ", arguments<D>(), ">");
      }
    } else if constexpr (Depth < deepest_written_members) {
      write_members(out, each_key<D>());
    } else {
      out.put("any");
    }
  }

 private:
  static constexpr bool has_name() {
    if constexpr (requires { D::jst_name; }) {
      return *D::jst_name != 0;
    } else {
      return !D::is_anonymous;
    }
  }

  template <int... I>
  static constexpr void write_members(text_writer& out, std::integer_sequence<int, I...>) {
    using callable = typename D::callable;
    using parts = resolve<join<typename D::bases, typename D::indexes,
                               if_else<found<callable>, list<callable>, list<>>>>;
    detail::write_types<Depth>(out, "({ ", "; ", list<written_member<D, I>...>(), " }");
    detail::write_types<Depth + 1>(out, parts::size > 0 ? " & " : "", " & ", parts(), ")");
  }
};

template <class T>
constexpr std::size_t write_typescript(char* buffer) {
  text_writer out{buffer};
  typescript_writer<T, 0>::write(out);
  return out.size;
}

template <class T>
struct typescript_text {
  char chars[write_typescript<T>(nullptr) + 1] = {};
  constexpr typescript_text() { write_typescript<T>(chars); }
};

}  // namespace tc::jst::detail
