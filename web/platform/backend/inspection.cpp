#include "web/platform/backend/inspection.h"

#include <emscripten/bind.h>

#include <string>
#include <vector>

#include "web/js/values.h"
#include "web/platform/backend/font_loader.h"
#include "web/platform/backend/frame.h"
#include "web/platform/backend/scrolling.h"
#include "web/platform/backend/tab_order.h"
#include "web/platform/probe.h"

namespace beadcode::platform {
namespace {

struct Sighting {
  std::string name;
  bool is_probe;
  ImRect box;
  ImRect clip;
  ImGuiWindow* window;
  bool focused;
};

bool inspecting = false;
std::vector<Sighting> sightings;

void set_box(val& target, ImRect box) {
  target.set("x", box.Min.x);
  target.set("y", box.Min.y);
  target.set("width", box.GetWidth());
  target.set("height", box.GetHeight());
}

val sighting_to_js(const Sighting& sighting) {
  ImRect shown = sighting.box;
  shown.ClipWithFull(sighting.clip);
  val entry = val::object();
  entry.set("name", string_to_js(sighting.name));
  entry.set("isProbe", sighting.is_probe);
  entry.set("visible", shown.GetWidth() > 0 && shown.GetHeight() > 0);
  entry.set("clipped", !sighting.clip.Contains(sighting.box));
  entry.set("inPopup", (sighting.window->RootWindow->Flags & ImGuiWindowFlags_Popup) != 0);
  entry.set("focused", sighting.focused);
  set_box(entry, shown);
  return entry;
}

void start_inspecting() { inspecting = true; }

val inspect() {
  val report = val::object();
  val items = val::array();
  for (const Sighting& sighting : sightings) items.call<void>("push", sighting_to_js(sighting));
  report.set("items", items);
  report.set("atlasGeneration", atlas_generation());
  if (const ImRect* ring = focus_ring()) {
    val box = val::object();
    set_box(box, *ring);
    report.set("focusRing", box);
  }
  return report;
}

// Scrolls a probe into view. False if there is none of that name.
bool reveal(const std::string& name) {
  survey();
  for (const Sighting& sighting : sightings) {
    if (!sighting.is_probe || sighting.name != name) continue;
    scroll_into_view(sighting.window, sighting.box);
    return true;
  }
  return false;
}

}  // namespace

void begin_inspection() { sightings.clear(); }

void note_drawn_text(std::string_view text, const ImRect& box, const ImRect& clip) {
  if (inspecting && box.Overlaps(clip) && !GImGui->CurrentWindow->IsFallbackWindow) {
    sightings.push_back({std::string(text), false, box, clip, GImGui->CurrentWindow, false});
  }
}

void probe(std::string_view name) {
  ImGuiWindow* window = GImGui->CurrentWindow;
  if (!inspecting || window->SkipItems) return;
  const bool focused = GImGui->NavId != 0 && GImGui->NavId == ImGui::GetItemID();
  sightings.push_back({std::string(name), true, GImGui->LastItemData.Rect, window->ClipRect, window, focused});
}

EMSCRIPTEN_BINDINGS(inspection) {
  emscripten::function("startInspecting", &start_inspecting);
  emscripten::function("inspect", &inspect);
  emscripten::function("reveal", &reveal);
}

}  // namespace beadcode::platform
