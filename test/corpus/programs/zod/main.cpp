#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace z = js::zod;

int main() {
  const auto name = z::string()->min(2);
  CHECK_EQ(name->parse("Ada").length(), 3);
  CHECK(!name->safeParse("A")->success());
  CHECK_EQ(z::array(z::number())->parse(std::vector{1, 2})[1], 2);
  CHECK(!z::number()->optional()->parse(js::undefined()));

  const auto user = z::object({{"name", name}, {"age", z::number()->int_()}});
  const auto result = user->safeParse(js::JSON::parse(R"({"name": "Ada", "age": 1.5})"));
  CHECK(!result->success());
  CHECK_EQ(result->error()->issues()[0]->path()->join(), "age");
  CHECK(user->safeParse(js::JSON::parse(R"({"name": "Ada", "age": 36})"))->success());
  CHECK(!jst::attempt([&] { return user->parse(1); }));
}
