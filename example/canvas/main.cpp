// Draws a simulation straight from C++ memory, and plots it with Chart.js.
#include <string>
#include <vector>

#include "web.d.h"
#include "world.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace chart = js::chart_js_auto;

namespace {

constexpr int plotted_generations = 150;

std::string css(const Species& kind) {
  const auto [red, green, blue] = kind.rgb;
  return "rgb(" + std::to_string(red) + " " + std::to_string(green) + " " + std::to_string(blue) +
         ")";
}

chart::Chart<> make_plot() {
  const std::vector<double> empty;
  const auto& [rock, paper, scissors] = species;
  const chart::ChartData<> data(
      {.labels = empty,
       .datasets = {
           {.label = rock.name, .pointRadius = 0, .borderColor = css(rock), .data = empty},
           {.label = paper.name, .pointRadius = 0, .borderColor = css(paper), .data = empty},
           {.label = scissors.name,
            .pointRadius = 0,
            .borderColor = css(scissors),
            .data = empty}}});
  return chart::Chart<>(jst::create_js_object, "plot",
                        {.type = "line",
                         .data = data,
                         .options = {{.scales = {{"y", {{.suggestedMin = 30, .suggestedMax = 36}}}},
                                      .animation = false,
                                      .maintainAspectRatio = false}}});
}

class App {
 public:
  App() {
    field_->width(World::size);
    field_->height(World::size);
    field_->addEventListener("click"_s, [this](js::MouseEvent event) {
      const double scale = World::size / field_->clientWidth();
      world_.drop_rock(event->offsetX() * scale, event->offsetY() * scale);
      draw();
    });
    pause_->addEventListener("click"_s, [this] {
      running_ = !running_;
      pause_->textContent(running_ ? "Pause" : "Resume");
    });
    js::requestAnimationFrame(on_frame);
  }

 private:
  // One JavaScript function for all frames, which lives as long as this object.
  TC_JS_MEMBER_FUNCTION(App, on_frame, void, ()) {
    js::requestAnimationFrame(on_frame);
    if (!running_) return;
    world_.step();
    draw();
    plot();
  }

  void draw() {
    world_.paint(pixels_);
    // The view copies nothing. It is made anew for each frame, as it ends when memory grows.
    const js::ImageData image(jst::create_js_object, jst::view<js::Uint8ClampedArray>(pixels_),
                              World::size);
    context_->putImageData(image, 0, 0);
    counter_->value("Generation " + std::to_string(world_.generation()));
  }

  void plot() {
    const auto append = [](auto points, double value) {
      if (points->push(value) > plotted_generations) points->shift();
    };
    append(*plot_->data()->labels(), world_.generation());
    int kind = 0;
    for (auto line : plot_->data()->datasets()) append(line->data(), world_.percent_of(kind++));
    plot_->update("none");
  }

  World world_;
  std::vector<std::uint8_t> pixels_ = std::vector<std::uint8_t>(4 * World::size * World::size);
  bool running_ = true;
  const js::HTMLCanvasElement field_ = *js::document()->querySelector("canvas"_s);
  const js::CanvasRenderingContext2D context_ = *field_->getContext("2d");
  const js::HTMLButtonElement pause_ = *js::document()->querySelector("button"_s);
  const js::HTMLOutputElement counter_ = *js::document()->querySelector("output"_s);
  const chart::Chart<> plot_ = make_plot();
};

}  // namespace

int main() { static App app; }
