#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Ledger ledger(jst::create_js_object);
  CHECK_TYPE(ledger->balance(), js::bigint);
  CHECK_EQ(static_cast<std::int64_t>(ledger->balance()), 9007199254740993);
  CHECK_EQ(static_cast<std::int64_t>(Ledger::ceiling()), 9007199254740993);
  ledger->balance(js::bigint(std::int64_t{9007199254740995}));
  CHECK_EQ(static_cast<std::int64_t>(ledger->balance()), 9007199254740995);
  ledger->balance(12.0);
  CHECK_EQ(static_cast<std::int64_t>(ledger->balance()), 12);
  ledger->balance("9007199254740997");
  CHECK_EQ(static_cast<std::int64_t>(ledger->balance()), 9007199254740997);

#if WRONG(read_of_setter, "too few arguments")
  ledger->pin();
#else
  ledger->pin("1234");
#endif
#if WRONG(write_of_getter, "'entries'")
  ledger->entries(4);
#else
  CHECK_EQ(ledger->entries(), 4);
#endif
#if WRONG(bigint_as_double, "bigint")
  [[maybe_unused]] const double balance = ledger->balance();
#else
  [[maybe_unused]] const js::bigint balance = ledger->balance();
#endif
  ledger->memo("rent");
  CHECK_EQ(ledger->memo().str(), "rent");

  const Statement statement({.period = "May"});
  CHECK_TYPE(statement->period(), js::string);
  statement->period(js::null{});
  CHECK(statement.getEmval()["period"].isNull());
}
