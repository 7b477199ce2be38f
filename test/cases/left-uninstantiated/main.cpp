// Comparing types must not instantiate their handles, which are dear to compile.
#include "check.h"
#include "input.d.h"

namespace jst = tc::jst;
namespace in = tc::js::input;

static_assert(jst::detail::is_ref<jst::resolve<jst::both<in::Named, in::Sized>>>);
static_assert(jst::detail::assignable<in::Checker, jst::function<void(jst::string)>>);
static_assert(!jst::detail::assignable<in::Box<in::Item>, in::Base, jst::detail::rules::argument>);

// A specialisation is an error once its template has been instantiated with the same arguments.
template <>
struct jst::ref<jst::detail::declaration_of<in::Base>> {};
template <>
struct jst::ref<jst::detail::declaration_of<in::Sized>> {};
template <>
struct jst::ref<jst::detail::declaration_of<in::Checker>> {};
template <>
struct jst::ref<jst::detail::declaration_of<in::Item>> {};
// Nor are the results of their members worked out.
template <>
struct jst::detail::unite<in::Item, jst::null> {};

int main() { CHECK_EQ(in::count(2), 2); }
