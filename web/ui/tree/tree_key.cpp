#include "web/ui/tree/tree_key.h"

#include <algorithm>
#include <utility>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {

TreeKey bead_key(const Beads& beads, const std::string& unit) {
  constexpr size_t kMoreThanFit = 32;
  const bool counts_beads = std::all_of(beads.begin(), beads.end(), [](const Bead& bead) { return bead.cost == 1; });
  TreeKey key;
  for (size_t letter = 0; letter < std::min(beads.size(), kMoreThanFit); ++letter) {
    const std::string cost = format_number(beads[letter].cost) + (unit.empty() ? "" : " " + unit);
    const std::string& name = beads[letter].name;
    std::string label = unit.empty() ? tr("{0} costs {1}", name, cost) : std::string(name).append(": ").append(cost);
    if (is_narrow()) label = cost;
    if (counts_beads) label = name;
    key.push_back({label, KeyEntry::Sample::kBead, Tone::kPlain, static_cast<Letter>(letter)});
  }
  return key;
}

TreeKey with_dots(TreeKey key) {
  for (KeyEntry& entry : key) {
    if (entry.sample == KeyEntry::Sample::kBox) entry.sample = KeyEntry::Sample::kDot;
  }
  return key;
}

void draw_tree_key(const TreeKey& key, const Beads& beads, ImVec2 start, float width) {
  constexpr float kSample = 16;
  constexpr float kLineHeight = 19;
  const float gap = is_narrow() ? 8 : 16;
  const auto width_of = [](const KeyEntry& entry) { return kSample + 4 + text_width(entry.label, FontRole::kSmall); };
  float needed = -gap;
  for (const KeyEntry& entry : key) needed += width_of(entry) + gap;
  bool has_second_line = needed > width;
  if (has_second_line) start.y -= kLineHeight / 2;
  float x = start.x;
  for (const KeyEntry& entry : key) {
    if (x + width_of(entry) > start.x + width) {
      if (!std::exchange(has_second_line, false) || width_of(entry) > width)
        return draw_text({x, start.y}, "…", theme().muted);
      x = start.x;
      start.y += kLineHeight;
    }
    const float end = x + width_of(entry);
    const ImVec2 min{x, start.y - kSample / 2};
    const ImVec2 max{x + kSample, start.y + kSample / 2};
    if (entry.sample == KeyEntry::Sample::kBead) {
      draw_bead(beads, entry.letter, min, max);
    } else if (entry.sample == KeyEntry::Sample::kDot) {
      fill_circle({x + kSample / 2, start.y}, 5, ink(entry.mark));
    } else if (entry.sample == KeyEntry::Sample::kOpen) {
      stroke_box({min.x + 4, min.y + 4}, {max.x - 3, max.y - 3}, theme().muted, kSample, 1.5F);
    } else {
      fill_box(min, max, wash(entry.mark), 5);
      stroke_box(min, max, ink(entry.mark), 5, 2);
    }
    draw_text({end, start.y}, entry.label, theme().muted, Align::kRight, FontRole::kSmall);
    x = end + gap;
  }
}

}  // namespace beadcode::ui
