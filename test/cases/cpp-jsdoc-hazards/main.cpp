#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  static std::string target;
  const Archive archive({.folder = "D:",
                         .sealed = true,
                         .pattern = "*.txt",
                         .size = 3,
                         .depth = 4,
                         .extract = [](js::string into) { target = into.str(); }});
  CHECK_EQ(archive->folder().str(), "D:");
  CHECK_TYPE(archive->sealed(), bool);
  CHECK(archive->sealed());
  CHECK_EQ(archive->pattern().str(), "*.txt");
  CHECK_EQ(archive->size(), 3);
  CHECK_EQ(archive->depth(), 4);
  archive->extract("E:\\");
  CHECK_EQ(target, "E:\\");
}
