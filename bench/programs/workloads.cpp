// Real jobs for a browser, each through `emscripten::val`, through a generated header, and in the
// plain JavaScript of workloads.js.
#include <emscripten/bind.h>

#include <string>

#include "compare.h"
#include "lib.dom.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using emscripten::val;

namespace {

constexpr int canvas_calls = 100'000;
constexpr int calls_per_shape = 5;
constexpr int rows = 10'000;
constexpr int events = 10'000;
// More than in Node, since the clock also counts what the machine does meanwhile.
constexpr int rounds = 40;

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

double list_with_val(int) {
  const val document = val::global("document");
  const val list = document.call<val>("createElement", val("ul"));
  for (int number = 0; number < rows; ++number) {
    val item = document.call<val>("createElement", val("li"));
    item.set("className", val(number % 2 ? "odd" : "even"));
    item.set("textContent", "Item " + std::to_string(number));
    list.call<void>("appendChild", item);
  }
  document["body"].call<void>("appendChild", list);
  const val children = list["children"];
  double letters = 0;
  for (int i = 0, size = children["length"].as<int>(); i < size; ++i) {
    const val item = children[i];
    letters += item["textContent"].as<std::string>().size();
    letters += item["className"].as<std::string>().size();
  }
  return letters;
}

double list_typed(int) {
  const auto document = js::document();
  const auto list = document->createElement("ul"_s);
  for (int number = 0; number < rows; ++number) {
    const auto item = document->createElement("li"_s);
    item->className(number % 2 ? "odd" : "even");
    item->textContent("Item " + std::to_string(number));
    list->appendChild(item);
  }
  document->body()->appendChild(list);
  double letters = 0;
  for (const js::Element& item : list->children()) {
    letters += item->textContent().str().size();
    letters += item->className().str().size();
  }
  return letters;
}

// Embind's way to hand a lambda to JavaScript.
using Listener = std::function<void(val)>;

EMSCRIPTEN_BINDINGS(workloads) {
  emscripten::class_<Listener>("Listener").function("call", &Listener::operator());
}

double events_with_val(int) {
  const val target = val::global("document").call<val>("createElement", val("div"));
  double sum = 0;
  const val listener(Listener([&](val event) { sum += event["detail"].as<double>(); }));
  target.call<void>("addEventListener", val("tick"), listener["call"].call<val>("bind", listener));
  const val custom_event = val::global("CustomEvent");
  for (int number = 0; number < events; ++number) {
    val options = val::object();
    options.set("detail", number);
    target.call<void>("dispatchEvent", custom_event.new_(val("tick"), options));
  }
  listener.call<void>("delete");
  return sum;
}

double events_typed(int) {
  using Tick = js::CustomEvent<double>;
  const auto target = js::document()->createElement("div"_s);
  double sum = 0;
  target->addEventListener("tick", [&](js::Event event) { sum += Tick(event)->detail(); });
  for (int number = 0; number < events; ++number) {
    target->dispatchEvent(Tick(jst::create_js_object, "tick", {.detail = number}));
  }
  return sum;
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

void compare_with_plain(const char* job, double (*with_val)(int), double (*typed)(int)) {
  const auto plain = [job](int) { return val::global("plain").call<double>(job); };
  compare(job, 1, {{"val", with_val}, {"typed", typed}, {"plain", plain}}, empty_page, rounds);
}

}  // namespace

int main() {
  compare_with_plain("draw", draw_with_val, draw_typed);
  compare_with_plain("list", list_with_val, list_typed);
  compare_with_plain("events", events_with_val, events_typed);
  compare_with_plain("table", build_table_with_val, build_table_typed);
  empty_page();
}
