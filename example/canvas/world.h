// The simulation. It knows nothing of JavaScript.
#pragma once

#include <array>
#include <cstdint>
#include <random>
#include <span>
#include <vector>

struct Species {
  const char* name;
  std::array<std::uint8_t, 3> rgb;
};

// Each is beaten by the next.
inline constexpr std::array<Species, 3> species = {{
    {"Rock", {255, 107, 107}},
    {"Paper", {255, 209, 102}},
    {"Scissors", {56, 163, 209}},
}};

// A square of cells whose edges wrap around.
class World {
 public:
  static constexpr int size = 240;

  World();

  void step();
  void drop_rock(int x, int y);

  int generation() const { return generation_; }
  double percent_of(int kind) const;
  // Four bytes a cell: red, green, blue and alpha.
  void paint(std::span<std::uint8_t> pixels) const;

 private:
  struct Cell {
    std::uint8_t kind = 0;
    std::uint8_t age = 0;
  };

  static int index(int x, int y) { return (y + size) % size * size + (x + size) % size; }
  int neighbours_of_kind(int x, int y, int kind) const;

  std::vector<Cell> cells_;
  std::minstd_rand random_;
  int generation_ = 0;
};
