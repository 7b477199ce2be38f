// A Markdown editor: marked renders the preview, and C++ counts the words.
#include <cctype>
#include <string>

#include "web.d.h"

namespace js = tc::js;

namespace {

const char* const first_note = R"(# Rye bread

Mix **rye flour**, water and salt with the starter.

1. Let it rise overnight.
2. Bake it for an hour.
3. Wait a day before you cut it.
)";

int count_words(const std::string& text) {
  int words = 0;
  bool is_in_word = false;
  for (const unsigned char each : text) {
    const bool is_letter = std::isalpha(each) || each >= 0x80;
    words += is_letter && !is_in_word;
    is_in_word = is_letter;
  }
  return words;
}

js::Promise<void> show(js::string note, js::HTMLElement preview, js::HTMLOutputElement count) {
  count->value(std::to_string(count_words(note.str())) + " words");
  preview->innerHTML(co_await js::marked::parse(note));
}

}  // namespace

int main() {
  const auto editor = js::document()->createElement("textarea"_s);
  const auto preview = js::document()->createElement("article"_s);
  const auto count = js::document()->createElement("output"_s);
  editor->ariaLabel("Note");
  editor->value(first_note);
  js::document()->body()->append(editor, preview, count);

  const auto update = [=] { show(editor->value(), preview, count); };
  editor->addEventListener("input"_s, update);
  update();
}
