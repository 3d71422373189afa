#include "web/ui/input/bead_editor.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/write/bead_style.h"
#include "web/ui/input/setting_controls.h"
#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

constexpr size_t kBeadsPerPage = 10;
constexpr size_t kCostsInReading = 12;
constexpr int kSwatches = 10;
constexpr float kColourWidth = 48;

// Without groups, which the cost field would not take.
std::string typed_cost(double cost) {
  std::string digits = format_number(cost);
  std::erase(digits, language() == "de" ? '.' : ',');
  return digits;
}

void colour_bead(Letter letter, Rgb colour) {
  session().style_bead(letter, shell::Bead::create().set_color(hex_colour(colour)));
}

void draw_bead_line_heads(float cost_width) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const auto head = [&](float offset, const std::string& title) {
    draw_text({corner.x + offset, corner.y + 11}, title, theme().muted, Align::kLeft, FontRole::kSmall);
  };
  head(0, tr("Bead"));
  head(kColourWidth + kGap, tr("Name"));
  head(available_width() - control_height() - kGap - cost_width, tr("Cost"));
  space(24);
}

}  // namespace

void BeadEditor::refresh() {
  beads_ = styled_beads(session().costs().to_vector(), session().beads());
  std::string list;
  for (size_t letter = 0; letter < std::min(beads_.size(), kCostsInReading); ++letter) {
    list += (letter > 0 ? " · " : "") + typed_cost(beads_[letter].cost);
  }
  if (beads_.size() > kCostsInReading) list += " …";
  if (session().settings().costs().empty()) {
    reading_ = tr("No costs typed, so they are {0}", list);
  } else {
    reading_ =
        beads_.size() == 1 ? tr("Read as one bead: {0}", list) : tr("Read as {0} beads: {1}", beads_.size(), list);
  }
}

void BeadEditor::draw_cost_list() {
  constexpr float kUnitWidth = 84;
  const bool invalid = session().error_source() == "costs";
  {
    const Row row;
    const std::string hint = tr("such as 1, 2, 3");
    setting_field(
        "input.costs", "costs", tr("Costs of the beads"),
        {.hint = hint, .width = available_width() - kUnitWidth - kGap, .invalid = invalid && edited_letter_ < 0});
    const std::string unit = session().default_unit();
    setting_field("input.unit", "unit", tr("Unit"), {.hint = unit, .width = kUnitWidth});
  }
  space(-4);
  if (invalid) {
    text(tr("These costs cannot be read."), Tone::kError, FontRole::kSmall);
  } else {
    caption(reading_);
  }
  const std::string stated = session().overridden_costs();
  if (!stated.empty() && button("input.stated-costs", tr("Use the file's costs: {0}", stated))) {
    change_setting("costs", stated);
  }
}

void BeadEditor::draw_beads() {
  page_ = std::min(page_, (beads_.size() - 1) / kBeadsPerPage);
  const size_t first = page_ * kBeadsPerPage;
  cost_width_ = 72;
  const size_t end = std::min(beads_.size(), first + kBeadsPerPage);
  for (size_t letter = first; letter < end; ++letter) {
    cost_width_ = std::clamp(text_width(typed_cost(beads_[letter].cost)) + 22, cost_width_, 130.0F);
  }
  draw_bead_line_heads(cost_width_);
  for (size_t letter = first; letter < end; ++letter) {
    draw_bead_line(letter);
    space(-3);
  }
  space(3);
  if (beads_.size() > kBeadsPerPage) draw_pager();
  if (button("beads.add", tr("Add a bead"), {.icon = Icon::kPlus, .enabled = beads_.size() < kMaxLetters})) {
    page_ = beads_.size() / kBeadsPerPage;
    session().add_bead();
  }
}

