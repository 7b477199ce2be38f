// A long type that mentions type parameters is spelt through an alias template.
#include "check.h"
#include "input.d.h"

using namespace tc;
namespace in = js::input;

template <class T>
auto last_leaf(const T& tree) {
  return tree->second()->second()->second()->second()->second()->second();
}

int main() {
  auto tree = in::plant(2.5);
  CHECK_TYPE(in::plant(2.5), js::parts::Tree<double>);
  CHECK_EQ(last_leaf(tree), 2.5);
  CHECK_TYPE(in::leaf(tree), double);
  CHECK_EQ(in::leaf(tree), 2.5);

  in::Garden<double> garden(jst::create_js_object, 7);
  CHECK_TYPE(garden->tree(), js::parts::Tree<double>);
  CHECK_EQ(last_leaf(*garden->maybe()), 7);
  CHECK_TYPE(last_leaf(garden->copies()), in::Garden<double>);
  CHECK_TYPE(last_leaf(garden->graft(true)), jst::union_t<double, bool>);
#if WRONG(other_leaves, "no matching member function for call to 'tree'")
  garden->tree(in::plant(true));
#else
  garden->tree(tree);
#endif
  CHECK_EQ(last_leaf(garden->tree()), 2.5);
}
