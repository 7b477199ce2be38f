#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Depot depot({.first = {{.grams = 5}},
                     .weight = 2,
                     .label = "box",
                     .tail = "end",
                     .transit = "packed",
                     .measure = [](js::any) { return 3; }});
  CHECK_TYPE(depot->first(), Parcel);
  CHECK_TYPE(depot->weight(), double);
  CHECK_TYPE(depot->label(), js::string);
  CHECK_TYPE(depot->tail(), js::string);
  CHECK_TYPE(depot->transit(), Transit);
  CHECK_EQ(depot->first()->grams(), 5);
  depot->first({.grams = 6});
  depot->weight(7);
  depot->tail("last");
  CHECK_EQ(depot->first()->grams() + depot->weight(), 13);
  CHECK_EQ(depot->tail().str(), "last");
  CHECK_EQ(depot->measure("abc").get<double>(), 3);

#if WRONG(null_label, "null")
  depot->label(js::null{});
#else
  depot->label("crate");
#endif
#if WRONG(excluded_literal, "Transit")
  depot->transit("lost");
#else
  depot->transit("shipped");
#endif
#if WRONG(broken_constraint, "type_argument_does_not_extend")
  depot->measure<double>(1.0);
#else
  depot->measure(depot->first());
#endif
#if WRONG(argument_outside_constraint, "argument_does_not_fit")
  depot->measure(1.0);
#else
  depot->measure(depot->first());
#endif
  CHECK(depot->transit() == "shipped");
}
