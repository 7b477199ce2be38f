// Two real jobs for a browser, each through `emscripten::val` and through a generated header.
#include <string>

#include "compare.h"
#include "lib.dom.d.h"

namespace js = tc::js;
using emscripten::val;

namespace {

constexpr int canvas_calls = 100'000;
constexpr int calls_per_shape = 5;
constexpr int rows = 10'000;

double draw_with_val(int) {
  const val canvas = val::global("document").call<val>("createElement", val("canvas"));
  val context = canvas.call<val>("getContext", val("2d"));
  for (int shape = 0; shape < canvas_calls / calls_per_shape; ++shape) {
    const double x = shape % 300, y = shape % 150;
    context.set("lineWidth", 1.0 + shape % 3);
    context.call<void>("beginPath");
    context.call<void>("moveTo", x, y);
    context.call<void>("lineTo", x + 5, y + 5);
    context.call<void>("stroke");
  }
  return context["lineWidth"].as<double>();
}

double draw_typed(int) {
  const auto canvas = js::document()->createElement("canvas"_s);
  const auto context = *canvas->getContext("2d");
  for (int shape = 0; shape < canvas_calls / calls_per_shape; ++shape) {
    const double x = shape % 300, y = shape % 150;
    context->lineWidth(1 + shape % 3);
    context->beginPath();
    context->moveTo(x, y);
    context->lineTo(x + 5, y + 5);
    context->stroke();
  }
  return context->lineWidth();
}

double build_table_with_val(int) {
  const val document = val::global("document");
  const val table = document.call<val>("createElement", val("table"));
  for (int number = 0; number < rows; ++number) {
    val row = document.call<val>("createElement", val("tr"));
    row.set("className", "row");
    for (const std::string& text : {std::to_string(number), "Item " + std::to_string(number)}) {
      val cell = document.call<val>("createElement", val("td"));
      cell.set("textContent", text);
      row.call<void>("appendChild", cell);
    }
    table.call<void>("appendChild", row);
  }
  document["body"].call<void>("appendChild", table);
  return table["childElementCount"].as<double>();
}

double build_table_typed(int) {
  const auto document = js::document();
  const auto table = document->createElement("table"_s);
  for (int number = 0; number < rows; ++number) {
    const auto row = document->createElement("tr"_s);
    row->className("row");
    for (const std::string& text : {std::to_string(number), "Item " + std::to_string(number)}) {
      const auto cell = document->createElement("td"_s);
      cell->textContent(text);
      row->appendChild(cell);
    }
    table->appendChild(row);
  }
  document->body()->appendChild(table);
  return table->childElementCount();
}

void empty_page() { js::document()->body()->textContent(""); }

}  // namespace

int main() {
  compare("100,000 canvas calls", 1, {{"val", draw_with_val}, {"typed", draw_typed}});
  compare("a 10,000-row table", 1, {{"val", build_table_with_val}, {"typed", build_table_typed}},
          empty_page);
  empty_page();
}
