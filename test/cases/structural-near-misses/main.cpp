#include "check.h"
#include "input.d.h"

using namespace tc::js;

template <class From, class To>
constexpr bool is_argument = std::is_convertible_v<From, tc::jst::in<To>>;

// A member that may be `undefined` must still be there.
static_assert(is_argument<Needed, Optional> && is_argument<Lacking, Optional>);
static_assert(!is_argument<Optional, Needed> && !is_argument<Lacking, Needed>);
static_assert(is_argument<Needed, NeedsAny> && !is_argument<Lacking, NeedsAny>);

// A method is no number.
static_assert(!is_argument<Measure, Bounds> && !is_argument<Bounds, HasMin>);
static_assert(is_argument<Measure, Lazy> && is_argument<Measure, HasMin>);

// `any` fits every type, but only a member that is there.
static_assert(is_argument<NeedsAny, NeedsText> && !is_argument<OptionalAny, NeedsText>);

// `false` is no `true`.
static_assert(!is_argument<Going, Done> && is_argument<Going, Step>);

// However deep a type argument lies, it may only get wider.
using Wide = tc::jst::optional<double>;
static_assert(is_argument<Box<Box<Box<Box<double>>>>, Box<Box<Box<Box<Wide>>>>>);
static_assert(!is_argument<Box<Box<Box<Box<Wide>>>>, Box<Box<Box<Box<double>>>>>);

// A tuple may have neither more elements nor fewer, whatever their types.
using tc::jst::rest, tc::jst::tuple;
static_assert(!is_argument<tuple<any, any>, tuple<any>> &&
              is_argument<tuple<double>, tuple<double, Wide>>);
static_assert(!is_argument<tuple<bool, rest<double>>, tuple<bool, double, rest<double>>>);
static_assert(!is_argument<tuple<rest<double>>, tuple<Wide, rest<string>>>);
static_assert(is_argument<tuple<bool, rest<double>>, tuple<bool, Wide, rest<Wide>>>);
static_assert(is_argument<tuple<bool, double, double>, tuple<bool, rest<double>>>);
static_assert(is_argument<tuple<bool>, tuple<bool, rest<double>>>);
static_assert(!is_argument<tuple<rest<double>>, tuple<Wide>>);

int main() { CHECK_EQ(idOf(needed()), 4); }
