// The message that the page and the worker send each other. Its bytes are transferred, not copied.
#pragma once

#include "terrain.h"
#include "web.d.h"

struct Lighting {
  tc::js::Uint8Array vertices;
  float sun_degrees;
};
TC_JS_STRUCT(Lighting, vertices, sun_degrees)
