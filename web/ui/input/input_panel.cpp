#include "web/ui/input/input_panel.h"

#include <algorithm>

#include "web/ui/input/setting_controls.h"
#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

// Typing in a longer text would be slow; the session keeps it like a file.
constexpr size_t kLongestTypedBytes = 400'000;

void draw_source_buttons() {
  // In the narrow column, the German labels fit one line only without the icon.
  const Icon icon = available_width() < 296 ? Icon::kNone : Icon::kOpen;
  if (button("input.open", tr("Open file"), {.kind = ButtonKind::kPrimary, .icon = icon})) {
    platform::pick_main_file();
  }
  Menu menu("input.examples", tr("Examples"));
  if (!menu) return;
  const std::string current = session().example_id();
  for (const shell::Example& example : session().examples()) {
    const std::string id = example.id();
    if (menu.item(("example." + id).c_str(), example.title(), id == current)) {
      session().load_example(id);
    }
  }
}

void draw_open_file(const shell::Session::File& file) {
  const Panel panel(theme().sunken, theme().border, {10, 6}, kRounding);
  {
    Row row;
    const float name_width = available_width() - control_height() - kGap;
    place_item(name_width, control_height());
    const ImVec2 start(ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y + control_height() / 2);
    const std::string size = file.bytes() ? format_size(file.bytes().size()) : "";
    draw_icon(Icon::kFile, {start.x + 7, start.y}, theme().muted);
    draw_text({start.x + 22, start.y}, file.name(), theme().text, Align::kLeft, FontRole::kStrong,
              name_width - 30 - text_width(size, FontRole::kSmall));
    draw_text({start.x + name_width, start.y}, size, theme().muted, Align::kRight, FontRole::kSmall);
    ImGui::Dummy({name_width, control_height()});
    if (icon_button("input.close-file", Icon::kClose, tr("Close the file"))) session().close_file();
  }
  std::string excerpt = session().input().excerpt().value_or("");
  if (session().is_saved_code()) excerpt = tr("A saved code");
  const bool editable = session().can_edit_file();
  if (excerpt.empty() && !editable) return;
  std::replace_if(
      excerpt.begin(), excerpt.end(), [](char byte) { return byte >= 0 && byte < ' '; }, ' ');
  space(-kGap);
  const Row row;
  const float width = available_width() - (editable ? button_width(tr("Edit")) + kGap : 0);
  place_item(width, control_height());
  draw_text({ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y + control_height() / 2}, excerpt,
            theme().muted, Align::kLeft, FontRole::kBody, width);
  ImGui::Dummy({width, control_height()});
  if (editable && button("input.edit-file", tr("Edit"), {.kind = ButtonKind::kQuiet})) {
    session().edit_file();
  }
}

void offer_replaced_input() {
  if (!session().can_restore_input()) return;
  if (button("input.restore", tr("Bring back your input"), {.kind = ButtonKind::kQuiet, .icon = Icon::kBack})) {
    session().restore_input();
  }
}

void draw_reading_choices() {
  if (!session().is_saved_code()) draw_fields("reading");
}

}  // namespace

void InputPanel::draw(const Model& model) {
  const int revision = session().revision<int>();
  if (std::exchange(session_revision_, revision) != revision) {
    text_ = session().settings().text();
    beads_.refresh();
  }
  // On a phone the result should follow soon, so the rarer controls are folded away.
  if (is_narrow()) {
    const Card card;
    draw_message();
    if (!session().file() && !details_unfolded_ && !session().input().columns().empty()) draw_reading_choices();
    beads_.draw_cost_list();
    if (!disclosure("input.details", tr("Format, beads and method"), details_unfolded_)) return;
    if (!session().file()) draw_reading_choices();
    divider();
    beads_.draw_beads();
    divider();
    method_.draw(model);
    return;
  }
  {
    const Card card;
    draw_message();
  }
  {
    const Card card;
    beads_.draw_cost_list();
    beads_.draw_beads();
  }
  const Card card;
  method_.draw(model);
}

void InputPanel::draw_message() {
  {
    Row row;
    draw_source_buttons();
    row.align_right(control_height());
    help_.draw("input.forms");
  }
  const auto file = session().file();
  if (file) {
    draw_open_file(file);
    draw_reading_choices();
    return offer_replaced_input();
  }
  const std::string hint = tr("Type a message, or a table of symbols and counts.");
  const std::string label =
      platform::is_touch() ? tr("Message or table") : tr("Message or table: type, paste or drop it");
  const bool invalid = session().error_source() == "input";
  if (field("input.text", label, text_, {.hint = hint, .lines = is_narrow() ? 3 : 4, .invalid = invalid})) {
    if (text_.size() > kLongestTypedBytes) {
      session().paste_text(text_);
    } else {
      change_setting("text", text_);
    }
  }
  if (!is_narrow()) draw_reading_choices();
  offer_replaced_input();
}

}  // namespace beadcode::ui
