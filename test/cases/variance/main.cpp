#include "check.h"
#include "input.d.h"

using namespace tc::js::input;

template <class Narrow, class Wide, bool Up, bool Down>
constexpr bool converts =
    std::is_convertible_v<Narrow, Wide> == Up && std::is_convertible_v<Wide, Narrow> == Down;

#define COVARIANT(Generic) static_assert(converts<Generic<Dog>, Generic<Animal>, true, false>)
#define CONTRAVARIANT(Generic) static_assert(converts<Generic<Dog>, Generic<Animal>, false, true>)
#define INVARIANT(Generic) static_assert(converts<Generic<Dog>, Generic<Animal>, false, false>)

CONTRAVARIANT(Writer);
CONTRAVARIANT(Poster);
CONTRAVARIANT(Stream);
CONTRAVARIANT(Filter);
CONTRAVARIANT(Handler);
CONTRAVARIANT(Listener);
CONTRAVARIANT(Ping);
COVARIANT(Reader);
COVARIANT(Echo);
COVARIANT(Events);
COVARIANT(tc::js::Promise);
COVARIANT(tc::js::ReadonlyArray);
COVARIANT(tc::js::ReadonlySet);
COVARIANT(tc::js::AsyncIterable);
COVARIANT(tc::js::Generator);
INVARIANT(Store);
INVARIANT(Mapper);
INVARIANT(Patcher);
INVARIANT(tc::js::Array);
INVARIANT(tc::js::Set);
static_assert(converts<Test<Dog>, Test<Animal>, true, true>);
static_assert(converts<Transform<Animal, Dog>, Transform<Dog, Animal>, true, false>);
static_assert(converts<Pair<Animal, Dog>, Pair<Dog, Animal>, false, false>);

int main() {
  CHECK_EQ(connect(pair()).str(), "connected");
#if WRONG(backwards, "no matching function")
  connectBackwards(narrowPair());
#else
  connectBackwards(pair());
#endif
}
