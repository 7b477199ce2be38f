#include <algorithm>
#include <cstring>
#include <limits>
#include <list>
#include <map>
#include <numeric>
#include <ranges>
#include <span>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace data = js::Data;
using namespace std::string_view_literals;

namespace {

static_assert(std::random_access_iterator<decltype(std::declval<js::Array<js::string>>().begin())>);
static_assert(std::input_iterator<decltype(std::declval<js::Set<double>>().begin())>);

void arrays_as_ranges() {
  const js::Array<double> numbers(jst::create_js_object, {1, 3, 5, 7});
  CHECK_EQ(std::accumulate(numbers.begin(), numbers.end(), 0.0), 16);
  CHECK_EQ(std::lower_bound(numbers.begin(), numbers.end(), 4) - numbers.begin(), 2);
  CHECK_EQ(*std::make_reverse_iterator(numbers.end()), 7);

  std::string text;
  for (js::string each : data::arrayLike()) text += each.str();
  for (auto each : data::pair()) text += data::show(each).str();
  for (js::string each : js::string("x😀")) text += std::to_string(each.length());
  CHECK_EQ(text, "ab1\"one\"12");

#ifdef __cpp_lib_ranges
  static_assert(std::ranges::random_access_range<js::Float32Array>);
  static_assert(!std::ranges::range<data::Row>);
  CHECK_EQ(std::ranges::max(numbers), 7);
  auto large = numbers | std::views::filter([](double x) { return x > 3; }) | std::views::reverse;
  CHECK_EQ(data::numbers(large).str(), "[7,5]");
  CHECK_EQ(data::numbers(data::naturals() | std::views::take(3)).str(), "[0,1,2]");
#endif

  const js::Array<js::string> words(jst::create_js_object, {"a", "b"});
#if WRONG(assigning_an_element, "no viable overloaded '='")
  words[0] = js::string("c");
#else
  words.set(0, js::string("c"));
#endif
  CHECK_EQ(data::show(words).str(), R"(["c","b"])");
}

void iterables_as_ranges() {
  const std::map<std::string, int> ages{{"ann", 3}, {"bob", 4}};
  const js::Map<js::string, double> map(jst::create_js_object, ages);
  std::string text;
  for (auto [name, age] : map) text += name.str() + std::to_string(int(age));
  CHECK_EQ(text, "ann3bob4");

  const js::Set<double> set(jst::create_js_object, std::vector{2, 2, 5});
  CHECK_EQ(std::distance(set.begin(), set.end()), 2);
  CHECK(jst::to_vector(set) == std::vector<double>{2, 5});
  auto position = set.begin();
  CHECK_EQ(*position++, 2);
  CHECK_EQ(*position, 5);
  const js::Set<double> empty(jst::create_js_object);
  CHECK(empty.begin() == empty.end());

  const double closed = data::closedGenerators();
  for (double value : data::naturals()) {
    if (value == 2) break;
  }
  CHECK_EQ(data::closedGenerators(), closed + 1);
  const auto naturals = data::naturals();
  auto found = std::find_if(naturals.begin(), naturals.end(), [](double x) { return x > 2; });
  CHECK_EQ(*++found, 4);
}

void containers_as_arrays() {
  CHECK_EQ(data::numbers(std::vector{1.5, 2.0}).str(), "[1.5,2]");
  CHECK_EQ(data::numbers(std::vector<double>()).str(), "[]");
  CHECK_EQ(data::numbers(std::list{1, 2}).str(), "[1,2]");
  const float plain[] = {0.5f, 4};
  CHECK_EQ(data::numbers(plain).str(), "[0.5,4]");
  CHECK_EQ(data::either(std::vector<std::string>{"a"}).str(), R"(["a"])");
  CHECK_EQ(data::either(std::vector{1}).str(), "[1]");
  CHECK_EQ(data::grid(std::vector<std::vector<int>>{{1}, {2, 3}}).str(), "[[1],[2,3]]");
  CHECK_EQ(data::show(std::vector{true, false}).str(), "[true,false]");
  const js::string inferred = data::first(std::vector<std::string>{"x"});
  CHECK_EQ(inferred.str(), "x");

  const js::Array<double> one(jst::create_js_object, {5});
  CHECK_EQ(data::show(one).str(), "[5]");
  CHECK_EQ(data::show(js::Array<js::any>(jst::create_js_object, std::vector{1, 2})).str(), "[1,2]");
  const js::Array<data::Row> rows(jst::create_js_object, {{.id = 1}, {.id = 2}});
  const std::vector<data::Row> handles = jst::to_vector(rows);
  CHECK_EQ(data::show(handles).str(), R"([{"id":1},{"id":2}])");
  CHECK(data::first(handles) == rows[0]);

#if WRONG(element_type, "no matching function")
  data::numbers(std::vector<std::string>());
#else
  data::numbers(std::vector<int>());
#endif
  // A handle is never copied element by element.
#if WRONG(handle_as_range, "no matching function")
  data::numbers(js::Set<double>(jst::create_js_object));
#else
  data::numbers(jst::to_vector(js::Set<double>(jst::create_js_object)));
#endif

  CHECK_EQ(data::optional(std::optional(0)).str(), "0");
  CHECK_EQ(data::optional(std::optional<int>()).str(), "undefined");
  CHECK_EQ(data::nullable(std::optional<std::string>("s")).str(), "\"s\"");
  CHECK_EQ(data::nullable(std::nullopt).str(), "null");
}

template <class Array, class Range>
concept can_view = requires { jst::view<Array>(std::declval<Range>()); };
static_assert(can_view<js::Float32Array, std::vector<float>&>);
static_assert(can_view<js::Float32Array, std::span<const float>>);
static_assert(!can_view<js::Float32Array, std::vector<float>>);
static_assert(!can_view<js::Float32Array, std::vector<int>&>);

void typed_arrays() {
  std::vector<float> samples{0.5f, 2};
  const js::Float32Array copied = jst::copy<js::Float32Array>(samples);
  const js::Float32Array viewed = jst::view<js::Float32Array>(std::span<float>(samples.data(), 2));
  samples[0] = 8;
  viewed.set(1, 9);
  CHECK_EQ(data::show(viewed).str(), "Float32Array 8,9");
  CHECK_EQ(samples[1], 9);
  CHECK_EQ(data::show(copied).str(), "Float32Array 0.5,2");
  CHECK_EQ(copied->buffer()->byteLength(), 8);
  CHECK(jst::to_vector(copied) == std::vector<float>{0.5f, 2});

  CHECK_EQ(data::show(jst::copy<js::Uint8Array>("a\xff"sv)).str(), "Uint8Array 97,255");
  CHECK(jst::to_vector(jst::copy<js::Int16Array>(std::vector<short>())).empty());
  const std::vector<std::int64_t> wide{std::numeric_limits<std::int64_t>::min(), 1};
  CHECK(jst::to_vector(jst::copy<js::BigInt64Array>(wide)) == wide);
  CHECK(jst::to_vector(js::Array<double>(jst::create_js_object, {0.1, 2})) ==
        std::vector{0.1, 2.0});
}

void big_integers() {
  using signed_limits = std::numeric_limits<long long>;
  CHECK_EQ(data::digits(signed_limits::min()).str(), "-9223372036854775808n");
  CHECK_EQ(data::digits(-1LL).str(), "-1n");
  CHECK_EQ(data::digits(~0ULL).str(), "18446744073709551615n");
  for (long long value : {signed_limits::min(), -1LL, (1LL << 53) + 1, signed_limits::max()}) {
    CHECK(static_cast<long long>(js::bigint(value)) == value);
  }
  CHECK(static_cast<unsigned long long>(data::big("18446744073709551615")) == ~0ULL);
  CHECK(data::big("5") == 5LL);

  const auto too_large =
      jst::attempt([] { return static_cast<long long>(data::big("9223372036854775808")); });
  CHECK(jst::is<js::RangeError>(too_large.error()));
  CHECK(!jst::attempt([] { return static_cast<unsigned long long>(data::big("-1")); }));
}

void text() {
  CHECK_EQ(data::units("a\0é😀").str(), "61 0 e9 d83d de00");
  CHECK_EQ(data::units("a\0b"_s).str(), "61 0 62");
  CHECK_EQ(data::units("a\0😀"sv).str(), "61 0 d83d de00");
  CHECK_EQ(data::units("\xef\xbb\xbf\xff"sv).str(), "feff fffd");
  CHECK_EQ(data::units(u8"é").str(), "e9");
  CHECK_EQ(data::fromUnits(0x61, 0, 0xd83d, 0xde00).str(), "a\0😀"sv);
  CHECK_EQ(data::fromUnits(0xd83d).str(), "\xef\xbf\xbd");

  CHECK_EQ(data::units(u"é😀").str(), "e9 d83d de00");
  const std::u16string lone{0xd83d, 0, 0x61};
  CHECK_EQ(data::units(lone).str(), "d83d 0 61");
  CHECK(js::string(lone).u16str() == lone);
  const std::u16string long_units(200'000, u'é');
  CHECK(static_cast<std::u16string>(js::string(long_units)) == long_units);

  // Around the sizes at which another way to copy is chosen.
  bool all_survive = true;
  for (int size = 0; size < 300; ++size) {
    for (const char* tail : {"", "é", "世", "😀z"}) {
      const std::string original = std::string(size, 'a') + tail;
      all_survive = all_survive && js::string(original).str() == original;
    }
  }
  CHECK(all_survive);
}

char static_buffer[8];

void buffers_are_not_cached() {
  char local[8];
  const char (&seen_as_const)[8] = static_buffer;
  std::string seen;
  for (const char* content : {"one", "three"}) {
    std::strcpy(local, content);
    std::strcpy(static_buffer, content);
    seen +=
        js::string(local).str() + js::string(static_buffer).str() + js::string(seen_as_const).str();
  }
  CHECK_EQ(seen, "oneoneonethreethreethree");
}

}  // namespace

int main() {
  arrays_as_ranges();
  iterables_as_ranges();
  containers_as_arrays();
  typed_arrays();
  big_integers();
  text();
  buffers_are_not_cached();
  return 0;
}
