// The runtime of typescripten. Every generated header includes it.
#pragma once

#include "version.h"
// The rest, in any order.
#include "any.h"
#include "async_iteration.h"
#include "attempt.h"
#include "await.h"
#include "bigint.h"
#include "callback.h"
#include "detail/arguments/flag.h"
#include "embind.h"
#include "explicit_cast.h"
#include "function.h"
#include "narrow.h"
#include "partial.h"
#include "range.h"
#include "ref.h"
#include "scoped_callback.h"
#include "string.h"
#include "tuple.h"
#include "typed_array.h"
#include "union.h"
