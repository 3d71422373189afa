#include <algorithm>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

constexpr float kScreenMargin = 8;

void draw_popup_shadow(float rounding) {
  const ImVec2 min = ImGui::GetWindowPos();
  const ImVec2 max(min.x + ImGui::GetWindowWidth(), min.y + ImGui::GetWindowHeight());
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRectFullScreen();
  for (int ring = 1; ring <= 8; ++ring) {
    const int alpha = (9 - ring) * (9 - ring) / (platform::is_dark() ? 1 : 4);
    stroke_box({min.x - ring, min.y - ring}, {max.x + ring, max.y + ring}, IM_COL32(0, 0, 0, alpha), rounding + ring);
  }
  list.PopClipRect();
}

// Under the last item or, where there is much more room, above it.
void place_menu() {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const ImVec2 min = ImGui::GetItemRectMin();
  const ImVec2 max = ImGui::GetItemRectMax();
  const float below = screen.y - max.y - 4 - kScreenMargin;
  const float above = min.y - 4 - kScreenMargin;
  const bool upwards = below < 320 && above > below;
  const float y = upwards ? min.y - 4 : max.y + 4;
  const float height = upwards ? above : below;
  if (screen.x < 520) {
    const float width = screen.x - 2 * kScreenMargin;
    ImGui::SetNextWindowPos({kScreenMargin, y}, ImGuiCond_Always, {0, upwards ? 1.0F : 0});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, height});
    return;
  }
  const bool leftwards = min.x + max.x > screen.x;
  const float room = (leftwards ? max.x : screen.x - min.x) - kScreenMargin;
  ImGui::SetNextWindowPos({leftwards ? max.x : min.x, y}, ImGuiCond_Always, {leftwards ? 1.0F : 0, upwards ? 1.0F : 0});
  ImGui::SetNextWindowSizeConstraints({std::max(max.x - min.x, 150.0F), 0}, {room, height});
}

ButtonOptions with_chevron(ButtonOptions options) {
  if (options.icon == Icon::kNone) options.icon = Icon::kDown;
  return options;
}

}  // namespace

Menu::Menu(const char* id, std::string_view label, const ButtonOptions& options)
    : Menu(id, button(id, label, with_chevron(options))) {}

Menu::Menu(const char* id, bool pressed) : open_(false) {
  if (pressed) ImGui::OpenPopup(id);
  if (!ImGui::IsPopupOpen(id)) return;
  place_menu();
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {6, 6});
  open_ = ImGui::BeginPopup(id, ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar();
  if (!open_) return;
  outside_row_.emplace();
  // ImGui measures a new window in a hidden frame.
  if (ImGui::IsWindowAppearing()) platform::request_frame();
  draw_popup_shadow(ImGui::GetStyle().PopupRounding);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
}

Menu::~Menu() {
  if (!open_) return;
  ImGui::PopStyleVar();
  ImGui::EndPopup();
}

bool Menu::item(const char* id, std::string_view label, bool checked) {
  const Pressable item = pressable(id, {std::max(text_width(label) + 50, available_width()), control_height()});
  platform::mirror_control(id, {checked ? platform::Role::kToggle : platform::Role::kButton, label, "1"});
  if (item.hovered || item.held) fill_box(item.min, item.max, theme().hover, 6);
  draw_text({item.min.x + 10, item.centre().y}, label, checked ? theme().accent : theme().text);
  if (checked) draw_icon(Icon::kCheck, {item.max.x - 17, item.centre().y}, theme().accent);
  if (checked) ImGui::SetItemDefaultFocus();
  if (item.pressed) ImGui::CloseCurrentPopup();
  return item.pressed;
}

void Menu::section(std::string_view title) {
  if (ImGui::GetCursorPosY() > 10) divider();
  if (title.empty()) return;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  draw_text({corner.x + 10, corner.y + 13}, title, theme().muted, Align::kLeft, FontRole::kSmall);
  ImGui::Dummy({text_width(title, FontRole::kSmall) + 20, 26});
}

Dialog::Dialog(const char* id, std::string_view title, bool& open, float width) : shown_(false) {
  constexpr float kDialogRounding = 14;
  constexpr double kFadeSeconds = 0.4;
  static double opened_at = 0;
  // The platform closes a popup on Escape, which must not look like a wish to open it.
  bool& was_open = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID(id));
  if (was_open && !ImGui::IsPopupOpen(id)) open = false;
  was_open = open;
  if (open && !ImGui::IsPopupOpen(id)) {
    ImGui::OpenPopup(id);
    opened_at = platform::now();
  }
  if (!ImGui::IsPopupOpen(id)) return;
  if (platform::now() < opened_at + kFadeSeconds) platform::request_frame();

  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  width = std::min(width, screen.x - 2 * kScreenMargin);
  const float top = is_narrow() ? kScreenMargin : std::min(96.0F, screen.y / 10);
  ImGui::SetNextWindowPos({(screen.x - width) / 2, top});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y - 2 * top});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {20, 18});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, kDialogRounding);
  shown_ = ImGui::BeginPopupModal(
      id, nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleVar(2);
  if (!shown_) return;
  draw_popup_shadow(kDialogRounding);

  const ImVec2 min = ImGui::GetWindowPos();
  const ImVec2 max(min.x + width, min.y + ImGui::GetWindowHeight());
  const bool on_top = ImGui::IsWindowFocused(ImGuiFocusedFlags_RootAndChildWindows) && !ImGui::IsWindowAppearing();
  if (on_top && ImGui::IsMouseClicked(0) && !ImGui::IsMouseHoveringRect(min, max, false)) open = false;
  Row row;
  heading(title);
  row.align_right(control_height());
  if (icon_button("dialog.close", Icon::kClose, tr("Close"))) open = false;
  was_open = open;
  if (open) return;
  ImGui::CloseCurrentPopup();
  platform::request_frame();
}

Dialog::~Dialog() {
  if (shown_) ImGui::EndPopup();
}

}  // namespace beadcode::ui
