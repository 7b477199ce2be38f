// The other order of includes.
#include <assert.h>
#include <emscripten.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/sysmacros.h>

#include "input.d.h"

double major_of(const tc::js::input::Terminal& terminal) {
  assert(major(makedev(3, 4)) == 3 && isnan(NAN));
  return terminal->major_();
}
