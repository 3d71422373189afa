#include <algorithm>
#include <charconv>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

constexpr float kLabelHeight = 22;

// The text of the number field that has the focus, which need not be a number yet.
struct NumberDraft {
  ImGuiID id = 0;
  std::string text;
};

std::optional<int> whole_number(std::string_view digits, int least, int most) {
  while (digits.starts_with(' ')) digits.remove_prefix(1);
  while (digits.ends_with(' ')) digits.remove_suffix(1);
  int number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error != std::errc() || end != digits.data() + digits.size() || number < least || number > most) return {};
  return number;
}

void draw_field_complaint(const std::string& sentence) {
  const float width = text_width(sentence, FontRole::kSmall) + 20;
  const ImVec2 corner(std::max(4.0F, std::min(ImGui::GetItemRectMin().x, ImGui::GetIO().DisplaySize.x - width - 4)),
                      ImGui::GetItemRectMax().y + 4);
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  list.AddRectFilled(corner, {corner.x + width, corner.y + 28}, theme().error_soft, 6);
  Font(FontRole::kSmall).draw(list, {corner.x + 10, corner.y + 5}, theme().error, sentence);
  platform::mirror(platform::Role::kText, sentence);
}

void follow_mirror(const char* id, const platform::MirroredUse& use, std::string& content,
                   platform::TextFieldState& state) {
  bool& was_focused = *ImGui::GetStateStorage()->GetBoolRef(~ImGui::GetID(id));
  if (use.value) content = *use.value;
  state = {state.changed || use.value, state.focused || use.focused, state.entered || use.entered,
           state.left || (was_focused && !use.focused)};
  was_focused = use.focused;
}

}  // namespace

Labelled::Labelled(std::string_view label, float width)
    : block_(std::min(std::max(width, text_width(label, FontRole::kSmall)), line_width()),
             control_height() + (label.empty() ? 0 : kLabelHeight)) {
  if (label.empty()) return;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  // The control carries the label as its name.
  const platform::Unmirrored unmirrored;
  draw_text({corner.x, corner.y + 9}, label, theme().muted, Align::kLeft, FontRole::kSmall, available_width());
  space(kLabelHeight);
}

platform::TextFieldState field(const char* id, std::string_view label, std::string& content,
                               const FieldOptions& options) {
  const float width = options.width <= 0 ? rest_of_line(100) : std::min(options.width, line_width());
  const Labelled labelled(label, width);
  const bool multiline = options.lines > 1;
  const ImVec2 padding = multiline ? ImVec2(10, 8) : ImGui::GetStyle().FramePadding;
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, padding);
  ImGui::PushStyleColor(ImGuiCol_Border, options.invalid ? theme().error : ImGui::GetColorU32(ImGuiCol_Border));
  const std::string_view name = !label.empty()                  ? label
                                : !options.spoken_label.empty() ? options.spoken_label
                                                                : options.hint;
  platform::TextFieldState state =
      platform::text_field(id, content,
                           {.size = {width, options.lines * Font(FontRole::kBody).line_height() + 2 * padding.y},
                            .multiline = multiline,
                            .read_only = options.read_only,
                            .numeric = options.numeric,
                            .hint = options.hint,
                            .label = name});
  if (platform::is_mirroring()) {
    const platform::Role role = multiline ? platform::Role::kTextArea : platform::Role::kField;
    follow_mirror(id, platform::mirror_control(id, {role, name, content, {}, !options.read_only, options.invalid}),
                  content, state);
  }
  platform::probe(id);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  return state;
}

bool number_field(const char* id, std::string_view label, int& value, int least, int most, float width) {
  static NumberDraft draft;
  const ImGuiID own_id = ImGui::GetID(id);
  std::string digits = draft.id == own_id ? draft.text : std::to_string(value);
  const bool invalid = draft.id == own_id && !whole_number(digits, least, most);
  const platform::TextFieldState state =
      field(id, label, digits, {.width = width, .numeric = true, .invalid = invalid});
  if (state.focused) {
    draft = {own_id, digits};
    if (invalid) draw_field_complaint(tr("Type a whole number from {0} to {1}.", least, most));
  } else if (draft.id == own_id) {
    draft = {};
    platform::request_frame();
  }
  if (!state.changed) return false;
  platform::request_frame();
  const int before = value;
  value = whole_number(digits, least, most).value_or(value);
  return value != before;
}

}  // namespace beadcode::ui
