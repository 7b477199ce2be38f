// A to-do list, with routes by Navigo and translations by gettext.js.
#include <string>

#include "web.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using js::tasks::Task;

namespace {

js::Array<Task> stored_tasks() {
  return js::Array<Task>(js::JSON::parse(js::localStorage()->getItem("tasks").value_or("[]")));
}

class App {
 public:
  js::Promise<void> start() {
    const js::Response polish = co_await js::fetch("pl.json");
    i18n_->loadJSON(co_await polish->text());

    language_->value(js::localStorage()->getItem("language").value_or("en"));
    language_->addEventListener("change"_s, [this] { update(); });

    document_->querySelector("form"_s)->addEventListener("submit"_s, [this](js::SubmitEvent event) {
      event->preventDefault();
      tasks_->push({.title = input_->value(), .done = false});
      input_->value("");
      update();
    });

    router_->on("/show/:filter", [this](auto match) { show((*match->data())["filter"].str()); });
    router_->notFound([this] { show("all"); });
    router_->resolve();
  }

 private:
  void show(std::string filter) {
    filter_ = std::move(filter);
    render();
  }

  void update() {
    js::localStorage()->setItem("tasks", js::JSON::stringify(tasks_));
    js::localStorage()->setItem("language", language_->value());
    render();
  }

  void render() {
    i18n_->setLocale(language_->value());
    document_->documentElement()->lang(language_->value());
    document_->querySelector("h1"_s)->textContent(i18n_->gettext("To-do"));
    input_->placeholder(i18n_->gettext("What needs doing?"));
    document_->querySelector("nav"_s)->replaceChildren(link("all", "All"), link("open", "Open"),
                                                       link("done", "Done"));

    const auto list = *document_->querySelector("ul"_s);
    list->replaceChildren();
    for (Task task : tasks_) {
      if (filter_ != (task->done() ? "open" : "done")) list->append(row(task));
    }
    render_progress();
  }

  void render_progress() {
    const int all = tasks_->length();
    const int left = tasks_->filter([](Task task) { return !task->done(); })->length();
    document_->querySelector("output"_s)
        ->value(i18n_->ngettext("%1 task left", "%1 tasks left", left, left));

    const auto style = document_->getElementById("progress")->style();
    style->width(std::to_string(all == 0 ? 0 : 100 * (all - left) / all) + "%");
    style->backgroundColor(left == 0 ? "seagreen" : "slateblue");
  }

  js::HTMLLIElement row(Task task) {
    auto box = document_->createElement("input"_s);
    box->type("checkbox");
    box->checked(task->done());
    box->addEventListener("change"_s, [this, task] {
      task->done(!task->done());
      update();
    });

    auto label = document_->createElement("label"_s);
    label->append(box, task->title());
    if (task->done()) {
      label->style()->textDecoration("line-through");
      label->style()->opacity("0.5");
    }

    auto remove = document_->createElement("button"_s);
    remove->textContent(i18n_->gettext("Remove"));
    remove->addEventListener("click"_s, [this, task] {
      tasks_->splice(tasks_->indexOf(task), 1);
      update();
    });

    auto item = document_->createElement("li"_s);
    item->append(label, remove);
    return item;
  }

  js::HTMLAnchorElement link(const std::string& filter, std::string_view label) {
    auto anchor = document_->createElement("a"_s);
    anchor->href("#/show/" + filter);
    anchor->textContent(i18n_->gettext(label));
    if (filter == filter_) anchor->ariaCurrent("page");
    return anchor;
  }

  const js::Document document_ = js::document();
  const js::HTMLInputElement input_ = *document_->querySelector("input"_s);
  const js::HTMLSelectElement language_ = *document_->querySelector("select"_s);
  const js::navigo::Navigo router_{jst::create_js_object, "/", {.hash = true}};
  const js::gettext_js::Gettext i18n_ = js::gettext_js::i18n({.locale = "en"});
  const js::Array<Task> tasks_ = stored_tasks();
  std::string filter_;
};

}  // namespace

int main() {
  // Static, because its listeners are called after `main` has returned.
  static App app;
  app.start();
}
