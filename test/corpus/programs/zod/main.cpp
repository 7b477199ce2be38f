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

  const auto player = z::object(jst::obj(
      "name"_s = name, "level"_s = z::number(), "nick"_s = z::string()->optional(),
      "home"_s = z::object(jst::obj("city"_s = z::string())), "scores"_s = z::array(z::number())));
  const auto ada = player->parse(
      js::JSON::parse(R"({"name": "Ada", "level": 3, "home": {"city": "Oslo"}, "scores": [7]})"));
  CHECK_EQ(ada["name"_s].str(), "Ada");
  CHECK_EQ(ada["level"_s] + ada["scores"_s][0], 10);
  CHECK_EQ(ada["home"_s]["city"_s].str(), "Oslo");
  CHECK_TYPE(ada["nick"_s], jst::optional<js::string>);
  CHECK_EQ(player->safeParse(ada)->data()["level"_s], 3);
  const auto ranked = player->extend(jst::obj("rank"_s = z::boolean()));
  CHECK_TYPE(ranked->parse(ada)["rank"_s], bool);
  CHECK_TYPE(ranked->parse(ada)["level"_s], double);
}
