#include "web/ui/frame/frame.h"

#include <algorithm>
#include <cmath>

#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

constexpr float kInputWidth = 336;
constexpr float kWidestPage = 1680;

const ViewEntry& current_view() {
  const std::string id = session().view();
  const auto views = view_list();
  const auto found = std::find_if(views.begin(), views.end(), [&](const ViewEntry& entry) { return id == entry.id; });
  return found != views.end() ? *found : views.front();
}

// A part of the page under the header that scrolls by itself. Its scroll bar lies in the margin right of the content,
// so nothing moves when the bar appears.
class Pane : Scope {
 public:
  Pane(const char* id, float left, float right, float content_left, float content_width, float top = Header::kHeight) {
    ImGui::SetCursorScreenPos({left, top});
    ImGui::BeginChild(id, {right - left, std::max(1.0F, ImGui::GetIO().DisplaySize.y - top)},
                      ImGuiChildFlags_NavFlattened);
    ImGui::SetCursorPos({content_left - left, is_narrow() || is_presenting() ? 12 : kCardGap});
    content_.emplace(content_width);
  }

  ~Pane() {
    content_.reset();
    ImGui::Dummy({1, kCardGap - kGap});
    ImGui::EndChild();
  }

 private:
  std::optional<Block> content_;
};

float page_margin() {
  if (is_narrow()) return 12;
  return std::max(kCardGap, std::floor((ImGui::GetIO().DisplaySize.x - kWidestPage) / 2));
}

}  // namespace

void Frame::draw() {
  apply_theme();
  model_.update();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoSavedSettings);
  const ViewEntry& entry = current_view();
  kept_presenting_.flag(presenting_switch());
  if (!is_presenting()) header_.draw(entry, page_margin());
  if (is_presenting()) {
    draw_presentation(entry);
  } else if (is_narrow() || entry.input == InputUse::kIgnores) {
    draw_single_column(entry);
  } else {
    draw_wide(entry);
  }
  ImGui::End();
}

void Frame::draw_wide(const ViewEntry& entry) {
  const float width = ImGui::GetIO().DisplaySize.x;
  const float margin = page_margin();
  const float split = margin + (width < 1100 ? kInputWidth - 32 : kInputWidth) + kCardGap;
  {
    const Pane pane("input", 0, split - 2, margin, split - kCardGap - margin);
    input_.draw(model_);
  }
  const Pane pane(entry.id, split - 2, width, split, width - margin - split);
  draw_view(entry);
}

void Frame::draw_single_column(const ViewEntry& entry) {
  const float width = ImGui::GetIO().DisplaySize.x;
  const Pane pane(entry.id, 0, width, page_margin(), width - 2 * page_margin());
  const bool has_input = entry.input != InputUse::kIgnores;
  if (entry.input == InputUse::kEdits ||
      (has_input && disclosure("input.fold", tr("Message and beads"), input_unfolded_))) {
    input_.draw(model_);
  }
  draw_view(entry);
}

// Height is scarce on a projector, so the way out stands beside the view. On a phone it stands above.
void Frame::draw_presentation(const ViewEntry& entry) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  if (platform::is_printing()) {
    fill_box({0, 0}, screen, theme().surface);
    const Pane pane("printout", 0, screen.x, 1, screen.x - kCardGap, 0);
    return draw_view(entry);
  }
  const float right = screen.x - control_height() - 4;
  {
    const float width = is_phone() ? screen.x : right;
    const Pane pane(entry.id, 0, width, 12, width - 24, is_phone() ? control_height() : 0);
    draw_view(entry);
  }
  ImGui::SetCursorScreenPos({right - 2, is_phone() ? 0.0F : 12.0F});
  const bool has_escaped = ImGui::IsKeyPressed(ImGuiKey_Escape, false);
  if (icon_button("present.end", Icon::kClose, tr("End the presentation")) || has_escaped) presenting_switch() = false;
}

void Frame::draw_view(const ViewEntry& entry) {
  draw_arrival_notes();
  if (entry.input != InputUse::kIgnores) {
    status_.draw(model_);
    if (!model_.has_code()) return;
  }
  std::unique_ptr<View>& view = views_[&entry];
  if (view == nullptr) view = entry.make();
  view->draw(model_);
}

}  // namespace beadcode::ui
