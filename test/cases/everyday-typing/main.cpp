#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

void options() {
  CHECK_EQ(request({.mode = "fast", .url = "/a"}).str(), "{mode:fast,url:/a}");
  CHECK_EQ(request("/a", {.retries = 2, .headers = {{"k", "v"}}}).str(),
           "/a,{retries:2,headers:{k:v}}");
  CHECK_EQ(request("/a", {.onDone = [](auto item) { item->id(); }}).str(), "/a,{}");
  const Derived derived({.url = "/b"});
  CHECK_EQ(request("/a", derived).str(), "/a,{url:/b}");
  const jst::optional<Options> none;
  CHECK_EQ(request("/a", none).str(), "/a,null");
#if WRONG(base_as_derived, "'request'")
  request(Options({.retries = 1}));
#else
  request(derived);
#endif
  CHECK_TYPE(create(derived), Derived);
  CHECK_EQ(*create({.retries = 3})->retries(), 3);
  CHECK_EQ(level(2, true).str() + level(1, "auto").str(), "2,true1,auto");
  CHECK_EQ(maybe().str() + maybe(js::null{}).str() + maybe("a").str(), "nulla");
}

void literals() {
  CHECK_EQ(client()->send()("get").str(), "get");
  CHECK_EQ(client()->send()("put", {.retries = 1}).str(), "put,{retries:1}");
  CHECK_EQ(client()->send()("put", js::undefined{}, 2).str(), "put,null,2");
#if WRONG(literal_into_handle, "no matching function for call to object")
  client()->send()("post", {});
#else
  CHECK_EQ(client()->send()("get", {}).str(), "get,{}");
#endif
#if WRONG(literal_in_rest, "'allow'")
  allow("read", "run");
#else
  CHECK_EQ(allow("read", "write").str(), "read,write");
#endif
#if WRONG(other_enumerator, "'perform'")
  perform({.kind = Step::Move, .text = "hi"});
#else
  CHECK_EQ(perform({.kind = Step::Say, .text = "hi"}).str(), "{kind:1,text:hi}");
#endif
}

void collections() {
  const js::Array<Item> items = {{.id = 2, .name = "b"}, {.id = 1, .name = "a", .tags = {"new"}}};
  CHECK_EQ(sort(items, "name", "up")[0]->id(), 1);
  CHECK_EQ(sort({items[0], items[1]}, "id"_s)[1]->id(), 2);
  CHECK_EQ(sort({{.id = 5, .name = "e"}}, "id")[0]->id(), 5);
  CHECK_EQ((*items[1]->tags())[0].str(), "new");
  items->push({.id = 3, .name = "c"});
  CHECK_EQ(items->findIndex([](Item item) { return item->name() == "c"; }), 2);
  CHECK_EQ(items->sort([](auto a, auto b) { return a->id() - b->id(); })[0]->id(), 1);
  CHECK_EQ(items->concat(items, items[0])->length(), 7);
  CHECK(items->includes(items[0]));

  CHECK_EQ(update(items[0], items[1])->id(), 2);
  CHECK(keysOf(items[0])[0] == "id");
  const auto groups = groupBy(items, [](Item item) { return item->name(); });
  CHECK_TYPE(groups, js::Record<js::string, js::Array<Item>>);
  CHECK_EQ(groups["c"][0]->id(), 3);

  const auto [count, set_count] = useState(0);
  const auto [text, set_text] = useState([] { return "a"; });
  set_count(count + 1);
#if WRONG(wrong_state, "no matching function for call to object")
  set_text(1);
#else
  set_text(text);
#endif
  CHECK_EQ(text.str(), "a");

  const js::Set<double> set(jst::create_js_object, {1, 2, 2});
  CHECK_EQ(total(set) + total({1, 2}) + total(set->values()) +
               total(js::Uint8Array(jst::create_js_object, {1, 2})),
           12);
  CHECK_EQ(sizeOf(items) + sizeOf("abc") + sizeOf(js::Float32Array(jst::create_js_object, 4)), 10);
#if WRONG(wrong_iterable, "'total'")
  total(items);
#else
  total(js::Array<>::from(set));
#endif
  CHECK_EQ(sum({.value = 1, .children = {{.value = 2}, {.value = 3, .children = {{.value = 4}}}}}),
           10);
}

void library() {
  const js::string text = "a-b";
  CHECK_EQ(text->split("-")[1].str(), "b");
  CHECK_EQ(text->replace("-", "+")->toUpperCase().str(), "A+B");
  const js::RegExp letter(jst::create_js_object, "[a-z]", "g");
  CHECK_EQ(text->replace(letter, [](js::string found) { return found->repeat(2); }).str(), "aa-bb");
  CHECK_EQ((*text->match(letter))->length(), 2);
  CHECK_EQ(js::Math::max(1, 2.5, 2), 2.5);
  CHECK_EQ(js::Date(jst::create_js_object, 0)->toISOString().str(), "1970-01-01T00:00:00.000Z");
  CHECK_EQ(js::Error(jst::create_js_object, "no", {.cause = 1})->message().str(), "no");
  const js::Error error = js::TypeError(jst::create_js_object, "wrong");
  CHECK(js::Array<>::isArray(text->split("")) && !js::Array<>::isArray(error));
  const js::Intl::NumberFormat format(jst::create_js_object, "en", {.style = "percent"});
  CHECK_EQ(format->format(0.5).str(), "50%");
  const Item item({.id = 1, .name = "a"});
  CHECK_EQ(js::Object::assign(item, Tree<double>({.value = 2}))->value(), 2);
  CHECK_EQ(js::Object::freeze(item)->id(), 1);
  const js::WeakMap<Item, double> weights(jst::create_js_object);
  CHECK_EQ(weights->set(item, 3)->get(item).value_or(0), 3);
}

void classes() {
  const Leaf leaf(jst::create_js_object);
  CHECK_EQ(leaf->chain()->read().str() + Leaf::create()->read().str(), "leafmade");
  CHECK_EQ(Leaf::version().str(), Base<>::version().str());
  const Base<js::string> base = leaf;
  const Reader reader = leaf;
  CHECK_EQ(consume(base).str() + consume(reader).str(), "leafleaf");
  CHECK_EQ(consume({.read = [] { return "own"; }}).str(), "own");
#if WRONG(other_type_argument, "no viable conversion")
  const Base<double> other = leaf;
#else
  const Base<js::any> other = leaf;
#endif
  CHECK(!isItem(other));

  CHECK(withFlags(Flags::A | Flags::B) & Flags::B);
  CHECK_EQ(toText({1, "a", true, js::null{}}).str(), "[1,a,true,null]");
  CHECK(dispatch([](Item event, double a, double b) { return event->id() + a + b == 6; }));
  CHECK(!dispatch([] {}));
#if WRONG(wrong_result, "'dispatch'")
  dispatch([] { return 1; });
#else
  dispatch([] { return false; });
#endif
}

int main() {
  options();
  literals();
  collections();
  library();
  classes();
}
