#include "world.h"

#include <algorithm>

World::World() : cells_(size * size) {
  for (Cell& cell : cells_) cell.kind = random_() % species.size();
}

int World::neighbours_of_kind(int x, int y, int kind) const {
  int count = 0;
  for (int dy = -1; dy <= 1; ++dy) {
    for (int dx = -1; dx <= 1; ++dx) count += cells_[index(x + dx, y + dy)].kind == kind;
  }
  return count;
}

void World::step() {
  std::vector<Cell> next = cells_;
  for (int y = 0; y < size; ++y) {
    for (int x = 0; x < size; ++x) {
      Cell& cell = next[index(x, y)];
      const std::uint8_t enemy = (cell.kind + 1) % species.size();
      // A little chance rounds the spirals.
      const int threshold = random_() % 4 == 0 ? 4 : 3;
      if (neighbours_of_kind(x, y, enemy) >= threshold) {
        cell = {.kind = enemy};
      } else if (cell.age < 16) {
        ++cell.age;
      }
    }
  }
  cells_ = std::move(next);
  ++generation_;
}

void World::drop_rock(int x, int y) {
  constexpr int radius = size / 6;
  for (int dy = -radius; dy <= radius; ++dy) {
    for (int dx = -radius; dx <= radius; ++dx) {
      if (dx * dx + dy * dy <= radius * radius) cells_[index(x + dx, y + dy)] = {};
    }
  }
}

double World::percent_of(int kind) const {
  const auto is_of_kind = [kind](Cell cell) { return cell.kind == kind; };
  return 100.0 * std::count_if(cells_.begin(), cells_.end(), is_of_kind) / cells_.size();
}

void World::paint(std::span<std::uint8_t> pixels) const {
  auto byte = pixels.begin();
  for (Cell cell : cells_) {
    for (std::uint8_t channel : species[cell.kind].rgb) *byte++ = channel;
    *byte++ = 255 - 10 * cell.age;
  }
}
