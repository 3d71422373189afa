#include "web/ui/coding/chain_strip.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "web/ui/kit/kit.h"
#include "web/ui/kit/shapes.h"

namespace beadcode::ui {
namespace {

constexpr float kStripBead = 20;
constexpr float kStripBeadRow = 34;
constexpr float kStripLabelRow = 20;
constexpr float kStripWordGap = 8;
constexpr float kStripPadding = 4;
constexpr float kWidestStripLabel = 120;

}  // namespace

void ChainStrip::set(const shell::Chain& chain, const CodeData& code, Kind kind) {
  letters_ = chain.letters().to_vector();
  ends_ = chain.ends().to_vector();
  symbols_ = kind == Kind::kBare ? std::vector<int32_t>() : chain.symbols().to_vector();
  has_gaps_ = kind == Kind::kCodewords;
  line_height_ = kStripBeadRow + (kind == Kind::kBare ? 0 : kStripLabelRow);
  labels_.clear();
  for (const int32_t symbol : symbols_) {
    if (!labels_.contains(symbol)) labels_.emplace(symbol, code.label(symbol));
  }
  width_ = 0;
}

float ChainStrip::bead_room(const Beads& beads, size_t bead) const {
  return letters_[bead] < beads.size() ? bead_width(beads[letters_[bead]], scale_) : 0;
}

// With gaps, a short codeword makes room for a long label.
float ChainStrip::word_room(const Beads& beads, size_t word) const {
  float room = 0;
  for (size_t bead = word > 0 ? ends_[word - 1] : 0; bead < ends_[word]; ++bead) room += bead_room(beads, bead);
  const std::string& label = labels_.at(symbols_[word]);
  return label.size() < 2 ? room : std::max(room, std::min(text_width(label, FontRole::kStrong), kWidestStripLabel));
}

size_t ChainStrip::word_at(size_t bead) const {
  return std::upper_bound(ends_.begin(), ends_.end(), bead) - ends_.begin();
}

void ChainStrip::break_lines(const Beads& beads, float width) {
  width_ = width;
  line_starts_.assign(1, 0);
  float taken = 0;
  const auto make_room = [&](size_t bead, float room) {
    if (taken == 0 || taken + room <= width) return;
    line_starts_.push_back(bead);
    taken = 0;
  };
  for (size_t bead = 0, word = 0; bead < letters_.size(); ++word) {
    const bool is_whole = has_gaps_ && word < ends_.size();
    const float room = is_whole ? word_room(beads, word) : 0;
    make_room(bead, room);
    const float start = taken;
    for (const size_t end = is_whole ? ends_[word] : letters_.size(); bead < end; ++bead) {
      make_room(bead, bead_room(beads, bead));
      taken += bead_room(beads, bead);
    }
    if (start + room <= width) taken = start + room;
    taken += kStripWordGap;
  }
  line_starts_.push_back(letters_.size());
}

void ChainStrip::follow(size_t bead) {
  if (std::exchange(followed_, bead) == bead) return;
  const auto line = std::lower_bound(line_starts_.begin() + 1, line_starts_.end(), bead) - line_starts_.begin() - 1;
  const float top = static_cast<float>(line) * line_height_;
  ImGui::SetScrollY(std::clamp(ImGui::GetScrollY(), top + line_height_ - ImGui::GetWindowHeight(), top));
  platform::request_frame();
}

void ChainStrip::draw(const char* id, Model& model, float max_height, std::optional<ChainProgress> progress) {
  const float outer_width = available_width();
  const float width = outer_width - ImGui::GetStyle().ScrollbarSize - 2 * kStripPadding;
  const float scale = bead_scale(model.beads()) * kStripBead / kBeadHeight;
  if (std::exchange(scale_, scale) != scale || width != width_) break_lines(model.beads(), width);

  const size_t lines = line_starts_.size() - 1;
  const float full_height = static_cast<float>(lines) * line_height_;
  // Half a line at the foot shows that there is more.
  const float cut_height = (std::max(1.0F, std::floor(max_height / line_height_ - 0.7F)) + 0.7F) * line_height_;
  const float height = full_height > max_height ? cut_height : full_height;
  if (ImGui::BeginChild(id, {outer_width, height}, ImGuiChildFlags_NavFlattened)) {
    const ImVec2 origin = ImGui::GetCursorScreenPos();
    const bool is_clicked =
        ImGui::InvisibleButton("beads", {width, full_height}, ImGuiButtonFlags_EnableNav) && ImGui::IsMouseReleased(0);
    if (const float direction = platform::claim_arrow_keys().y; direction != 0) {
      ImGui::SetScrollY(ImGui::GetScrollY() + direction * line_height_);
      platform::request_frame();
    }
    if (progress) follow(progress->beads);
    const auto first = static_cast<size_t>(ImGui::GetScrollY() / line_height_);
    const size_t end = std::min(lines, first + 2 + static_cast<size_t>(height / line_height_));
    const ChainProgress all{letters_.size(), letters_.size(), symbols_.size()};
    for (size_t line = first; line < end; ++line) {
      draw_line(line, {origin.x + kStripPadding, origin.y + static_cast<float>(line) * line_height_}, model,
                progress.value_or(all), is_clicked);
    }
  }
  ImGui::EndChild();
  platform::probe(id);
}

void ChainStrip::draw_line(size_t line, ImVec2 corner, Model& model, const ChainProgress& progress,
                           bool is_clicked) const {
  const Beads& beads = model.beads();
  const float middle = corner.y + line_height_ - kStripBeadRow / 2;
  float left = corner.x;
  // A piece is a codeword's part in this line, or the beads that are not yet decoded.
  for (size_t first = line_starts_[line]; first < line_starts_[line + 1];) {
    const size_t word = word_at(first);
    const bool is_decoded = word < progress.symbols;
    const bool is_current = !is_decoded && first >= progress.start && first < progress.beads;
    const size_t piece_end = is_decoded ? ends_[word] : is_current ? progress.beads : letters_.size();
    const size_t end = std::min<size_t>(piece_end, line_starts_[line + 1]);
    float length = 0;
    for (size_t bead = first; bead < end; ++bead) length += bead_room(beads, bead);
    const bool is_whole = has_gaps_ && is_decoded && end == piece_end && first == (word > 0 ? ends_[word - 1] : 0);
    const float room = is_whole ? word_room(beads, word) : length;

    const float margin = has_gaps_ ? 3 : 0;
    const ImVec2 min(left - margin, corner.y + 1);
    const ImVec2 max(left + room + margin, corner.y + line_height_ - 3);
    const bool is_selected = is_decoded && symbols_[word] == model.selected_symbol();
    const bool is_newest = first >= progress.start && first < progress.beads;
    const Tone tone = is_newest && progress.failed ? Tone::kError : Tone::kAccent;
    if (is_selected || is_newest) fill_box(min, max, wash(tone), 6);
    if (is_selected) stroke_box(min, max, theme().accent, 6);
    if (is_decoded || is_current) {
      const ImU32 colour = is_selected || is_newest ? ink(tone) : theme().strong_border;
      const float top = corner.y + 21;
      fill_box({left + 1, top}, {left + room - 2, top + 1}, colour);
      fill_box({left + 1, top}, {left + 2, top + 4}, colour);
      if (is_decoded && end == piece_end) fill_box({left + room - 3, top}, {left + room - 2, top + 4}, colour);
      draw_text({left + room / 2, corner.y + 11}, is_decoded ? labels_.at(symbols_[word]) : "?",
                is_decoded ? theme().text : ink(tone), Align::kCentre, FontRole::kStrong, room + 2 * margin);
    }
    if (is_clicked && is_decoded && ImGui::IsMouseHoveringRect(min, max) && symbols_[word] < model.code().size()) {
      model.select_symbol(is_selected ? kNoSymbol : symbols_[word]);
      platform::request_frame();
    }

    const float next_left = left + room + (has_gaps_ ? kStripWordGap : 0);
    if (has_gaps_) {
      const float string_end = end < line_starts_[line + 1] ? next_left : left + room;
      fill_box({left, middle - 0.5F}, {string_end, middle + 0.5F}, theme().strong_border);
    }
    float x = left + (room - length) / 2;
    for (; first < end; ++first) {
      const float width = bead_room(beads, first);
      draw_bead(beads, letters_[first], {x, middle - kStripBead / 2}, {x + width - 0.5F, middle + kStripBead / 2},
                first < progress.beads ? 1 : 0.45F);
      x += width;
    }
    left = next_left;
  }
}

}  // namespace beadcode::ui
