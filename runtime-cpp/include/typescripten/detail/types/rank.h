// The order among overloads.
//
// Every parameter of a generated function converts equally well, so C++ finds all overloads that
// fit tied. The rank `4 * n + r` breaks the tie. It is written `TC_JS_RANK_<r>(n)`, followed by
// `TC_JS_RANK_ROW(i)` for each `i` below `n`.
#pragma once

#if __clang_major__ > 14

// Of tied overloads, clang prefers the one that has this attribute more often.
#define TC_JS_PREFERRED __attribute__((enable_if(true, "")))
#define TC_JS_RANK_0(row)
#define TC_JS_RANK_1(row) TC_JS_PREFERRED
#define TC_JS_RANK_2(row) TC_JS_PREFERRED TC_JS_PREFERRED
#define TC_JS_RANK_3(row) TC_JS_RANK_2(row) TC_JS_PREFERRED
#define TC_JS_RANK_ROW(row) TC_JS_RANK_2(row) TC_JS_RANK_2(row)

#else

// To test the attribute, clang converts the arguments. That binds `{.a = 1}` to one struct (see
// `literal_choice.h`), and before version 17 a later conversion may crash. Version 14, and no later
// one, prefers the more constrained of any two templates, which needs no conversion. A rival of a
// ranked function must therefore have no `requires` of its own.
namespace tc::jst::rank {
template <int Row>
concept none = Row >= 0;
template <int Row>
concept one = none<Row> && Row >= 0;
template <int Row>
concept two = one<Row> && Row >= 0;
template <int Row>
concept three = two<Row> && Row >= 0;
}  // namespace tc::jst::rank

#define TC_JS_RANK_0(row) requires ::tc::jst::rank::none<row>
#define TC_JS_RANK_1(row) requires ::tc::jst::rank::one<row>
#define TC_JS_RANK_2(row) requires ::tc::jst::rank::two<row>
#define TC_JS_RANK_3(row) requires ::tc::jst::rank::three<row>
#define TC_JS_RANK_ROW(row) &&::tc::jst::rank::three<row>

#endif

namespace tc::jst {

/// Keeps apart function templates that would differ in their default arguments alone.
template <int Number>
struct overload;

}  // namespace tc::jst
