#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  static bool is_on = true;
  const DeskCopier desk({.serial = "C1",
                         .powerOff = [] { is_on = false; },
                         .busy = false,
                         .dpi = 300,
                         .print = [] {},
                         .scan = [] { return "page"; },
                         .desk = "left"});
  const Copier copier = desk;
  CHECK_EQ(copier->serial().str(), "C1");
  copier->powerOff();
  CHECK(!is_on);
  copier->busy(true);
  copier->dpi(600);
  CHECK(desk->busy());
  CHECK_EQ(desk->dpi(), 600);
  CHECK_EQ(desk->scan().str(), "page");

  const Printer printer = copier, desk_printer = desk;
  const Scanner scanner = copier, desk_scanner = desk;
  const Device device = copier, desk_device = desk;
  CHECK(printer == desk_printer && scanner == desk_scanner && device == desk_device);
  register_(copier);
  register_(desk);
  CHECK_EQ(desk.getEmval()["registered"].as<int>(), 2);

#if WRONG(sideways, "no viable conversion")
  const Scanner other = printer;
#else
  const Scanner other = Copier(printer);
#endif
#if WRONG(readonly, "'serial'")
  other->serial("C2");
#else
  other->serial();
#endif
}