void BeadEditor::draw_bead_line(Letter letter) {
  const std::string id = "beads." + std::to_string(letter);
  const Row row;
  draw_colour_menu(letter);

  std::string name = session().beads()[letter].name().value_or("");
  const std::string index = std::to_string(letter);
  const std::string hint = tr("Bead {0}", index);
  const std::string spoken = tr("Name of bead {0}", index);
  const float name_width = rest_of_line(0) - cost_width_ - control_height() - 2 * kGap;
  if (field((id + ".name").c_str(), {}, name, {.hint = hint, .width = name_width, .spoken_label = spoken})) {
    session().style_bead(letter, shell::Bead::create().set_name(name));
  }
  draw_cost_field(letter);
  if (icon_button((id + ".remove").c_str(), Icon::kClose, tr("Remove this bead"), beads_.size() > 1)) {
    session().remove_bead(letter);
  }
}

void BeadEditor::draw_colour_menu(Letter letter) {
  const std::string id = "beads." + std::to_string(letter) + ".colour";
  const bool pressed = button(id.c_str(), {}, {.width = kColourWidth});
  const ImVec2 centre(ImGui::GetItemRectMin().x + kColourWidth / 2, ImGui::GetItemRectMin().y + control_height() / 2);
  const float half = letter < 10 ? 10 : letter < 100 ? 13 : 19;
  draw_bead(beads_, letter, {centre.x - half, centre.y - 10}, {centre.x + half, centre.y + 10});
  tooltip(tr("Change the colour"));
  if (pressed) colour_draft_ = hex_colour(rgb_of(beads_[letter].colour));

  const Menu menu(id.c_str(), pressed);
  if (!menu) return;
  const float size = control_height() + 4;
  for (int swatch = 0; swatch < kSwatches; ++swatch) {
    if (swatch % (kSwatches / 2) != 0) ImGui::SameLine();
    const Rgb colour = default_bead_style(swatch).colour;
    const Pressable item = pressable(("colour." + std::to_string(swatch)).c_str(), {size, size});
    tooltip(hex_colour(colour));
    fill_circle(item.centre(), size / 2 - (item.hovered ? 3 : 5), rgb(colour));
    if (rgb(colour) == beads_[letter].colour) draw_icon(Icon::kCheck, item.centre(), ink_on(rgb(colour)));
    if (!item.pressed) continue;
    colour_bead(letter, colour);
    ImGui::CloseCurrentPopup();
  }
  space(6);
  const bool invalid = !parse_hex_colour(colour_draft_);
  if (field("colour.hex", tr("Or any colour"), colour_draft_,
            {.hint = "#rrggbb", .width = 5 * size, .invalid = invalid})) {
    if (const auto colour = parse_hex_colour(colour_draft_)) colour_bead(letter, *colour);
  }
}

void BeadEditor::draw_cost_field(Letter letter) {
  const bool edited = edited_letter_ == letter;
  const bool invalid = edited && session().error_source() == "costs";
  std::string cost = edited ? cost_draft_ : typed_cost(beads_[letter].cost);
  const std::string spoken = tr("Cost of bead {0}", std::to_string(letter));
  const platform::TextFieldState state =
      field(("beads." + std::to_string(letter) + ".cost").c_str(), {}, cost,
            {.width = cost_width_, .numeric = true, .invalid = invalid, .spoken_label = spoken});
  if (state.changed) {
    edited_letter_ = letter;
    cost_draft_ = cost;
    session().set_cost(letter, cost);
  } else if (edited && !state.focused && !invalid) {
    edited_letter_ = -1;
    platform::request_frame();
  }
}

void BeadEditor::draw_pager() {
  const size_t pages = (beads_.size() + kBeadsPerPage - 1) / kBeadsPerPage;
  const size_t first = page_ * kBeadsPerPage;
  const Row row;
  if (icon_button("beads.previous", Icon::kBack, tr("Previous beads"))) page_ = (page_ + pages - 1) % pages;
  if (icon_button("beads.next", Icon::kForward, tr("Next beads"))) page_ = (page_ + 1) % pages;
  text(tr("Beads {0} to {1}", first, std::min(beads_.size(), first + kBeadsPerPage) - 1), Tone::kMuted);
}

}  // namespace beadcode::ui
