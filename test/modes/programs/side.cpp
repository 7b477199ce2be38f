#include "basics.h"

__attribute__((visibility("default"))) void side() { basics(); }

__attribute__((visibility("default"))) js::string echo_in_side(js::string text) {
  return host::echo(text);
}
