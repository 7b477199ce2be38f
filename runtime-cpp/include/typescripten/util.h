// The header that programs written for think-cell's runtime include for its helpers.
#pragma once

#include "typescripten.h"

namespace tc::js {
using jst::make_Array;
using jst::make_ReadonlyArray;
using jst::make_string;
}  // namespace tc::js
