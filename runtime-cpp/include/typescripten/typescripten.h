// The runtime of typescripten. Every generated header includes it.
#pragma once

#include "version.h"
// The rest, in any order.
#include "any.h"
#include "callback.h"
#include "function.h"
#include "ref.h"
#include "string.h"
#include "tuple.h"
#include "union.h"
