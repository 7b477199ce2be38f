// Vaadin's web components as the view of a Redux store. Loading their modules registers the tags.
#include <string>

#include "store.h"
#include "web.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::stockroom;
using Grid = js::vaadin_grid::Grid<Part>;

namespace {

bool is_low(Part part) { return part->count() < 20; }

void add_search_field(js::HTMLElement bar, Store store) {
  auto field = js::document()->createElement("vaadin-text-field"_s);
  field->placeholder("Search");
  field->addEventListener("value-changed"_s, [store](auto event) {
    store->dispatch(Searched({.type = "searched", .text = event->detail()->value()}));
  });
  bar->append(field);
}

void add_button(js::HTMLElement bar, Store store, std::string_view label, int change) {
  auto button = js::document()->createElement("vaadin-button"_s);
  button->textContent(label);
  button->disabled(true);
  button->addEventListener("click"_s, [store, change] {
    store->dispatch(Counted({.type = "counted", .change = change}));
  });
  store->subscribe([store, button] { button->disabled(!store->getState()->selected()); });
  bar->append(button);
}

void add_column(Grid grid, std::string_view header, std::string_view path) {
  auto column = js::document()->createElement("vaadin-grid-column"_s);
  column->header(header);
  column->path(path);
  grid->append(column);
}

Grid make_grid(Store store) {
  const Grid grid(js::document()->createElement("vaadin-grid"_s));
  add_column(grid, "Code", "code");
  add_column(grid, "Part", "name");
  add_column(grid, "In stock", "count");
  grid->itemIdPath("code");
  grid->allRowsVisible(true);
  grid->cellPartNameGenerator([](auto, auto row) { return is_low(row->item()) ? "low" : ""; });
  grid->addEventListener("active-item-changed"_s, [store](auto event) {
    const Selected action({.type = "selected"});
    if (auto part = event->detail()->value()) action->code(part->code());
    store->dispatch(action);
  });
  return grid;
}

void render(Grid grid, State state) {
  const js::Array<Part> parts = state->parts();
  const js::string search = state->search()->toLowerCase();
  grid->items(
      parts->filter([search](Part part) { return part->name()->toLowerCase()->includes(search); }));
  grid->selectedItems(
      parts->filter([state](Part part) { return part->code() == state->selected(); }));
  const int low = parts->filter(is_low)->length();
  js::document()->querySelector("output"_s)->value("Running low: " + std::to_string(low));
}

}  // namespace

int main() {
  const Store store = make_store();

  const js::HTMLElement bar = *js::document()->querySelector("nav"_s);
  add_search_field(bar, store);
  add_button(bar, store, "Take one", -1);
  add_button(bar, store, "Receive 50", 50);

  const Grid grid = make_grid(store);
  bar->after(grid);
  store->subscribe([grid, store] { render(grid, store->getState()); });
  render(grid, store->getState());
}
