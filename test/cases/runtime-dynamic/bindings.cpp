// Here the generated header comes before embind's; in main.cpp it comes after.
#include "input.d.h"
// This line keeps the two from being sorted.
#include <emscripten/bind.h>

namespace {

tc::js::string bark_at(const tc::js::Dynamic::Dog& dog, tc::js::string whom) {
  return dog->bark()->concat(" ", whom);
}

}  // namespace

EMSCRIPTEN_BINDINGS(header_first) { emscripten::function("barkAt", &bark_at); }
