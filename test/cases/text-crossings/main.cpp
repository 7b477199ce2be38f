// Short and long texts take different ways across. Each must agree with the standard codecs.
#include <string>
#include <string_view>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
using namespace std::string_view_literals;

std::string hex_of(std::string_view bytes) {
  std::string hex;
  for (const unsigned char byte : bytes) {
    hex += {"0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
  }
  return hex;
}

bool is_decoded(std::string_view bytes) { return js::isDecoded(bytes, hex_of(bytes)); }

bool is_encoded(const js::string& text) { return js::encoded(text) == hex_of(text.str()); }

// Around the sizes at which the runtime changes its way.
std::vector<int> paddings() {
  std::vector<int> all;
  for (const int limit : {4, 12, 40, 256, 4096}) {
    for (int size = limit - 4; size <= limit + 1; ++size) all.push_back(size);
  }
  return all;
}

void to_javascript() {
  for (const std::string_view ending :
       {""sv, "\0b"sv, "é"sv, "世"sv, "😀"sv, "\xEF\xBB\xBF"sv, "\xF4\x8F\xBF\xBF"sv, "\xFF"sv}) {
    bool agrees = true;
    for (const int size : paddings()) {
      agrees &= is_decoded(std::string(size, 'a').append(ending));
      agrees &= is_decoded(std::string(ending).append(size, 'a'));
    }
    CHECK(agrees);
  }

  // Sequences that are overlong, surrogates, too large or cut short.
  bool agrees = true;
  for (const char first : "\x7F\x80\xC1\xC2\xDF\xE0\xED\xEF\xF0\xF4\xF5"sv) {
    for (const char second : "\x7F\x80\x8F\x90\x9F\xA0\xBF\xC0"sv) {
      const char bytes[] = {first, second, '\x80', '\xBF', 'z'};
      for (std::size_t size = 1; size <= sizeof bytes; ++size) agrees &= is_decoded({bytes, size});
    }
  }
  CHECK(agrees);
}

void from_javascript() {
  const std::vector<std::vector<int>> endings = {
      {}, {0, 98}, {0xE9}, {0x4E16, 98}, {0xD83D, 0xDE00}, {0xD83D}, {0xDE00, 0xD83D, 98}};
  for (const std::vector<int>& ending : endings) {
    bool agrees = true;
    for (const int size : paddings()) agrees &= is_encoded(js::padded(size, ending));
    CHECK(agrees);
  }
}

int main() {
  to_javascript();
  from_javascript();

  // A literal stays the same text by way of a key.
  CHECK(js::isDecoded("__proto__", hex_of("__proto__")));
  CHECK(js::isDecoded("17", "3137"));
  CHECK(js::isDecoded("", ""));

  // The memory grows between the crossing that measures this text and the one that writes it.
  const std::string large = js::padded(20'000'000, {0xE9}).str();
  CHECK_EQ(large.size(), 20'000'002);
  CHECK(large.ends_with("aé"));

  js::hideCodecs();
  to_javascript();
  from_javascript();
}
