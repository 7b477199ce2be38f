// The fields of a type that has many take the same values as any others.
#include <optional>
#include <string>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace in = js::input;

#define CHECK_SHOWN(json, ...) CHECK_EQ(in::show(__VA_ARGS__).str(), json)

void values() {
  CHECK_SHOWN("{}", {});
  CHECK_SHOWN("{}", {.size = {}, .align = {}, .onPick = {}});
  CHECK_SHOWN(R"({"size":1,"title":"a"})", {.size = 1, .title = std::string("a")});
  CHECK_SHOWN(R"({"size":0,"hidden":false})", {.size = 0, .hidden = false});
  CHECK_SHOWN(R"({"size":"undefined","hidden":null})",
              {.size = js::undefined{}, .hidden = js::null{}});
  CHECK_SHOWN(R"({"size":2})", {.size = std::optional<int>(2)});
  CHECK_SHOWN(R"({"level":1,"serial":"5"})", {.level = in::Level::High, .serial = 5LL});
  CHECK_SHOWN(R"({"onPick":21})", {.onPick = [](double item) { return item + 1; }});
  CHECK_SHOWN(R"({"onPick":40})", {.onPick = [](auto item) { return item * 2; }});
  CHECK_SHOWN(R"({"p39":3,"tags":["a"]})", {.p39 = 3, .tags = {"a"}});
#if WRONG(text_for_number, "'show'")
  in::show({.size = "1"});
#else
  CHECK_SHOWN(R"({"title":"1"})", {.title = "1"});
#endif
#if WRONG(number_for_flag, "'show'")
  in::show({.hidden = 1});
#else
  CHECK_SHOWN(R"({"hidden":true})", {.hidden = true});
#endif
#if WRONG(callback_of_other_type, "'show'")
  in::show({.onPick = [](js::string item) { return item; }});
#else
  CHECK_SHOWN(R"({"onPick":1})", {.onPick = [] { return 1; }});
#endif
#if WRONG(list_for_any, "'show'")
  in::show({.extra = {7}});
#else
  CHECK_SHOWN(R"({"extra":[7]})", {.extra = jst::arr(7)});
#endif
}

void literals() {
  const js::string text = "left";
  char buffer[8] = "left";
  CHECK_SHOWN(R"({"title":"left"})", {.title = buffer});
  CHECK_SHOWN(R"({"align":"right","width":3})", {.align = "right"_s, .width = 3});
#if WRONG(misspelt_literal, "'show'")
  in::show({.width = "aut"});
#else
  CHECK_SHOWN(R"({"width":"auto"})", {.width = "auto"});
#endif
#if WRONG(buffer_for_literal, "'show'")
  in::show({.align = buffer});
#else
  CHECK_SHOWN(R"({"align":"left"})", {.align = "left"});
#endif
#if WRONG(unchecked_text, "only certain strings")
  in::show({.align = text});
#else
  CHECK_SHOWN(R"({"title":"left"})", {.title = text});
#endif
}

// Reading a byte that nothing has written is no constant expression.
static_assert(!jst::simple_in<double, jst::sparse<jst::optional_field<>>>{}.jst_is_given);

int main() {
  values();
  literals();
}
