#include "web/platform/backend/renderer.h"

#include <GLES3/gl3.h>
#include <emscripten/bind.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "web/platform/backend/frame.h"
#include "web/platform/backend/glyph_atlas.h"
#include "web/platform/backend/page.h"

namespace beadcode::platform {
namespace {

constexpr const char* kVertexShader = R"(#version 300 es
uniform vec2 scale;
uniform sampler2D atlas;
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 texel;
layout(location = 2) in vec4 colour;
out vec2 place;
out vec4 tint;
void main() {
  place = texel / vec2(textureSize(atlas, 0));
  tint = colour;
  gl_Position = vec4(position * scale + vec2(-1, 1), 0, 1);
})";

constexpr const char* kFragmentShader = R"(#version 300 es
precision highp float;
uniform sampler2D atlas;
in vec2 place;
in vec4 tint;
out vec4 pixel;
void main() { pixel = tint * texture(atlas, place); })";

struct Canvas {
  int width = 1;
  int height = 1;
  bool lost = false;
  GLint scale_uniform = 0;
  uint64_t shown_fingerprint = 0;
} canvas;

void attach_shader(GLuint program, GLenum kind, const char* source) {
  const GLuint shader = glCreateShader(kind);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
}

void describe_attribute(GLuint location, GLint size, GLenum type, size_t offset) {
  glEnableVertexAttribArray(location);
  glVertexAttribPointer(location, size, type, type == GL_UNSIGNED_BYTE, sizeof(ImDrawVert),
                        reinterpret_cast<const void*>(offset));
}

template <typename Element>
void mix_into(uint64_t& fingerprint, const ImVector<Element>& elements) {
  const auto* bytes = reinterpret_cast<const char*>(elements.Data);
  for (int offset = 0; offset < elements.size_in_bytes(); offset += 4) {
    uint32_t word = 0;
    std::memcpy(&word, bytes + offset, 4);
    fingerprint = (fingerprint ^ word) * 0x9E3779B97F4A7C15;
    fingerprint ^= fingerprint >> 32;
  }
}

uint64_t fingerprint_of(const ImDrawData& picture) {
  uint64_t fingerprint = 1 + atlas_generation();
  for (int index = 0; index < picture.CmdListsCount; ++index) {
    mix_into(fingerprint, picture.CmdLists[index]->CmdBuffer);
    mix_into(fingerprint, picture.CmdLists[index]->VtxBuffer);
  }
  return fingerprint;
}

void render_list(const ImDrawList& list, float ratio) {
  glBufferData(GL_ARRAY_BUFFER, list.VtxBuffer.size_in_bytes(), list.VtxBuffer.Data, GL_STREAM_DRAW);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, list.IdxBuffer.size_in_bytes(), list.IdxBuffer.Data, GL_STREAM_DRAW);
  const auto on_device = [ratio](float css_pixels) { return static_cast<int>(std::round(css_pixels * ratio)); };
  for (const ImDrawCmd& command : list.CmdBuffer) {
    const int left = on_device(command.ClipRect.x);
    const int top = on_device(command.ClipRect.y);
    const int right = on_device(command.ClipRect.z);
    const int bottom = on_device(command.ClipRect.w);
    if (command.ElemCount == 0 || right <= left || bottom <= top) continue;
    glScissor(left, canvas.height - bottom, right - left, bottom - top);
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount), GL_UNSIGNED_INT,
                   reinterpret_cast<const void*>(command.IdxOffset * sizeof(ImDrawIdx)));
  }
}

// Setting a canvas's size empties it.
void on_canvas_resized(int width, int height) {
  canvas.width = width;
  canvas.height = height;
  canvas.shown_fingerprint = 0;
}

void on_context_lost() { canvas.lost = true; }

void on_context_restored() {
  canvas.lost = false;
  create_renderer();
  wake();
}

}  // namespace

// Nothing else uses the context, so all is bound once.
void create_renderer() {
  const GLuint program = glCreateProgram();
  attach_shader(program, GL_VERTEX_SHADER, kVertexShader);
  attach_shader(program, GL_FRAGMENT_SHADER, kFragmentShader);
  glLinkProgram(program);
  glUseProgram(program);
  canvas.scale_uniform = glGetUniformLocation(program, "scale");

  GLuint buffers[2];
  glGenBuffers(2, buffers);
  glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
  describe_attribute(0, 2, GL_FLOAT, offsetof(ImDrawVert, pos));
  describe_attribute(1, 2, GL_FLOAT, offsetof(ImDrawVert, uv));
  describe_attribute(2, 4, GL_UNSIGNED_BYTE, offsetof(ImDrawVert, col));

  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_SCISSOR_TEST);
  create_atlas_texture();
}

void render(const ImDrawData& picture) {
  const uint64_t fingerprint = fingerprint_of(picture);
  if (canvas.lost || fingerprint == canvas.shown_fingerprint) return;
  canvas.shown_fingerprint = fingerprint;

  const float ratio = environment().pixel_ratio;
  const ImVec4 background = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
  glViewport(0, 0, canvas.width, canvas.height);
  glScissor(0, 0, canvas.width, canvas.height);
  glClearColor(background.x, background.y, background.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glUniform2f(canvas.scale_uniform, 2 * ratio / canvas.width, -2 * ratio / canvas.height);
  for (int index = 0; index < picture.CmdListsCount; ++index) render_list(*picture.CmdLists[index], ratio);
}

EMSCRIPTEN_BINDINGS(renderer) {
  emscripten::function("canvasResized", &on_canvas_resized);
  emscripten::function("contextLost", &on_context_lost);
  emscripten::function("contextRestored", &on_context_restored);
}

}  // namespace beadcode::platform
