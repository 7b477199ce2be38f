#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

int main() {
  CHECK_EQ(js::anything({}).str(), "[]");
  CHECK_EQ(js::anything({1, "a"}).str(), R"([1,"a"])");
  CHECK_EQ(js::anything(js::Array<js::any>{}).str(), "[]");
  CHECK_EQ(js::ranges({{}}).str(), "[[]]");
  CHECK_EQ(js::ranges({{}, {1, 2}}).str(), "[[],[1,2]]");

#if WRONG(list_as_any, "deleted")
  js::anything({{1, "a"}});
#else
  CHECK_EQ(js::anything({jst::arr(1, "a")}).str(), R"([[1,"a"]])");
#endif
#if WRONG(empty_braces_as_object, "deleted")
  js::objects({{}});
#else
  CHECK_EQ(js::objects({jst::obj()}).str(), "[{}]");
#endif

  // Braces make no tuple of one, and must not fall back on the array beside it.
#if WRONG(list_in_tuple_of_one, "deleted")
  js::rowOrFlags({jst::arr()});
#else
  CHECK_EQ(js::rowOrFlags(jst::arr(jst::arr(1))).str(), "[[1]]");
#endif
#if WRONG(empty_braces_in_tuple_of_one, "deleted")
  js::rowOrFlags({{}});
#else
  CHECK_EQ(js::rowOrFlags({true}).str(), "[true]");
#endif
#if WRONG(braces_in_tuple_of_one, "deleted")
  js::cornerOrRow({{1, 2}});
#else
  CHECK_EQ(js::cornerOrRow({1, 2}).str(), "[1,2]");
#endif
  CHECK_EQ(js::rowsOrOne({{1, 2}}).str(), "[[1,2]]");

  // It lacks the `size` of the first type, and has no key of the second.
#if WRONG(only_keys_of_another_member, "no matching function")
  js::options(jst::obj("label"_s = "a"));
#else
  CHECK_EQ(js::options(jst::obj("label"_s = "a", "quiet"_s = true)).str(),
           R"({"label":"a","quiet":true})");
#endif
}
