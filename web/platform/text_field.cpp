#include "web/platform/text_field.h"

#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "core/base/utf8.h"
#include "web/platform/backend/inspection.h"
#include "web/platform/backend/page.h"
#include "web/platform/backend/tab_order.h"
#include "web/platform/backend/text_overlay.h"
#include "web/platform/focus.h"
#include "web/platform/fonts.h"

namespace beadcode::platform {
namespace {

constexpr float kDefaultLines = 6;
// Kept free on the right of several lines, here and in the HTML field, so that both wrap alike.
constexpr float kScrollbarRoom = 12;

Font field_font() { return Font(FontRole::kBody); }

// A field of several lines, wrapped once and not in every frame.
struct Paragraphs {
  std::string text;
  float width = 0;
  std::vector<std::string_view> lines;
  float scroll = 0;

  void wrap(const std::string& new_text, float new_width) {
    if (new_width == width && new_text == text) return;
    text = new_text;
    width = new_width;
    lines.clear();
    for (std::string_view rest = text; !rest.empty();) {
      const TextLine line = field_font().first_line(rest, width);
      lines.push_back(line.text);
      rest.remove_prefix(line.next);
    }
    if (text.empty() || text.back() == '\n') lines.push_back(std::string_view(text).substr(text.size()));
  }
};

// The border between two characters that is nearest to `x`.
size_t offset_in_line(std::string_view line, float x) {
  const size_t offset = field_font().fitting_bytes(line, x);
  size_t next = offset;
  if (next < line.size()) next_code_point(line, next);
  const float before = field_font().measure(line.substr(0, offset)).x;
  return x - before > field_font().measure(line.substr(offset, next - offset)).x / 2 ? next : offset;
}

class Field {
 public:
  Field(ImGuiID id, std::string& text, const TextFieldOptions& options)
      : id_(id), text_(text), options_(options), padding_(ImGui::GetStyle().FramePadding) {
    const float line = field_font().line_height();
    const float height = (options.multiline ? kDefaultLines : 1) * line + 2 * padding_.y;
    const ImVec2 size = ImGui::CalcItemSize(options.size, ImGui::CalcItemWidth(), height);
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    box_ = {corner.x, corner.y, corner.x + size.x, corner.y + size.y};
    if (options.multiline) {
      static std::unordered_map<ImGuiID, Paragraphs> paragraphs_by_field;
      paragraphs_ = &paragraphs_by_field[id];
    } else {
      padding_.y = (size.y - line) / 2;
    }
  }

  TextFieldState run() {
    draw_frame();
    const bool overlaid = overlaid_field() == id_;
    const bool text_hovered = paragraphs_ != nullptr && draw_paragraphs(overlaid);
    ImGui::SetCursorScreenPos(box_.Min);
    ImGui::ItemSize(box_, padding_.y);
    const bool shown = ImGui::ItemAdd(box_, id_);
    make_own_tab_stop();
    if (shown && paragraphs_ == nullptr) draw_single_line(overlaid);

    const bool disabled = (GImGui->CurrentItemFlags & ImGuiItemFlags_Disabled) != 0;
    const bool hovered = !disabled && (text_hovered || (shown && ImGui::ItemHoverable(box_, id_, ImGuiItemFlags_None)));
    if (hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
    TextFieldState state;
    if (!disabled) follow_focus(hovered);
    if (overlaid_field() == id_) {
      float unscrolled = 0;
      state = sync_text_overlay(text_, field_font(), box_, padding_,
                                paragraphs_ != nullptr ? paragraphs_->scroll : unscrolled);
    }
    // The focus can also go to a field that comes earlier in the frame, or out of the canvas.
    bool& was_focused = *ImGui::GetStateStorage()->GetBoolRef(id_);
    state.left = was_focused && !state.focused;
    was_focused = state.focused;
    if (state.left && GImGui->NavId == id_) ImGui::SetNavCursorVisible(false);
    if (state.changed) ImGui::MarkItemEdited(id_);
    return state;
  }

 private:
  void draw_frame() const {
    const float rounding = ImGui::GetStyle().FrameRounding;
    ImGui::RenderFrame(box_.Min, box_.Max, ImGui::GetColorU32(ImGuiCol_FrameBg), true, rounding);
    if (overlaid_field() != id_) return;
    ImGui::GetWindowDrawList()->AddRect(box_.Min, box_.Max, ImGui::GetColorU32(kFocusColour), rounding,
                                        ImDrawFlags_None, 1.5F);
  }

  void draw_text(ImVec2 corner, std::string_view text, ImGuiCol colour, float wrap_width = 0) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.PushClipRect({box_.Min.x + 1, box_.Min.y + 1}, {box_.Max.x - padding_.x / 2, box_.Max.y - 1}, true);
    field_font().draw(list, corner, ImGui::GetColorU32(colour), text, wrap_width);
    list.PopClipRect();
  }

  ImVec2 text_corner() const { return {box_.Min.x + padding_.x, box_.Min.y + padding_.y}; }

