// One crossing at a time: through `emscripten::val`, a generated header and a hand-written import.
#include <emscripten/bind.h>

#include <string>

#include "compare.h"
#include "subject.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using emscripten::EM_VAL;
using emscripten::val;

// clang-format off
EM_JS(double, get_x, (EM_VAL o), { return Emval.toValue(o).x; })
EM_JS(void, set_x, (EM_VAL o, double x), { Emval.toValue(o).x = x; })
EM_JS(double, call_add, (EM_VAL o, double a, double b), { return Emval.toValue(o).add(a, b); })
EM_JS(EM_VAL, get_item, (EM_VAL o), { return Emval.toHandle(Emval.toValue(o).item); })
EM_JS(double, call_weigh, (EM_VAL o, EM_VAL item), { return Emval.toValue(o).weigh(Emval.toValue(item)); })
EM_JS(void, set_label_to_ready, (EM_VAL o), { Emval.toValue(o).label = "ready"; })
// clang-format on

namespace {

constexpr int many = 200'000;
double total;

void add_to_total(double index) { total += index; }

// Embind's way to hand a lambda to JavaScript.
using Closure = std::function<void(double)>;

EMSCRIPTEN_BINDINGS(calls) {
  emscripten::function("add_to_total", &add_to_total);
  emscripten::class_<Closure>("Closure").function("call", &Closure::operator());
}

void basics(val& raw, const js::Subject& typed) {
  const EM_VAL handle = raw.as_handle();
  const val raw_item = raw["item"];
  const js::Item item = typed->item();
  compare("get", many,
          {repeated("val", [&](int) { return raw["x"].as<double>(); }),
           repeated("typed", [&](int) { return typed->x(); }),
           repeated("import", [&](int) { return get_x(handle); })});
  compare("set", many,
          {repeated("val", [&](double i) { return raw.set("x", i), 0; }),
           repeated("typed", [&](double i) { return typed->x(i), 0; }),
           repeated("import", [&](double i) { return set_x(handle, i), 0; })});
  compare("call", many,
          {repeated("val", [&](double i) { return raw.call<double>("add", i, 1.0); }),
           repeated("typed", [&](double i) { return typed->add(i, 1); }),
           repeated("import", [&](double i) { return call_add(handle, i, 1); })});
  compare("object result", many,
          {repeated("val", [&](int) { return raw["item"], 0; }),
           repeated("typed", [&](int) { return typed->item(), 0; }),
           repeated("import", [&](int) { return val::take_ownership(get_item(handle)), 0; })});
  compare("object argument", many,
          {repeated("val", [&](int) { return raw.call<double>("weigh", raw_item); }),
           repeated("typed", [&](int) { return typed->weigh(item); }),
           repeated("import", [&](int) { return call_weigh(handle, raw_item.as_handle()); })});
  compare("literal string", many,
          {repeated("val", [&](int) { return raw.set("label", "ready"), 0; }),
           repeated("typed", [&](int) { return typed->label("ready"), 0; }),
           repeated("import", [&](int) { return set_label_to_ready(handle), 0; })});
}

void strings(val& raw, const js::Subject& typed, const std::string& kind, const std::string& text) {
  const int times = many / (4 + text.size() / 20);
  compare((kind + " to JavaScript").c_str(), times,
          {repeated("val", [&](int) { return raw.set("label", text), 0; }),
           repeated("typed", [&](int) { return typed->label(text), 0; })});
  compare((kind + " from JavaScript").c_str(), times,
          {repeated("val", [&](int) { return raw["label"].as<std::string>().size(); }),
           repeated("typed", [&](int) { return typed->label().str().size(); })});
}

void unions_and_literals(val& raw, const js::Subject& typed) {
  compare("union argument", many,
          {repeated("val", [&](double i) { return raw.call<void>("take", i), 0; }),
           repeated("typed", [&](double i) { return typed->take(i), 0; })});
  const auto raw_union = [&](int) {
    const val value = raw["numberOrText"];
    return value.isNumber() ? value.as<double>() : 0;
  };
  const auto typed_union = [&](int) {
    const auto value = typed->numberOrText();
    return jst::is<double>(value) ? value.get<double>() : 0;
  };
  compare("union result", many, {repeated("val", raw_union), repeated("typed", typed_union)});
  const auto raw_optional = [&](int) {
    const val item = raw["maybeItem"];
    return item.isNull() ? 0 : item["weight"].as<double>();
  };
  const auto typed_optional = [&](int) {
    const auto item = typed->maybeItem();
    return item ? item->weight() : 0;
  };
  compare("nullable result", many / 2,
          {repeated("val", raw_optional), repeated("typed", typed_optional)});
  const auto raw_literal = [&](double i) {
    val options = val::object();
    options.set("width", i);
    options.set("height", 2.0);
    options.set("visible", true);
    raw.call<void>("configure", options);
    return raw["x"].as<double>();
  };
  const auto typed_literal = [&](double i) {
    typed->configure({.width = i, .height = 2, .visible = true});
    return typed->x();
  };
  compare("object literal", many / 4,
          {repeated("val", raw_literal), repeated("typed", typed_literal)});
}

void callbacks(val& raw, const js::Subject& typed) {
  const auto raw_function = [&](int times) {
    total = 0;
    raw.call<void>("repeat", times, val::module_property("add_to_total"));
    return total;
  };
  const auto typed_function = [&](int times) {
    total = 0;
    typed->repeat(times, add_to_total);
    return total;
  };
  compare("function called back", many, {{"val", raw_function}, {"typed", typed_function}});

  const auto raw_lambda = [&](int times) {
    double sum = 0;
    const val closure(Closure([&](double index) { sum += index; }));
    raw.call<void>("repeat", times, closure["call"].call<val>("bind", closure));
    closure.call<void>("delete");
    return sum;
  };
  const auto typed_lambda = [&](int times) {
    double sum = 0;
    typed->repeat(times, [&](double index) { sum += index; });
    return sum;
  };
  compare("lambda called back", many, {{"val", raw_lambda}, {"typed", typed_lambda}});
  compare("lambda passed and called twice", many / 40,
          {repeated("val", [&](int) { return raw_lambda(2); }),
           repeated("typed", [&](int) { return typed_lambda(2); })});
}

void iteration(val& raw, const js::Subject& typed) {
  const auto raw_array = [&](int) {
    const val items = raw["items"];
    double sum = 0;
    for (int i = 0, size = items["length"].as<int>(); i < size; ++i) {
      sum += items[i]["weight"].as<double>();
    }
    return sum;
  };
  const auto typed_array = [&](int) {
    double sum = 0;
    for (const js::Item& item : typed->items()) sum += item->weight();
    return sum;
  };
  compare("array of 100 objects", many / 200,
          {repeated("val", raw_array), repeated("typed", typed_array)});
  const auto raw_set = [&](int) {
    const val iterator = raw["numberSet"].call<val>("values");
    double sum = 0;
    while (true) {
      const val step = iterator.call<val>("next");
      if (step["done"].as<bool>()) return sum;
      sum += step["value"].as<double>();
    }
  };
  const auto typed_set = [&](int) {
    double sum = 0;
    for (double number : typed->numberSet()) sum += number;
    return sum;
  };
  compare("Set of 100 numbers", many / 400,
          {repeated("val", raw_set), repeated("typed", typed_set)});
}

void bulk_copies(val& raw, const js::Subject& typed) {
  const std::vector<float> samples(1024, 5);
  const auto raw_in = [&](int) {
    const val view(emscripten::typed_memory_view(samples.size(), samples.data()));
    raw.call<void>("upload", view.call<val>("slice"));
    return raw["x"].as<double>();
  };
  const auto typed_in = [&](int) {
    typed->upload(jst::copy<js::Float32Array>(samples));
    return typed->x();
  };
  compare("1,024 floats to JavaScript", many / 40,
          {repeated("val", raw_in), repeated("typed", typed_in)});
  const auto raw_out = [&](int) {
    return emscripten::convertJSArrayToNumberVector<float>(raw["samples"]).back();
  };
  const auto typed_out = [&](int) { return jst::to_vector(typed->samples()).back(); };
  compare("1,024 floats from JavaScript", many / 40,
          {repeated("val", raw_out), repeated("typed", typed_out)});
}

}  // namespace

int main() {
  val raw = val::global("subject");
  const js::Subject typed = js::subject();
  basics(raw, typed);
  strings(raw, typed, "12-byte string", "hello, world");
  strings(raw, typed, "40-byte string", std::string(40, 'a'));
  strings(raw, typed, "non-ASCII string", "Grüße, 世界");
  strings(raw, typed, "1,000-byte string", std::string(1000, 'a'));
  unions_and_literals(raw, typed);
  callbacks(raw, typed);
  iteration(raw, typed);
  bulk_copies(raw, typed);
}
