// With --integers, WebIDL's integers are C++ integers and constants are constant expressions.
#include <climits>
#include <cmath>
#include <optional>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace limits = js::limits;
using GL = js::WebGLRenderingContext;

static_assert((GL::COLOR_BUFFER_BIT() | GL::DEPTH_BUFFER_BIT()) == 0x4100);
static_assert(limits::retries() == 3 && limits::offset() == -2 && limits::Pipe::width() == 8);
static_assert(limits::mask() == UINT_MAX && limits::huge() == 1'000'000'000'000'000);
static_assert(limits::ratio() == 0.5 && limits::beyond() == 1e20 && limits::enabled());
CHECK_TYPE(GL::RGBA(), unsigned);
CHECK_TYPE(js::Node::TEXT_NODE(), unsigned short);
CHECK_TYPE(limits::retries(), int);
CHECK_TYPE(limits::huge(), long long);
CHECK_TYPE(limits::unknown(), double);
CHECK_TYPE(limits::level(), double);
CHECK_TYPE(js::innerWidth(), int);

void results() {
  const auto canvas = js::document()->createElement("canvas"_s);
  CHECK_TYPE(canvas->width(), unsigned);
  CHECK_TYPE(canvas->children()->length(), unsigned);
  CHECK_TYPE(canvas->scrollTop(), double);
  switch (canvas->nodeType()) {
    case js::Node::ELEMENT_NODE():
      CHECK_EQ(canvas->ELEMENT_NODE(), 1);
      break;
    default:
      CHECK(false);
  }
  const js::Blob blob(jst::create_js_object, {"tea"});
  CHECK_TYPE(blob->size(), unsigned long long);
  CHECK_EQ(blob->slice(1, blob->size())->size(), 2u);

  // TypeScript declares this as a union of number literals.
  const js::FileReader reader(jst::create_js_object);
  CHECK_TYPE(reader->readyState(), unsigned short);
  CHECK_EQ(reader->readyState(), js::FileReader::EMPTY());

  const limits::Pipe pipe(jst::create_js_object);
  CHECK_TYPE(pipe->kind(), int);
  CHECK_EQ(pipe->length(), 2.5);
  CHECK_TYPE(limits::either()->length(), unsigned);
  CHECK_EQ(limits::either()->length(), 4u);
  CHECK_TYPE(js::Set<double>(jst::create_js_object)->size(), unsigned);

  CHECK_EQ(limits::like(2.9)->length(), 2u);
  CHECK_EQ(limits::like(-1)->length(), 0u);
  CHECK_EQ(limits::like(1e30)->length(), UINT_MAX);
  CHECK_EQ(limits::like(NAN)->length(), 0u);
}

void parameters() {
  const auto canvas = js::document()->createElement("canvas"_s);
  canvas->width(20.9);
  CHECK_EQ(canvas->width(), 20u);
  canvas->width(NAN);
  CHECK_EQ(canvas->width(), 0u);
  canvas->width(4294967296.0 + 7);
  CHECK_EQ(canvas->width(), 7u);
  const js::MouseEvent event(jst::create_js_object, "mousedown", {.detail = -1, .buttons = 3.5});
  CHECK_EQ(event->buttons() & 2, 2);
  CHECK_EQ(event->detail(), -1);
#if WRONG(text_for_integer, "no matching member function")
  canvas->width("wide");
#else
  canvas->width(canvas->height() / 2);
#endif
}

void absent() {
  const auto input = js::document()->createElement("input"_s);
  input->value("abcd");
  input->selectionStart(2);
  auto start = input->selectionStart();
  CHECK_TYPE(*start, unsigned);
  CHECK_EQ(*start, 2u);
  const jst::nullable<double> plain = start;
  const std::optional<int> standard = start;
  CHECK(plain == 2 && start == 2 && standard == 2);
  input->selectionEnd(start);

  input->type("checkbox");
  start = input->selectionStart();
  CHECK(!start && start == nullptr);
  CHECK_EQ(start.value_or(9), 9u);
  CHECK_EQ(start.value_or(0.5), 0.5);
  CHECK_EQ(limits::describe(start).str(), "undefined");
  start = plain;
  CHECK_EQ(*start, 2u);
}

int main() {
  results();
  parameters();
  absent();
}
