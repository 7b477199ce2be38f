#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

void dates() {
  using js::dayjs::dayjs;
  const auto day = dayjs("2019-01-25");
  CHECK_EQ(day->add(1, "month")->format("YYYY-MM-DD"), "2019-02-25");
  CHECK_EQ(day->startOf("year")->format("DD/MM"), "01/01");
  CHECK_EQ(day->diff(dayjs("2018-06-05"), "month"), 7);
  CHECK_EQ(day->year(), 2019);
  CHECK_EQ(day->year(2020)->daysInMonth(), 31);
  CHECK(day->isBefore(dayjs()));
  CHECK(js::dayjs::isDayjs(day));
  CHECK(!js::dayjs::isDayjs("2019"));
}

void markdown() {
  namespace marked = js::marked;
  CHECK_EQ(marked::parse("# Tea", {.async = false}), "<h1>Tea</h1>\n");
  CHECK_EQ(marked::parseInline("**hot**", {.async = false}), "<strong>hot</strong>");

  int headings = 0;
  for (const auto& token : marked::lexer("# One\n\ntext\n\n## Two")) {
    headings += token->type() == "heading";
  }
  CHECK_EQ(headings, 2);

  const marked::Marked<> own(jst::create_js_object);
  own->use({.renderer = {{.codespan = [](marked::Tokens::Codespan code) {
              return "<kbd>" + code->text().str() + "</kbd>";
            }}}});
  CHECK_EQ(own->parseInline()("`q`", {.async = false}), "<kbd>q</kbd>");
}

int main() {
  dates();
  markdown();
}
