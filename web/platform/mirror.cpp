#include "web/platform/mirror.h"

#include <emscripten/bind.h>
#include <imgui_internal.h>

#include <algorithm>
#include <array>
#include <vector>

#include "web/js/values.h"
#include "web/platform/backend/frame.h"
#include "web/platform/backend/page.h"
#include "web/platform/backend/scrolling.h"

namespace beadcode::platform {
namespace {

// `MirrorNode` in shell/page/canvas/mirror-elements.ts.
struct MirrorNode {
  Role role;
  ImGuiID id = 0;  // of a control
  std::string name, value, hint;
  std::vector<std::string> options;
  bool enabled = true, invalid = false;
  bool collects_labels = false;
  int layer = 0;  // 0 scrolled away, 1 in sight, 2 in a popup
  std::array<float, 4> box{};

  bool operator==(const MirrorNode&) const = default;
};

enum class MirrorAction { kFocus, kSet, kEnter };

struct Mirror {
  bool is_on = false;
  int muted = 0;
  std::vector<MirrorNode> nodes, sent;
  ImGuiID focused = 0;
  // What the reader does in the frame that is running.
  ImGuiID acted_on = 0;
  MirrorAction action = MirrorAction::kFocus;
  std::string given;
} mirrored;

bool is_recording() { return mirrored.is_on && mirrored.muted == 0 && !GImGui->CurrentWindow->IsFallbackWindow; }

MirrorNode& add_node(Role role, std::string_view name, const ImRect& box) {
  const ImGuiWindow& window = *GImGui->CurrentWindow;
  const bool in_popup = (window.RootWindow->Flags & ImGuiWindowFlags_Popup) != 0;
  const int layer = in_popup ? 2 : window.ClipRect.Contains(box.GetCenter()) ? 1 : 0;
  return mirrored.nodes.emplace_back(MirrorNode{
      .role = role, .name = std::string(name), .layer = layer, .box = {box.Min.x, box.Min.y, box.Max.x, box.Max.y}});
}

MirrorNode* control_at(ImVec2 place) {
  if (mirrored.nodes.empty() || mirrored.nodes.back().id == 0) return nullptr;
  const auto [left, top, right, bottom] = mirrored.nodes.back().box;
  return ImRect(left, top, right, bottom).Contains(place) ? &mirrored.nodes.back() : nullptr;
}

val node_to_js(const MirrorNode& node) {
  val options = val::array();
  for (const std::string& option : node.options) options.call<void>("push", string_to_js(option));
  val entry = val::object();
  entry.set("role", static_cast<int>(node.role));
  entry.set("id", node.id);
  entry.set("name", string_to_js(node.name));
  entry.set("value", string_to_js(node.value));
  entry.set("hint", string_to_js(node.hint));
  entry.set("options", options);
  entry.set("enabled", node.enabled);
  entry.set("invalid", node.invalid);
  entry.set("layer", node.layer);
  entry.set("box", typed_array(std::span<const float>(node.box)));
  return entry;
}

void set_mirroring(bool is_on) {
  mirrored = {.is_on = is_on};
  wake();
}

// Runs within the DOM's event, like a click, so that file dialogs and the clipboard work.
void act_on_mirror(ImGuiID id, int action, const val& value) {
  mirrored.action = static_cast<MirrorAction>(action);
  if (mirrored.action == MirrorAction::kFocus) mirrored.focused = id;
  if (is_stepping()) return;
  mirrored.acted_on = id;
  mirrored.given = bytes_from_js(value);
  step();
  mirrored.acted_on = 0;
}

}  // namespace

bool is_mirroring() { return mirrored.is_on; }

void mirror(Role role, std::string_view name) {
  const bool is_mark = role >= Role::kTable;
  if (is_recording() && (is_mark || !name.empty())) add_node(role, name, GImGui->LastItemData.Rect);
}

void mirror_label(ImVec2 place, std::string_view text) {
  if (!is_recording() || text.empty()) return;
  MirrorNode* node = control_at(place);
  if (node == nullptr) {
    const bool goes_on =
        !mirrored.nodes.empty() && mirrored.nodes.back().collects_labels && mirrored.nodes.back().id == 0;
    node = goes_on ? &mirrored.nodes.back() : &add_node(Role::kText, {}, {place, place});
    node->collects_labels = true;
  }
  if (node->collects_labels) node->name.append(node->name.empty() ? "" : " ").append(text);
}

void mirror_hint(std::string_view text) {
  if (!is_recording()) return;
  MirrorNode* control = control_at(GImGui->LastItemData.Rect.GetCenter());
  if (control == nullptr) return mirror(Role::kText, text);
  (control->name.empty() ? control->name : control->hint) = text;
}

MirroredUse mirror_control(const char* id, const MirroredControl& control) {
  if (!is_recording()) return {};
  const ImGuiID own_id = ImGui::GetID(id);
  if (!mirrored.nodes.empty() && mirrored.nodes.back().id == own_id) mirrored.nodes.pop_back();
  MirrorNode& node = add_node(control.role, control.name, GImGui->LastItemData.Rect);
  node.id = own_id;
  node.value = control.value;
  node.options.assign(control.options.begin(), control.options.end());
  node.enabled = control.enabled;
  node.invalid = control.invalid;
  node.collects_labels = control.name.empty() && control.role != Role::kSelect;

  MirroredUse use{.focused = mirrored.focused == own_id};
  if (mirrored.acted_on != own_id) return use;
  if (mirrored.action == MirrorAction::kFocus) scroll_into_view(GImGui->CurrentWindow, GImGui->LastItemData.Rect);
  if (mirrored.action == MirrorAction::kSet && control.enabled) use.value = mirrored.given;
  use.entered = mirrored.action == MirrorAction::kEnter;
  return use;
}

Unmirrored::Unmirrored() { ++mirrored.muted; }

Unmirrored::~Unmirrored() { --mirrored.muted; }

void begin_mirror() { mirrored.nodes.clear(); }

void send_mirror() {
  if (!mirrored.is_on || mirrored.nodes == mirrored.sent) return;
  mirrored.sent = mirrored.nodes;
  val nodes = val::array();
  for (const MirrorNode& node : mirrored.sent) nodes.call<void>("push", node_to_js(node));
  page().call<void>("mirror", nodes);
}

EMSCRIPTEN_BINDINGS(mirror) {
  emscripten::function("setMirroring", &set_mirroring);
  emscripten::function("actOnMirror", &act_on_mirror);
}

}  // namespace beadcode::platform
