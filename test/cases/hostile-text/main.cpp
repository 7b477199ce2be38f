#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

#pragma clang diagnostic ignored "-Wdeprecated-declarations"

int main() {
  const Keys keys = bare();
  keys->old(0);
  keys->a_b(1);
  keys->c_d(2);
  keys->e_f(3);
  keys->g_h(4);
  keys->i_j(5);
  keys->k____l(6);
  keys->m__n__o(7);
  keys->p___q(8);
  keys->r$_s__(9);
  keys->t__script_(10);
  keys->u_v(11);
  keys->w_x(12);
  keys->y___z___(13);
  keys->a____b(14);
  keys->__proto__(15);
  CHECK_EQ(keysOf(keys).str(), expectedKeys().str());
  CHECK_EQ(keys->i_j() + keys->k____l() + keys->w_x() + keys->__proto__(), 38);
  CHECK_EQ(keys->call___throw_1___(1), 2);
  CHECK_EQ(keysOf({0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, [] { return 0; }}).str(),
           expectedKeys().str());

  CHECK_EQ(codes("quote\"").str(), R"("quote\"")");
  CHECK_EQ(codes("back\\slash").str(), R"("back\\slash")");
  CHECK_EQ(codes("line\nbreak").str(), R"("line\nbreak")");
#if WRONG(text_before_nul, "Text")
  codes("nul");
#else
  CHECK_EQ(codes("nul\0after").str(), R"("nul\u0000after")");
#endif
  CHECK_EQ(codes("<::>").str() + codes("?\?/"_s).str() + codes("é").str(), R"("<::>""??/""é")");
  CHECK_EQ(codes(Mark::a_b).str(), R"("c\"d\\")");
  CHECK_EQ(codes(Mark::e_f).str(), R"("\u0000<::>\n")");
  CHECK_EQ(x_______y(), 5);
}
