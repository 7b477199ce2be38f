// A main module that has some of the side module's imports too.
#include "scenarios.h"

void side();
js::string echo_in_side(js::string text);

int main() {
  if (host::ask([] { return echo_in_side(host::echo("four")).length(); }) == 4) side();
}
