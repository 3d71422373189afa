#include "web/platform/backend/text_overlay.h"

#include "web/js/values.h"
#include "web/platform/backend/page.h"
#include "web/platform/backend/scrolling.h"

namespace beadcode::platform {
namespace {

struct Overlay {
  ImGuiID field = 0;
  int synced_frame = 0;
  // What the view passed last. A view may tidy what was typed ("02" to "2") without that reaching the field, so its
  // text replaces the field's only when it changes by itself.
  std::string view_text;
  bool awaits_tidied_text = false;
} overlay;

const val& html_field() {
  static const val field = page()["textOverlay"];
  return field;
}

val box_to_js(const ImRect& box) { return typed_array(std::vector{box.Min.x, box.Min.y, box.Max.x, box.Max.y}); }

val current_look(const Font& font, const ImRect& box, ImVec2 padding) {
  val look = val::object();
  look.set("box", box_to_js(box));
  look.set("clip", box_to_js(GImGui->CurrentWindow->ClipRect));
  look.set("paddingX", padding.x);
  look.set("paddingY", padding.y);
  look.set("fontSize", font.em());
  look.set("lineHeight", font.line_height());
  look.set("bold", font.is_bold());
  look.set("ink", ImGui::GetColorU32(ImGuiCol_Text));
  look.set("hintInk", ImGui::GetColorU32(ImGuiCol_TextDisabled));
  return look;
}

}  // namespace

ImGuiID overlaid_field() { return overlay.field; }

void open_text_overlay(ImGuiID field, const std::string& text, const TextFieldOptions& options) {
  overlay = {field, ImGui::GetFrameCount(), text};
  val kind = val::object();
  kind.set("multiline", options.multiline);
  kind.set("readOnly", options.read_only);
  kind.set("numeric", options.numeric);
  kind.set("hint", string_to_js(options.hint));
  kind.set("label", string_to_js(options.label));
  html_field().call<void>("open", string_to_js(text), kind);
}

void select_in_text_overlay(size_t anchor, size_t head) {
  // The browser counts UTF-16 units, and a CRLF as one.
  const auto in_units = [](size_t offset) {
    const std::string_view before = std::string_view(overlay.view_text).substr(0, offset);
    int units = 0;
    char previous = 0;
    for (const char byte : before) {
      const auto bits = static_cast<unsigned char>(byte);
      if ((bits & 0xC0) != 0x80 && !(previous == '\r' && byte == '\n')) units += bits >= 0xF0 ? 2 : 1;
      previous = byte;
    }
    return units;
  };
  html_field().call<void>("select", in_units(anchor), in_units(head));
}

TextFieldState sync_text_overlay(std::string& text, const Font& font, const ImRect& box, ImVec2 padding,
                                 float& scroll) {
  overlay.synced_frame = ImGui::GetFrameCount();
  const val news = html_field().call<val>("sync", current_look(font, box, padding), scroll);
  scroll = news["scroll"].as<float>();
  TextFieldState state{.changed = is_given(news["typed"]), .focused = true, .entered = news["entered"].as<bool>()};
  if (state.changed) {
    text = bytes_from_js(news["typed"]);
  } else if (!overlay.awaits_tidied_text && text != overlay.view_text) {
    html_field().call<void>("setText", string_to_js(text));
  }
  overlay.awaits_tidied_text = state.changed;
  if (text != overlay.view_text) overlay.view_text = text;
  if (news["reveal"].as<bool>()) scroll_into_view(GImGui->CurrentWindow, box);
  if (news["dismissed"].as<bool>()) {
    close_text_overlay();
    state.focused = false;
  }
  return state;
}

void close_text_overlay() {
  overlay = {};
  html_field().call<void>("close");
}

void end_text_overlay() {
  if (overlay.field != 0 && overlay.synced_frame != ImGui::GetFrameCount()) close_text_overlay();
}

}  // namespace beadcode::platform
