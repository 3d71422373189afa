#include "web/ui/input/input_panel.h"

#include <algorithm>

#include "web/ui/input/setting_controls.h"
#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

// Typing in a longer text would be slow; the session keeps it like a file.
constexpr size_t kLongestTypedBytes = 400'000;

constexpr SettingChoice kFormatChoices[] = {{"auto", translatable("Automatic")},
                                            {"task", translatable("Task file")},
                                            {"text", translatable("Text")},
                                            {"table", translatable("Table")},
                                            {"bytes", translatable("Bytes")}};

constexpr SettingChoice kEncodingChoices[] = {{"auto", translatable("Automatic")},
                                              {"utf-8", "UTF-8"},
                                              {"utf-16le", "UTF-16 LE"},
                                              {"utf-16be", "UTF-16 BE"},
                                              {"windows-1252", "Windows-1252"}};

std::string input_text(const char* name) {
  const val input = platform::session()["input"];
  return is_given(input) ? string_or_empty(input[name]) : std::string();
}

void draw_source_buttons() {
  const Row row;
  if (button("input.open", tr("Open file"), {.kind = ButtonKind::kPrimary, .icon = Icon::kOpen})) {
    platform::pick_main_file();
  }
  Menu menu("input.examples", tr("Examples"));
  if (!menu) return;
  const val examples = platform::session()["examples"];
  const std::string current = session_text("exampleId");
  for (int index = 0; index < examples["length"].as<int>(); ++index) {
    const auto id = examples[index]["id"].as<std::string>();
    if (menu.item(("example." + id).c_str(), examples[index]["title"].as<std::string>(), id == current)) {
      platform::session().call<void>("loadExample", id);
    }
  }
}

void draw_open_file(const val& file) {
  const Panel panel(theme().sunken, theme().border, {10, 6}, kRounding);
  {
    Row row;
    const float name_width = available_width() - control_height() - kGap;
    place_item(name_width, control_height());
    const ImVec2 start(ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y + control_height() / 2);
    const std::string size = is_given(file["bytes"]) ? format_size(file["bytes"]["length"].as<double>()) : "";
    draw_icon(Icon::kFile, {start.x + 7, start.y}, theme().muted);
    draw_text({start.x + 22, start.y}, file["name"].as<std::string>(), theme().text, Align::kLeft, FontRole::kStrong,
              name_width - 30 - text_width(size, FontRole::kSmall));
    draw_text({start.x + name_width, start.y}, size, theme().muted, Align::kRight, FontRole::kSmall);
    ImGui::Dummy({name_width, control_height()});
    if (icon_button("input.close-file", Icon::kClose, tr("Close the file")))
      platform::session().call<void>("closeFile");
  }
  std::string excerpt = input_text("excerpt");
  if (session_flag("isSavedCode")) excerpt = tr("A saved code");
  const bool editable = session_flag("canEditFile");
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
    platform::session().call<void>("editFile");
  }
}

void offer_replaced_input() {
  if (!session_flag("canRestoreInput")) return;
  if (button("input.restore", tr("Bring back your input"), {.kind = ButtonKind::kQuiet, .icon = Icon::kBack})) {
    platform::session().call<void>("restoreInput");
  }
}

void draw_reading_choices(bool has_file) {
  if (session_flag("isSavedCode")) return;
  const Row row;
  const float width = has_file ? (available_width() - kGap) / 2 : kFill;
  setting_dropdown("input.format", "format", tr("Format"), kFormatChoices, input_text("format"), width);
  if (has_file)
    setting_dropdown("input.encoding", "encoding", tr("Encoding"), kEncodingChoices, input_text("encoding"));
}

}  // namespace

void InputPanel::draw(const Model& model) {
  const int revision = platform::session()["revision"].as<int>();
  if (std::exchange(session_revision_, revision) != revision) {
    text_ = setting("text");
    beads_.refresh();
  }
  // On a phone the result should follow soon, so the rarer controls are folded away.
  if (is_narrow()) {
    const Card card;
    draw_message();
    beads_.draw_cost_list();
    if (!disclosure("input.details", tr("Format, beads and method"), details_unfolded_)) return;
    if (!is_given(platform::session()["file"])) draw_reading_choices(false);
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
  draw_source_buttons();
  const val file = platform::session()["file"];
  if (is_given(file)) {
    draw_open_file(file);
    draw_reading_choices(true);
    return;
  }
  const std::string hint = tr("Type a message, or a table of symbols and counts.");
  const std::string label = platform::is_touch() ? tr("Message") : tr("Message: type, paste or drop a file");
  const bool invalid = session_text("errorSource") == "input";
  if (field("input.text", label, text_, {.hint = hint, .lines = is_narrow() ? 3 : 4, .invalid = invalid})) {
    if (text_.size() > kLongestTypedBytes) {
      platform::session().call<void>("pasteText", string_to_js(text_));
    } else {
      change_setting("text", text_);
    }
  }
  if (!is_narrow()) draw_reading_choices(false);
  offer_replaced_input();
}

}  // namespace beadcode::ui
