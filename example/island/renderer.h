// Draws one mesh with WebGL2.
#pragma once

#include "terrain.h"
#include "web.d.h"

class Renderer {
 public:
  Renderer(tc::js::HTMLCanvasElement canvas, const Mesh& mesh, std::array<float, 3> background);

  // Takes the bytes of as many `Vertex` as the mesh has.
  void replace_vertices(const tc::js::Uint8Array& bytes) const;
  void draw(float turn) const;

 private:
  tc::js::HTMLCanvasElement canvas_;
  tc::js::WebGL2RenderingContext gl_;
  tc::jst::nullable<tc::js::WebGLUniformLocation> camera_;
  std::size_t index_count_;
};
