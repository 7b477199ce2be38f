#include "terrain.h"

#include <algorithm>
#include <cmath>

namespace {

constexpr float cell = 2.0f / (grid_side - 1);
constexpr float sea_depth = 0.07f;

float height_at(const Level& level, float x, float z) {
  const float ridges = std::sin(23 * x + 3 * std::sin(11 * z)) * std::cos(19 * z + 7 * x) +
                       0.4f * std::sin(53 * x + 17 * z) * std::sin(47 * z);
  float height = -sea_depth;
  for (const Hill& hill : level.hills) {
    const float distance = std::hypot(x - hill.x, z - hill.z) / hill.radius;
    height +=
        hill.height * std::exp(-distance * distance) * (1 + hill.roughness.value_or(0.1f) * ridges);
  }
  return height;
}

std::array<std::uint8_t, 3> colour_at(const Level& level, float height) {
  if (height > 0.38f) return {250, 250, 255};
  if (height > 0.2f) return {150, 135, 120};
  if (height > 0.015f) return {96, 165, 84};
  if (height > 0) return {235, 215, 160};
  const float shallowness = std::max(0.0f, 1 + 2 * height / sea_depth);
  const auto tint = [&](float part) -> std::uint8_t {
    return 255 * std::min(1.0f, part + 0.3f * shallowness);
  };
  return {tint(level.sea[0]), tint(level.sea[1]), tint(level.sea[2])};
}

}  // namespace

Mesh mesh_of(const Level& level) {
  Mesh mesh;
  for (int row = 0; row < grid_side; ++row) {
    for (int column = 0; column < grid_side; ++column) {
      const float x = column * cell - 1, z = row * cell - 1, height = height_at(level, x, z);
      mesh.vertices.push_back({x, std::max(height, 0.0f), z, colour_at(level, height), 255});
      if (row == 0 || column == 0) continue;
      for (int back : {0, 1, grid_side, 1, grid_side + 1, grid_side}) {
        mesh.indices.push_back(row * grid_side + column - back);
      }
    }
  }
  return mesh;
}

void cast_light(std::vector<Vertex>& vertices, float sun_degrees) {
  constexpr float sun_slope = 0.55f;
  const float angle = sun_degrees * M_PI / 180, dx = std::cos(angle), dz = std::sin(angle);
  const auto height = [&](float x, float z) {
    const auto step = [](float at) {
      return std::clamp<int>(std::lround((at + 1) / cell), 0, grid_side - 1);
    };
    return vertices[step(z) * grid_side + step(x)].y;
  };
  for (Vertex& vertex : vertices) {
    // The steepest rise towards the sun hides it, or dims it.
    float horizon = -1;
    for (float away = 2 * cell; away < 1; away += cell) {
      horizon =
          std::max(horizon, (height(vertex.x + away * dx, vertex.z + away * dz) - vertex.y) / away);
    }
    vertex.light =
        255 *
        std::clamp(1 - 0.5f * horizon * std::abs(horizon) / (sun_slope * sun_slope), 0.5f, 1.0f);
  }
}