  void draw_single_line(bool overlaid) const {
    if (overlaid) return note_drawn_text(text_, box_, GImGui->CurrentWindow->ClipRect);
    if (text_.empty()) draw_text(text_corner(), options_.hint, ImGuiCol_TextDisabled);
    draw_text(text_corner(), text_, ImGuiCol_Text);
  }

  // A child window scrolls them. Gives whether the mouse is over the text.
  bool draw_paragraphs(bool overlaid) {
    if (overlaid) {
      note_drawn_text(text_, box_, GImGui->CurrentWindow->ClipRect);
      return false;
    }
    const float line_height = field_font().line_height();
    paragraphs_->wrap(text_, std::max(box_.GetWidth() - padding_.x - std::max(padding_.x, kScrollbarRoom), 1.0F));
    const std::vector<std::string_view>& lines = paragraphs_->lines;
    ImGui::PushItemFlag(ImGuiItemFlags_NoNav, true);
    ImGui::PushStyleVar(ImGuiStyleVar_ScrollbarSize, kScrollbarRoom - 2);
    ImGui::SetNextWindowContentSize({0, lines.size() * line_height + 2 * padding_.y});
    bool hovered = false;
    constexpr ImGuiWindowFlags kFlags = ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoNav;
    if (ImGui::BeginChild(ImHashStr("lines", 0, id_), box_.GetSize(), ImGuiChildFlags_None, kFlags)) {
      if (ImGui::IsWindowAppearing()) {
        ImGui::SetScrollY(paragraphs_->scroll);
      } else {
        paragraphs_->scroll = ImGui::GetScrollY();
      }
      const ImVec2 corner = text_corner();
      if (text_.empty()) draw_text(corner, options_.hint, ImGuiCol_TextDisabled, paragraphs_->width);
      const auto first = static_cast<size_t>(std::max((paragraphs_->scroll - padding_.y) / line_height, 0.0F));
      for (size_t line = first; line < lines.size(); ++line) {
        const float top = corner.y + line * line_height - paragraphs_->scroll;
        if (top > box_.Max.y) break;
        draw_text({corner.x, top}, lines[line], ImGuiCol_Text);
      }
      hovered = ImGui::ItemHoverable(GImGui->CurrentWindow->InnerRect, id_, ImGuiItemFlags_None);
    }
    ImGui::EndChild();
    ImGui::PopStyleVar();
    ImGui::PopItemFlag();
    return hovered;
  }

  size_t offset_at_mouse() const {
    const ImVec2 mouse = ImGui::GetMousePos();
    const ImVec2 corner = text_corner();
    if (paragraphs_ == nullptr) return offset_in_line(text_, mouse.x - corner.x);
    const float row = (mouse.y - corner.y + paragraphs_->scroll) / field_font().line_height();
    const float last_row = paragraphs_->lines.size() - 1;
    const std::string_view line = paragraphs_->lines[static_cast<size_t>(ImClamp(row, 0.0F, last_row))];
    return line.data() - paragraphs_->text.data() + offset_in_line(line, mouse.x - corner.x);
  }

  // The press that opens the HTML field began on the canvas, so its caret and selection are set from here.
  void follow_focus(bool hovered) {
    static size_t anchor = 0;
    ImGuiContext& context = *GImGui;
    ImGuiWindow* window = context.CurrentWindow;
    if (hovered && context.IO.MouseClicked[0]) {
      ImGui::SetActiveID(id_, window);
      ImGui::FocusWindow(window);
      ImGui::SetFocusID(id_, window);
      open_text_overlay(id_, text_, options_);
      anchor = offset_at_mouse();
      select_in_text_overlay(anchor, anchor);
    } else if (context.ActiveId == id_) {
      const bool dragged = context.IO.MouseDelta.x != 0 || context.IO.MouseDelta.y != 0;
      if (dragged && overlaid_field() == id_) select_in_text_overlay(anchor, offset_at_mouse());
      if (!context.IO.MouseDown[0]) ImGui::ClearActiveID();
    } else if (overlaid_field() != id_ && context.NavId == id_ && context.NavCursorVisible && environment().focused) {
      open_text_overlay(id_, text_, options_);
      // As in a form, Tab selects one line, and puts the caret before several.
      select_in_text_overlay(0, options_.multiline ? 0 : text_.size());
    } else if (overlaid_field() == id_ && (context.NavId != id_ || context.IO.MouseClicked[0])) {
      close_text_overlay();
    }
  }

  ImGuiID id_;
  std::string& text_;
  const TextFieldOptions& options_;
  ImVec2 padding_;
  ImRect box_;
  Paragraphs* paragraphs_ = nullptr;
};

}  // namespace

TextFieldState text_field(const char* id, std::string& text, const TextFieldOptions& options) {
  if (GImGui->CurrentWindow->SkipItems) return {};
  return Field(ImGui::GetID(id), text, options).run();
}

}  // namespace beadcode::platform
