#include "web/ui/tree/tree_key.h"

#include <algorithm>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {

TreeKey bead_key(const Beads& beads, const std::string& unit) {
  constexpr size_t kMoreThanFit = 32;
  TreeKey key;
  for (size_t letter = 0; letter < std::min(beads.size(), kMoreThanFit); ++letter) {
    const std::string cost = format_number(beads[letter].cost) + (unit.empty() ? "" : " " + unit);
    key.push_back({.label = is_narrow() ? cost : beads[letter].name + ": " + cost, .letter = letter});
  }
  return key;
}

void draw_tree_key(const TreeKey& key, const Beads& beads, ImVec2 start, float width) {
  constexpr float kSample = 16;
  const float gap = is_narrow() ? 8 : 16;
  float x = start.x;
  for (const KeyEntry& entry : key) {
    const float end = x + kSample + 4 + text_width(entry.label, FontRole::kSmall);
    if (end > start.x + width) return draw_text({x, start.y}, "…", theme().muted);
    const ImVec2 min{x, start.y - kSample / 2};
    const ImVec2 max{x + kSample, start.y + kSample / 2};
    if (entry.letter) {
      draw_bead(beads, *entry.letter, min, max);
    } else if (entry.mark == Tone::kPlain) {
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
