#include "core/base/symbol_label.h"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "core/base/utf8.h"

namespace beadcode {
namespace {

bool in_ranges(char32_t code_point, std::initializer_list<std::pair<char32_t, char32_t>> ranges) {
  return std::any_of(ranges.begin(), ranges.end(),
                     [&](const auto& range) { return code_point >= range.first && code_point <= range.second; });
}

// Includes the three signs that stand for white space, so that no two names share a label.
bool is_shown_by_number(char32_t code_point) {
  return in_ranges(
      code_point,
      {{0, 0x1F},        {0x7F, 0xA0},     {0xAD, 0xAD},      {0x34F, 0x34F},   {0x61C, 0x61C},   {0x115F, 0x1160},
       {0x1680, 0x1680}, {0x180B, 0x180F}, {0x2000, 0x200F},  {0x2028, 0x202F}, {0x205F, 0x206F}, {U'↵', U'↵'},
       {U'⇥', U'⇥'},     {U'␣', U'␣'},     {0x3000, 0x3000},  {0x3164, 0x3164}, {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF},
       {0xFFF9, 0xFFFC}, {0xFFFE, 0xFFFF}, {0xE0000, 0xE0FFF}});
}

bool needs_a_base(char32_t code_point) {
  return in_ranges(
      code_point,
      {{0x300, 0x36F}, {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x20D0, 0x20FF}, {0x3099, 0x309A}, {0xFE20, 0xFE2F}});
}

// Whether a name's own text would pass for what a label adds: the U of "U+00A0", or a dotted circle under a mark.
bool imitates_label(char32_t code_point, std::string_view rest, bool is_first) {
  size_t offset = 0;
  if (code_point == U'◌') return is_first && !rest.empty() && needs_a_base(next_code_point(rest, offset));
  return code_point == 'U' && rest.size() >= 5 && rest[0] == '+' && rest.find_first_not_of("0123456789ABCDEF", 1) >= 5;
}

bool is_pictograph(char32_t code_point) { return in_ranges(code_point, {{0x2600, 0x27BF}, {0x1F000, 0x1FAFF}}); }

// The joiner and the variation selector inside an emoji are seen in the picture that they make.
bool shapes_emoji(char32_t previous, char32_t code_point, std::string_view rest) {
  if (code_point == 0xFE0F) return is_pictograph(previous);
  size_t offset = 0;
  return code_point == 0x200D && (is_pictograph(previous) || previous == 0xFE0F) && !rest.empty() &&
         is_pictograph(next_code_point(rest, offset));
}

void append_number(std::string& label, char32_t code_point) {
  label += "U+";
  for (int shift = code_point > 0xFFFF ? 16 : 12; shift >= 0; shift -= 4) {
    label += "0123456789ABCDEF"[(code_point >> shift) & 15];
  }
}

}  // namespace

std::string symbol_label(std::string_view name) {
  std::string label;
  char32_t code_point = 0;
  for (size_t offset = 0; offset < name.size();) {
    const char32_t previous = std::exchange(code_point, next_code_point(name, offset));
    if (shapes_emoji(previous, code_point, name.substr(offset))) {
      append_utf8(label, code_point);
    } else if (code_point == ' ') {
      label += "␣";
    } else if (code_point == '\t') {
      label += "⇥";
    } else if (code_point == '\n') {
      label += "↵";
    } else if (code_point == kInvalidCodePoint) {
      append_number(label, 0xFFFD);
    } else if (is_shown_by_number(code_point) || imitates_label(code_point, name.substr(offset), label.empty())) {
      append_number(label, code_point);
    } else {
      if (label.empty() && needs_a_base(code_point)) label += "◌";
      append_utf8(label, code_point);
    }
  }
  return label;
}

}  // namespace beadcode
