// The level and its mesh, in plain C++.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

struct Hill {
  float x, z, radius, height;
  std::optional<float> roughness;
};

struct Level {
  std::string name;
  std::array<float, 3> sea;
  std::vector<Hill> hills;
};

struct Vertex {
  float x, y, z;
  std::array<std::uint8_t, 3> colour;
  std::uint8_t light;
};

// A mesh is a square grid from -1 to 1, with this many vertices on a side.
inline constexpr int grid_side = 192;

struct Mesh {
  std::vector<Vertex> vertices;
  std::vector<std::uint16_t> indices;
};

Mesh mesh_of(const Level& level);

// Sets each vertex's light, with shadows, for a sun in that direction.
void cast_light(std::vector<Vertex>& vertices, float sun_degrees);
