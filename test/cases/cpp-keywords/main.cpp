#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const auto value = friend_::static_cast_("x");
  CHECK_TYPE(value, union_);
  CHECK_TYPE(value->int_(), double);
  CHECK_TYPE(value->and_(), bool);
  CHECK_TYPE(value->delete_(1, 2), bool);
  CHECK_EQ(value->int_(), 1);
  CHECK(value->and_());
  CHECK_EQ(value->template_().str() + value->operator_().str(), "xo");
  CHECK_EQ(value->co_await_().str() + value->typeof_().str(), "ct");
  CHECK(value->delete_(1, 2) && !value->delete_(2, 1));
  CHECK_EQ(value->requires_(7), 7);
  CHECK_EQ(value->new_()->int_(), 2);

  static_assert(int(Storage::auto_) == 1 && int(Storage::register_) == 2);
  static_assert(int(Storage::default_) == 3 && int(Storage::nullptr_) == 4);
}
