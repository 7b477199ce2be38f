// A shop front: the catalogue comes by fetch, and the stock by XMLHttpRequest.
#include <cstdio>
#include <map>
#include <string>

#include "web.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using js::shop::Book;

namespace {

struct Basket {
  std::map<std::string, int> copies;
  int count = 0;
  int pence = 0;
} basket;

js::HTMLElement find(std::string_view selector) {
  return *js::document()->querySelector<js::HTMLElement>(selector);
}

std::string pounds(int pence) {
  char text[16];
  std::snprintf(text, sizeof text, "£%d.%02d", pence / 100, pence % 100);
  return text;
}

void show_problem(const std::string& text) {
  find("#problem span")->textContent(text);
  find("#problem")->hidden(false);
}

void add_to_basket(Book book, js::shop::Stock stock) {
  int& copies = basket.copies[book->id().str()];
  if (copies >= stock[book->id()]) {
    return show_problem("We have no more copies of " + book->title().str() + ".");
  }
  ++copies;
  ++basket.count;
  basket.pence += book->price();
  find("#problem")->hidden(true);
  find("#basket")->textContent(std::to_string(basket.count) + " in your basket · " +
                               pounds(basket.pence));
}

// A request with callbacks.
void order(Book book) {
  js::XMLHttpRequest request(jst::create_js_object);
  request->open("GET", "stock.json");
  request->responseType("json");
  // A listener that captured `request` would keep it alive for ever, so it takes `this`.
  request->addEventListener("loadend"_s, [book](jst::pass_this_t, js::XMLHttpRequest done) {
    if (done->status() != 200) return show_problem("The stock could not be checked.");
    add_to_basket(book, js::shop::Stock(done->response()));
  });
  request->send();
}

js::HTMLElement card_of(Book book) {
  const js::Document document = js::document();
  auto cover = document->createElement("h2"_s);
  cover->textContent(book->title());
  cover->style()->backgroundColor(book->cover());

  auto byline = document->createElement("p"_s);
  byline->append(book->author(), ", ", std::to_string(int(book->year())));

  auto price = document->createElement("strong"_s);
  price->textContent(pounds(book->price()));

  auto add = document->createElement("button"_s);
  add->textContent("Add");
  add->addEventListener("click"_s, [book] { order(book); });

  auto footer = document->createElement("footer"_s);
  footer->append(price, add);

  auto card = document->createElement("article"_s);
  card->append(cover, byline, footer);
  if (auto text = book->badge()) {
    auto badge = document->createElement("mark"_s);
    badge->textContent(*text);
    card->append(badge);
  }
  return card;
}

void show_books(js::Array<Book> books, js::string search) {
  const js::HTMLElement shelf = find("#shelf");
  shelf->replaceChildren();
  for (Book book : books) {
    const js::string words = book->title()->concat(" ", book->author())->toLowerCase();
    if (words->includes(search->toLowerCase())) shelf->append(card_of(book));
  }
}

// A request as a coroutine. If the network fails, so does the promise that this returns.
js::Promise<js::Array<Book>> fetch_books() {
  const js::Response response = co_await js::fetch("books.json", {.cache = "no-cache"});
  if (!response->ok()) jst::raise(js::Error(jst::create_js_object, response->statusText()));
  co_return js::Array<Book>(co_await response->json());
}

js::Promise<void> open_shop() {
  find("#problem")->hidden(true);
  const auto books = co_await jst::settled(fetch_books());
  if (!books) co_return show_problem("The catalogue could not be loaded.");

  const auto search = *js::document()->querySelector<js::HTMLInputElement>("#search");
  search->oninput([books = *books, search] { show_books(books, search->value()); });
  show_books(*books, search->value());
}

}  // namespace

int main() {
  find("#problem button")->addEventListener("click"_s, open_shop);
  open_shop();
}
