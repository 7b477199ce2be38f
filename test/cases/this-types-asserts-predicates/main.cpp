#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using js::input::isTrackList;
using js::input::Playlist;
using js::input::TrackList;

int main() {
  const Playlist playlist(jst::create_js_object);
  CHECK_TYPE(playlist->rename("a"), Playlist);
  CHECK_TYPE(playlist->duplicate(), Playlist);
  CHECK_EQ(playlist->rename("abc")->shuffle()->duplicate()->shuffle()->describe(2).str(), "ab");

  const TrackList list = playlist;
  CHECK_TYPE(list->rename("a"), TrackList);
  CHECK_TYPE(list->isPlaylist(), std::optional<Playlist>);
  CHECK(*list->isPlaylist() == playlist);
  CHECK(!TrackList(jst::create_js_object)->isPlaylist());
  CHECK_TYPE(isTrackList(1), std::optional<TrackList>);
  CHECK(!isTrackList(1) && *isTrackList(playlist) == list);

  CHECK_TYPE(list->mustBeOpen(), void);
  CHECK_TYPE(js::input::check(true), void);
#if WRONG(this_as_argument, "too many arguments")
  list->describe(list, 1);
#else
  CHECK_EQ(list->describe(1).str(), "c");
#endif
  static std::string visited;
#if WRONG(this_in_callback, "no viable conversion")
  list->each([](TrackList, js::string) {});
#else
  list->each([](js::string title) { visited = title.str(); });
#endif
  CHECK_EQ(visited, "cba");
}
