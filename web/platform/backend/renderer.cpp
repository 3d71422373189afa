#include "web/platform/backend/renderer.h"

#include <GLES3/gl3.h>
#include <emscripten/bind.h>
#include <imgui_impl_opengl3.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>

#include "web/platform/backend/frame.h"

namespace beadcode::platform {
namespace {

struct Canvas {
  float width = 1;
  float height = 1;
  bool lost = false;
  uint64_t shown_fingerprint = 0;
} canvas;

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
  uint64_t fingerprint = 1;
  for (const ImDrawList* list : picture.CmdLists) {
    mix_into(fingerprint, list->CmdBuffer);
    mix_into(fingerprint, list->VtxBuffer);
  }
  return fingerprint;
}

bool has_texture_news(const ImDrawData& picture) {
  return std::any_of(picture.Textures->begin(), picture.Textures->end(),
                     [](const ImTextureData* texture) { return texture->Status != ImTextureStatus_OK; });
}

// The back end cuts fractions of a device pixel off the picture's size and its clip rectangles. The canvas's size is
// rounded, and a picture that is one pixel smaller would be stretched and blurred.
void fit_to_device_pixels(ImDrawData& picture) {
  constexpr float kAboveWhole = 0.001F;
  const float ratio = picture.FramebufferScale.x;
  picture.DisplaySize = {(canvas.width + kAboveWhole) / ratio, (canvas.height + kAboveWhole) / ratio};
  const auto on_device = [ratio](float place, float nudge) { return (std::round(place * ratio) + nudge) / ratio; };
  for (ImDrawList* list : picture.CmdLists) {
    for (ImDrawCmd& command : list->CmdBuffer) {
      // It counts rows from the bottom, and takes sizes as differences.
      ImVec4& clip = command.ClipRect;
      clip = {on_device(clip.x, 0.25F), on_device(clip.y, -0.5F), on_device(clip.z, 0.5F), on_device(clip.w, -0.25F)};
    }
  }
}

// Setting a canvas's size empties it.
void on_canvas_resized(float width, float height) {
  canvas.width = width;
  canvas.height = height;
  canvas.shown_fingerprint = 0;
}

// The back end then makes its shaders and textures anew.
void on_context_lost() {
  canvas.lost = true;
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
}

void on_context_restored() {
  canvas.lost = false;
  canvas.shown_fingerprint = 0;
  wake();
}

}  // namespace

void create_renderer() { ImGui_ImplOpenGL3_Init(); }

void render(ImDrawData& picture) {
  const uint64_t fingerprint = fingerprint_of(picture);
  if (canvas.lost || (fingerprint == canvas.shown_fingerprint && !has_texture_news(picture))) return;
  canvas.shown_fingerprint = fingerprint;

  const ImVec4 background = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
  glClearColor(background.x, background.y, background.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  fit_to_device_pixels(picture);
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplOpenGL3_RenderDrawData(&picture);
}

EMSCRIPTEN_BINDINGS(renderer) {
  emscripten::function("canvasResized", &on_canvas_resized);
  emscripten::function("contextLost", &on_context_lost);
  emscripten::function("contextRestored", &on_context_restored);
}

}  // namespace beadcode::platform
