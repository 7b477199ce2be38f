// The version of the contract between generated headers and this runtime.
#pragma once

#if !defined(__EMSCRIPTEN__)
#error "typescripten needs Emscripten: compile with em++, or configure with emcmake"
#elif __cplusplus < 202002L
#error "typescripten needs C++20: compile with -std=c++20"
#endif

/// A digest of the runtime's headers, which `npm run format` renews. A generated header states the
/// one that it was written for, and stops if this one differs.
#define TC_JS_RUNTIME_VERSION 0x74e953f
