// The spellings that think-cell's typescripten has too; docs/think-cell.md lists them.
#include <typescripten/typescripten.h>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace library = js::Library;

namespace {

template <class T, class U>
constexpr bool same = std::is_same_v<T, U>;

static_assert(sizeof(library::Item) == sizeof(emscripten::val));
static_assert(same<library::Id, jst::union_t<js::string, double>>);
static_assert(same<library::Id, jst::union_t<double, js::string>>);
static_assert(same<jst::optional<double>, jst::union_t<js::undefined, double>>);
static_assert(same<library::Handler, jst::function<double(double)>>);
static_assert(same<decltype(library::make("book"_s)), library::Book>);
static_assert(same<decltype(library::make("book"_s)->pages()), double>);
static_assert(same<decltype(library::make("book"_s)->bound()), bool>);
static_assert(same<decltype(library::token()), library::Token<library::Level::High>>);
static_assert(same<decltype(library::prices()), js::Record<js::string, double>>);
static_assert(same<decltype(library::later()), js::Promise<js::string>>);
static_assert(static_cast<int>(library::Level::High) == 4);
static_assert(!std::is_convertible_v<js::any, library::Item>);
static_assert(!std::is_convertible_v<library::Item, library::Book>);

template <class T>
concept can_make = requires(T kind) { library::make(kind); };
static_assert(can_make<decltype("item"_s)> && !can_make<double>);

void objects() {
  const library::Item item(jst::create_js_object, js::string("atlas"));
  item->name(js::string("map"));
  CHECK_EQ(tc::explicit_cast<std::string>(item->name()), "map");
  CHECK_EQ(tc::explicit_cast<int>(library::Item::count()), 3);
  const library::Item::Tag tag({.label = "nested"});
  CHECK_EQ(tag->label().length(), 6);

  const emscripten::val raw = item.getEmval();
  CHECK_EQ(raw["name"].as<std::string>(), "map");
  const jst::ref<> object = library::Item(raw);
  CHECK(object == item);

  const library::Item book = library::make("book"_s);
  CHECK_EQ(library::Book(book)->pages(), 2);
  const std::optional<library::Book> narrowed = library::isBook(book);
  CHECK(narrowed && !library::isBook(item));

  library::total(library::total() + 1);
  CHECK_EQ(library::total(), 2);
  CHECK_EQ(library::__count(), 0);
  CHECK_EQ(library::__count(1, "a", "b"), 3);
  CHECK_EQ(js::GlobalModule::answer(), 42);
}

void values() {
  CHECK_EQ(library::id(true).get<double>(), 7);
  CHECK_EQ(library::id(false).get<js::string>().str(), "seven");
  const library::Item item(jst::create_js_object);
  item->note(js::string("note"));
  CHECK(item->note());
  item->note(js::undefined{});
  CHECK(item->note().getEmval().isUndefined());
  CHECK(js::any(js::null{}).getEmval().isNull());

  CHECK(library::raw(library::Mixed::Text) == "text");
  CHECK(library::raw(library::Mixed::Half) == 0.5);
  CHECK(library::token()->kind() == library::Level::High);
  CHECK(library::Twice_class::parse() == library::Twice_enum::Only);

  CHECK_EQ(library::prices()[js::string("tea")], 4);
  const js::Array<double> numbers(jst::create_js_object, std::vector<double>{1, 2});
  CHECK_EQ(numbers[1], 2);

#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wdeprecated-declarations"
  CHECK_EQ(library::align(js::string("left")).str(), "left");
#pragma clang diagnostic pop
}

struct Adder {
  double amount = 1;
  TC_JS_MEMBER_FUNCTION(Adder, add, double, (double value)) { return value + amount; }
};

void callbacks() {
  const Adder adder;
  CHECK_EQ(*library::run(adder.add), 21);
  CHECK_EQ(*library::run(jst::lambda([](double value) noexcept { return value * 2; })), 40);
  CHECK_EQ(*library::run(jst::lambda([](jst::pass_this_t, js::any self, jst::pass_all_arguments_t,
                                        js::Array<js::any> all) noexcept {
    return js::string(self["name"]).length() + all->length();
  })),
           9);
}

}  // namespace

int main() {
  objects();
  values();
  callbacks();
  return 0;
}
