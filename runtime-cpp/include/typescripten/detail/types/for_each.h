// `TC_JS_FOR_EACH(macro, context, a, b)` is `macro(context, a), macro(context, b)`.
#pragma once

// Each scan expands one more item, and these make over 300 scans.
#define TC_JS_SCAN_4(...) TC_JS_SCAN_3(TC_JS_SCAN_3(TC_JS_SCAN_3(TC_JS_SCAN_3(__VA_ARGS__))))
#define TC_JS_SCAN_3(...) TC_JS_SCAN_2(TC_JS_SCAN_2(TC_JS_SCAN_2(TC_JS_SCAN_2(__VA_ARGS__))))
#define TC_JS_SCAN_2(...) TC_JS_SCAN_1(TC_JS_SCAN_1(TC_JS_SCAN_1(TC_JS_SCAN_1(__VA_ARGS__))))
#define TC_JS_SCAN_1(...) TC_JS_SCAN_0(TC_JS_SCAN_0(TC_JS_SCAN_0(TC_JS_SCAN_0(__VA_ARGS__))))
#define TC_JS_SCAN_0(...) __VA_ARGS__

// A macro cannot mention itself, so it names the next step by a call that the next scan completes.
#define TC_JS_NO_ARGUMENTS ()
#define TC_JS_NEXT_ITEM() TC_JS_ITEM
#define TC_JS_ITEM(macro, context, first, ...) \
  macro(context, first)                        \
      __VA_OPT__(, TC_JS_NEXT_ITEM TC_JS_NO_ARGUMENTS(macro, context, __VA_ARGS__))

#define TC_JS_FOR_EACH(macro, context, ...) \
  __VA_OPT__(TC_JS_SCAN_4(TC_JS_ITEM(macro, context, __VA_ARGS__)))
