#include "basics.h"

EMSCRIPTEN_KEEPALIVE void side() { basics(); }

EMSCRIPTEN_KEEPALIVE js::string echo_in_side(js::string text) { return host::echo(text); }
