#include "renderer.h"

#include <cstddef>

namespace js = tc::js;
namespace jst = tc::jst;
using GL = js::WebGL2RenderingContext;

namespace {

constexpr const char* vertex_shader = R"(#version 300 es
  layout(location = 0) in vec3 position;
  layout(location = 1) in vec4 colour_and_light;
  uniform vec2 camera;  // The turn, and the canvas's width over its height.
  out vec3 colour;
  mat2 rotation(float by) { return mat2(cos(by), sin(by), -sin(by), cos(by)); }
  void main() {
    vec3 seen = position;
    seen.xz = rotation(camera.x) * seen.xz;
    seen.yz = rotation(0.55) * seen.yz;
    gl_Position = vec4(3.6 * seen.x / camera.y, 3.6 * seen.y - 0.2, -seen.z, 2.4 - seen.z);
    colour = colour_and_light.rgb * colour_and_light.a;
  })";

constexpr const char* fragment_shader = R"(#version 300 es
  precision mediump float;
  in vec3 colour;
  out vec4 pixel;
  void main() { pixel = vec4(colour, 1); })";

void attach(const GL& gl, const js::WebGLProgram& program, unsigned kind, const char* source) {
  const js::WebGLShader shader = *gl->createShader(kind);
  gl->shaderSource(shader, source);
  gl->compileShader(shader);
  if (!gl->getShaderParameter(shader, GL::COMPILE_STATUS())) {
    jst::raise("A shader is wrong: " + gl->getShaderInfoLog(shader).value_or(""));
  }
  gl->attachShader(program, shader);
}

}  // namespace

Renderer::Renderer(js::HTMLCanvasElement canvas, const Mesh& mesh, std::array<float, 3> background)
    : canvas_(canvas), gl_(*canvas->getContext("webgl2"_s)), index_count_(mesh.indices.size()) {
  const js::WebGLProgram program = gl_->createProgram();
  attach(gl_, program, GL::VERTEX_SHADER(), vertex_shader);
  attach(gl_, program, GL::FRAGMENT_SHADER(), fragment_shader);
  gl_->linkProgram(program);
  gl_->useProgram(program);
  camera_ = gl_->getUniformLocation(program, "camera");

  gl_->bindBuffer(GL::ELEMENT_ARRAY_BUFFER(), gl_->createBuffer());
  gl_->bufferData(GL::ELEMENT_ARRAY_BUFFER(), mesh.indices, GL::STATIC_DRAW());
  gl_->bindBuffer(GL::ARRAY_BUFFER(), gl_->createBuffer());
  replace_vertices(jst::view<js::Uint8Array>(mesh.vertices));
  gl_->vertexAttribPointer(0, 3, GL::FLOAT(), false, sizeof(Vertex), offsetof(Vertex, x));
  gl_->vertexAttribPointer(1, 4, GL::UNSIGNED_BYTE(), true, sizeof(Vertex),
                           offsetof(Vertex, colour));
  gl_->enableVertexAttribArray(0);
  gl_->enableVertexAttribArray(1);

  gl_->enable(GL::DEPTH_TEST());
  gl_->clearColor(background[0], background[1], background[2], 1);
}

void Renderer::replace_vertices(const js::Uint8Array& bytes) const {
  gl_->bufferData(GL::ARRAY_BUFFER(), bytes, GL::DYNAMIC_DRAW());
}

void Renderer::draw(float turn) const {
  const int width = canvas_->clientWidth(), height = canvas_->clientHeight();
  canvas_->width(width);
  canvas_->height(height);
  gl_->viewport(0, 0, width, height);
  gl_->uniform2f(camera_, turn, static_cast<float>(width) / height);
  gl_->clear(GL::COLOR_BUFFER_BIT() | GL::DEPTH_BUFFER_BIT());
  gl_->drawElements(GL::TRIANGLES(), index_count_, GL::UNSIGNED_SHORT(), 0);
}
