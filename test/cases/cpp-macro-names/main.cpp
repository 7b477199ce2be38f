#include "input.d.h"

// These come after the header on purpose.
#include <assert.h>
#include <emscripten.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/sysmacros.h>

#include "check.h"

namespace js = tc::js;
using namespace js::input;

double major_of(const Terminal& terminal);

int main() {
  static bool asserted = false;
  const Terminal terminal({.errno_ = 1,
                           .stdin_ = "in",
                           .unix_ = true,
                           .linux_ = false,
                           .major_ = 2,
                           .minor_ = 3,
                           .assert_ = [](bool ok) { asserted = ok; },
                           .offsetof_ = [](js::string text) { return text.length(); }});
  CHECK_EQ(js::Object::keys(terminal)->join().str(),
           "errno,stdin,unix,linux,major,minor,assert,offsetof");
  CHECK_EQ(terminal->errno_(), 1);
  CHECK_EQ(terminal->stdin_().str(), "in");
  CHECK(terminal->unix_() && !terminal->linux_());
  CHECK_EQ(major_of(terminal) + terminal->minor_(), 5);
  terminal->assert_(true);
  CHECK(asserted);
  CHECK_EQ(terminal->offsetof_("four"), 4);

  CHECK_EQ(PAGE_SIZE_(), 50);
  CHECK(EMSCRIPTEN_());
  // With one underscore it would be another macro.
  CHECK(EM_ASM__("EINVAL") == Token::EINVAL_);
  static_assert(int(Token::NULL_) + int(Token::EOF_) + int(Token::NAN_) + int(Token::INFINITY_) ==
                7);
  static_assert(int(Token::DOMAIN_) == 3);

  errno = EINVAL;
  CHECK(errno == EINVAL && EOF == -1 && isinf(INFINITY) && stdin != NULL);
  CHECK_EQ(EM_ASM_INT({ return 6; }), 6);
}
