// The Redux store. It knows nothing of the page.
#pragma once

#include "web.d.h"

using Store = tc::js::redux::Store<tc::js::stockroom::State, tc::js::stockroom::Action>;

Store make_store();
